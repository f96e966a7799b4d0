import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from "node:http";
import type { GatewayError } from "../errors.ts";

export type Route = (request: IncomingMessage, response: ServerResponse) => Promise<void> | void;

export function sendJson(response: ServerResponse, status: number, body: unknown, headers?: OutgoingHttpHeaders): void {
  response.writeHead(status, { "content-type": "application/json; charset=utf-8", ...headers });
  response.end(JSON.stringify(body));
}

/** Refuses a request before GraphQL has seen it, in the shape of a GraphQL error. */
export function refuse(
  response: ServerResponse,
  status: number,
  error: GatewayError,
  headers?: OutgoingHttpHeaders,
): void {
  sendJson(response, status, { errors: [{ message: error.message, extensions: error.extensions }] }, headers);
}

/** Refuses with the status that HTTP has for this error. */
export function refuseFor(response: ServerResponse, error: GatewayError): void {
  const { code, details } = error;
  if (code === "UNAUTHENTICATED") return refuse(response, 401, error, { "www-authenticate": "Bearer" });
  if (code === "STORE_UNAVAILABLE") return refuse(response, 503, error, { "retry-after": "1" });
  if (details.limit === "requestsPerSecond") return refuse(response, 429, error, { "retry-after": "1" });
  refuse(response, details.limit === "bodyBytes" ? 413 : code === "FORBIDDEN" ? 403 : 400, error);
}
