import type { IncomingMessage, ServerResponse } from "node:http";
import { isLoopback, type Config } from "../../config/config.ts";
import { GatewayError } from "../../errors.ts";

type Rules = Pick<Config, "auth" | "cors" | "listen">;

function isListed({ cors }: Rules, origin: string): boolean {
  return cors.origins.includes(origin) || cors.origins.includes("*");
}

/**
 * Where a caller needs no token, a web page must not be able to borrow the browser's way in: neither from its own
 * origin, nor, when only loopback keeps callers out, by pointing its own name at loopback.
 */
export function foreignCaller(rules: Rules, { headers }: Pick<IncomingMessage, "headers">): GatewayError | undefined {
  const { host = "localhost", origin, authorization } = headers;
  const tokenless = !rules.auth || (rules.auth.anonymous !== undefined && !authorization);
  if (!tokenless) return undefined;
  const foreignHost = !isLoopback(host.replace(/:\d+$/, ""));
  if (!rules.auth && foreignHost) {
    return new GatewayError("FORBIDDEN", "With no auth section, the gateway answers only under a loopback name");
  }
  // A proxy on this machine may pass its own name on.
  const listedHost = isListed(rules, `https://${host}`) || isListed(rules, `http://${host}`);
  if (foreignHost && isLoopback(rules.listen.host) && !listedHost) {
    const message = "With no token, the gateway answers only under a loopback name, or one listed under cors.origins";
    return new GatewayError("FORBIDDEN", message);
  }
  if (!origin || origin.replace(/^https?:\/\//, "") === host || isListed(rules, origin)) return undefined;
  return new GatewayError("FORBIDDEN", "This origin is not listed under cors.origins");
}

/** Lets the listed origins read the response. Answers a preflight, and then says so. */
export function applyCors(rules: Rules, request: IncomingMessage, response: ServerResponse): boolean {
  const { origin } = request.headers;
  const allowed = origin !== undefined && isListed(rules, origin);
  if (rules.cors.origins.length > 0) response.setHeader("vary", "Origin");
  if (allowed) response.setHeader("access-control-allow-origin", origin);
  if (request.method !== "OPTIONS") return false;
  if (allowed) {
    response.setHeader("access-control-allow-methods", "GET, POST");
    response.setHeader("access-control-allow-headers", request.headers["access-control-request-headers"] ?? "");
    response.setHeader("access-control-max-age", "600");
  }
  response.writeHead(204).end();
  return true;
}
