import type { Config } from "../../config/config.ts";
import { fetchJwks } from "../../config/jwks.ts";
import { messageOf } from "../../errors.ts";
import { counted, ok, problem, type Finding, type Verdict } from "../report.ts";

const ADVICE = "Set auth.jwt.jwksUrl to the issuer's jwks_uri, and check that this machine reaches it with no redirect";

export async function checkJwks({ auth }: Config): Promise<Finding[]> {
  const url = auth?.jwt?.jwksUrl;
  return url ? [{ check: "jwks", ...(await verdictOn(url)) }] : [];
}

async function verdictOn(url: string): Promise<Verdict> {
  try {
    const { keys } = await fetchJwks(url);
    if (keys.length === 0) return problem("The issuer lists no keys, so every JWT will be refused", ADVICE);
    return ok(`The issuer lists ${counted(keys.length, "key")}`);
  } catch (error) {
    return problem(`The issuer's keys cannot be fetched, so every JWT will get 503: ${messageOf(error)}`, ADVICE);
  }
}
