import type { ServerResponse } from "node:http";
import type { ExecutionResult } from "graphql";
import type { MaybePromise } from "../../maybe-promise.ts";
import { chooseGzip, compress } from "../http/compression.ts";
import { print } from "../execution/print.ts";

/** How fresh a response is depends on the request's own header, so nothing between may keep one. */
export const NO_STORE = "no-store";

/** What follows the data in a response with no errors. */
export function endOf(extensions: unknown): string {
  return extensions ? `,"extensions":${JSON.stringify(extensions)}}` : "}";
}

/** Sends a result that has no errors. `onPrinted` gets a way to the response up to where its extensions begin. */
export function sendResult(
  response: ServerResponse,
  contentType: string,
  { data, extensions }: ExecutionResult,
  onPrinted: (start: () => Buffer) => void,
): MaybePromise<void> {
  const end = endOf(extensions);
  const printed = print('{"data":', data, end);
  onPrinted(() => {
    // A small buffer is a slice of Node's pool, and would keep all 8 KB of it.
    const start = Buffer.allocUnsafeSlow(printed.length - Buffer.byteLength(end));
    printed.copy(start);
    return start;
  });
  if (!chooseGzip(response, printed.length)) return sendPieces(response, contentType, printed);
  return compress(printed).then((zipped) => sendPieces(response, contentType, zipped));
}

export function sendPieces(response: ServerResponse, contentType: string, start: Buffer, end?: string | Buffer): void {
  const length = start.length + (end ? Buffer.byteLength(end) : 0);
  response.writeHead(200, { "cache-control": NO_STORE, "content-type": contentType, "content-length": length });
  if (end) response.write(start);
  response.end(end ?? start);
}
