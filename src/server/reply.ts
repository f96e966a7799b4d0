import type { OutgoingHttpHeaders, ServerResponse } from "node:http";
import type { GatewayError } from "../errors.ts";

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
