// The adapter's own plugin would pipe every answer through a stream, small ones and events too, and it ignores `q`.
import type { ServerResponse } from "node:http";
import { promisify } from "node:util";
import { constants, crc32, gzip } from "node:zlib";
import type { Plugin } from "graphql-yoga";
import { takesGzip } from "./negotiation.ts";

/** A smaller answer fits the first packets that TCP sends without waiting, or nearly. */
const LARGE_BYTES = 16 * 1024;
/** Higher levels take twice the time for a little less. */
const OPTIONS = { level: 3, chunkSize: 64 * 1024 };
const STORED_BLOCK_BYTES = 0xffff;

const zip = promisify(gzip);

export const compress = (plain: string | Buffer): Promise<Buffer<ArrayBuffer>> => zip(plain, OPTIONS);

/** Whether an answer of this size goes compressed. It sets the headers that say so. */
export function chooseGzip(response: ServerResponse, bytes: number): boolean {
  if (bytes < LARGE_BYTES) return false;
  response.appendHeader("vary", "Accept-Encoding");
  if (!takesGzip(response.req.headers["accept-encoding"])) return false;
  response.setHeader("content-encoding", "gzip");
  return true;
}

/** A stream has no length, so its parts and events are never held back. */
export function useCompression(): Plugin<object, { connection: ServerResponse }> {
  return {
    onResponse(answering) {
      const { response, serverContext, fetchAPI } = answering;
      const { status, headers } = response;
      if (!chooseGzip(serverContext.connection, Number(headers.get("content-length")))) return undefined;
      return response.text().then(async (text) => {
        const zipped = await compress(text);
        headers.set("content-length", String(zipped.length));
        answering.setResponse(new fetchAPI.Response(zipped, { status, headers }));
      });
    },
  };
}

/** The start of a gzip file, left open so that any ending can follow without compressing anything again. */
export interface OpenGzip {
  zipped: Buffer;
  checksum: number;
  plainBytes: number;
}

export async function openGzip(start: Buffer): Promise<OpenGzip> {
  const zipped = await zip(start, { ...OPTIONS, finishFlush: constants.Z_SYNC_FLUSH });
  // A short result is a view of zlib's whole chunk, which it would keep.
  return { zipped: Buffer.from(zipped), checksum: crc32(start), plainBytes: start.length };
}

/** The rest of the file: the text in stored blocks (RFC 1951, 3.2.4), then the trailer (RFC 1952, 2.3). */
export function gzipEnding({ checksum, plainBytes }: OpenGzip, text: string): Buffer {
  const plain = Buffer.from(text);
  const blocks = Math.max(1, Math.ceil(plain.length / STORED_BLOCK_BYTES));
  const ending = Buffer.allocUnsafe(plain.length + 5 * blocks + 8);
  let at = 0;
  for (let block = 1; block <= blocks; block++) {
    const bytes = plain.subarray((block - 1) * STORED_BLOCK_BYTES, block * STORED_BLOCK_BYTES);
    at = ending.writeUInt8(Number(block === blocks), at);
    at = ending.writeUInt16LE(bytes.length, at);
    at = ending.writeUInt16LE(bytes.length ^ 0xffff, at);
    at += bytes.copy(ending, at);
  }
  at = ending.writeUInt32LE(crc32(text, checksum), at);
  ending.writeUInt32LE(plainBytes + plain.length, at);
  return ending;
}
