import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from "node:http";
import type { Duplex } from "node:stream";
import { gunzipSync } from "node:zlib";
import type { GatewayError } from "../../errors.ts";
import { takesGzip } from "./negotiation.ts";

export type Route = (request: IncomingMessage, response: ServerResponse) => Promise<void> | void;

export const JSON_TYPE = "application/json; charset=utf-8";

/** The response that a connection is sending. Node has no public way to it. */
export function responseOn(socket: Duplex & { _httpMessage?: ServerResponse | null }): ServerResponse | undefined {
  return socket._httpMessage ?? undefined;
}

export function sendJson(response: ServerResponse, status: number, body: unknown, headers?: OutgoingHttpHeaders): void {
  response.writeHead(status, { "content-type": JSON_TYPE, ...headers });
  response.end(JSON.stringify(body));
}

/** `location` is relative, since a proxy may have put a prefix before our paths. */
export function redirectTo(location: string): Route {
  return (_, response) => void response.writeHead(302, { location }).end();
}

/** Sends what is kept compressed, as the caller can take it. */
export function sendZipped(
  request: IncomingMessage,
  response: ServerResponse,
  zipped: Buffer,
  headers: OutgoingHttpHeaders,
): void {
  const isZipped = takesGzip(request.headers["accept-encoding"]);
  response.writeHead(200, { vary: "Accept-Encoding", ...headers, ...(isZipped && { "content-encoding": "gzip" }) });
  response.end(isZipped ? zipped : gunzipSync(zipped));
}

/** A refusal has the shape of a GraphQL error. */
export function refusalOf({ message, extensions }: { message: string; extensions: object }): object {
  return { errors: [{ message, extensions }] };
}

/** Refuses a request before GraphQL has seen it. */
export function refuse(
  response: ServerResponse,
  status: number,
  error: GatewayError,
  headers?: OutgoingHttpHeaders,
): void {
  sendJson(response, status, refusalOf(error), headers);
}

/** Refuses with the status that HTTP has for this error. */
export function refuseFor(response: ServerResponse, error: GatewayError): void {
  const { code, details } = error;
  if (code === "UNAUTHENTICATED") return refuse(response, 401, error, { "www-authenticate": "Bearer" });
  if (code === "STORE_UNAVAILABLE") return refuse(response, 503, error, { "retry-after": "1" });
  if (details.limit === "requestsPerSecond") return refuse(response, 429, error, { "retry-after": "1" });
  refuse(response, details.limit === "bodyBytes" ? 413 : code === "FORBIDDEN" ? 403 : 400, error);
}
