import { GatewayError } from "../../errors.ts";
import type { ReadOptions } from "../../fleet/read-request.ts";

/** What a request's Cache-Control header allows. A directive that we do not know is ignored, as HTTP says. */
export function freshnessFrom(header: string | undefined): ReadOptions {
  const options: ReadOptions = {};
  for (const directive of header?.toLowerCase().split(",") ?? []) {
    const [name, value = ""] = directive.split("=").map((part) => part.trim().replace(/^"(.*)"$/, "$1"));
    if (name === "no-cache" || name === "no-store") options.maxAgeMs = 0;
    if (name !== "max-age" && name !== "stale-if-error") continue;
    if (!/^\d+$/.test(value)) {
      throw new GatewayError("BAD_USER_INPUT", `Cache-Control's ${name} must be a whole number of seconds`);
    }
    const ms = Number(value) * 1000;
    if (name === "max-age") options.maxAgeMs = Math.min(ms, options.maxAgeMs ?? ms);
    else options.staleIfErrorMs = ms;
  }
  return options;
}
