import type { Limits } from "../../config/limits.ts";
import { GatewayError } from "../../errors.ts";

export function exceeded(limit: keyof Limits, what: string): GatewayError {
  return new GatewayError("LIMIT_EXCEEDED", `${what} (limits.${limit})`, { limit });
}
