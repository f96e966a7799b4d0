import type { IncomingMessage } from "node:http";
import { GatewayError } from "../../errors.ts";
import { exceeded } from "./exceeded.ts";

/** Yoga's own limit streams every body through a transform, which costs more than a small query does. */
export function readBody(request: IncomingMessage, maxBytes: number): Promise<string> {
  return new Promise((resolve, reject) => {
    const refuse = (): void => reject(exceeded("bodyBytes", `The request is larger than ${maxBytes} bytes`));
    if (Number(request.headers["content-length"]) > maxBytes) return refuse();
    const chunks: Buffer[] = [];
    let size = 0;
    request.on("data", (chunk: Buffer) => {
      size += chunk.length;
      if (size <= maxBytes) chunks.push(chunk);
      else if (chunks.splice(0).length > 0 || size === chunk.length) refuse();
    });
    request.on("end", () => resolve((chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks)).toString()));
    request.on("error", () => reject(new GatewayError("BAD_USER_INPUT", "The request broke off")));
  });
}
