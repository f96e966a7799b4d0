import type { IncomingMessage } from "node:http";
import { GatewayError } from "../errors.ts";
import type { MaybePromise } from "../maybe-promise.ts";

/**
 * Yoga's own limit streams every body, at more than half the cost of a small query. Node holds a body to its declared
 * length, so only one that declares none has to be counted. That one is left in `request.body`, where Yoga looks first.
 */
export function limitBody(request: IncomingMessage, maxBytes: number): MaybePromise<void> {
  const tooLarge = (): GatewayError =>
    new GatewayError("LIMIT_EXCEEDED", `The request is larger than ${maxBytes} bytes (limits.bodyBytes)`, {
      limit: "bodyBytes",
    });
  if (Number(request.headers["content-length"]) > maxBytes) throw tooLarge();
  if (!request.headers["transfer-encoding"]) return;

  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    request.on("data", (chunk: Buffer) => {
      size += chunk.length;
      if (size <= maxBytes) chunks.push(chunk);
      else if (size - chunk.length <= maxBytes) reject(tooLarge());
    });
    request.on("end", () => resolve(void Object.assign(request, { body: Buffer.concat(chunks).toString() || " " })));
    request.on("error", () => reject(new GatewayError("BAD_USER_INPUT", "The request broke off")));
  });
}
