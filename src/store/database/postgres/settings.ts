import type { ClientConfig } from "pg";
import { parse, toClientConfig } from "pg-connection-string";
import { messageOf, SetupError } from "../../../errors.ts";

export interface DatabaseSettings {
  url: string;
  password?: string;
  timeoutMs: number;
}

/** pg would let the URL's password, even an empty one, win over the one beside it. */
export function clientConfigOf({ url, password, timeoutMs }: DatabaseSettings): ClientConfig {
  let given: ClientConfig;
  try {
    given = toClientConfig(parse(url, { useLibpqCompat: true }));
  } catch (error) {
    throw new SetupError(`database.url cannot be used: ${messageOf(error)}`);
  }
  return {
    application_name: "umc-gateway",
    ...given,
    ...(password !== undefined && { password }),
    connectionTimeoutMillis: timeoutMs,
    keepAlive: true,
  };
}
