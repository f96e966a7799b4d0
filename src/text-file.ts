import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { messageOf, SetupError } from "./errors.ts";

const reasons: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
};

/**
 * Reads a file as people save it: UTF-8 or UTF-16, with or without a byte-order mark, with any line ends.
 * Other bytes are a legacy code page that cannot be told from its neighbours: `legacy` says whether to refuse them or
 * to take them as Windows-1252. They are not refused in what `withoutComments` drops, which must keep the line ends.
 */
export function readTextFile(
  path: string,
  legacy: "refuse" | "accept" = "refuse",
  withoutComments = (text: string): string => text,
): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    const reason = reasons[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error);
    throw new SetupError(`${path}: cannot be read: ${reason}`);
  }
  const encoding = encodingOf(bytes);
  if (encoding === "utf-32") throw new SetupError(`${path}: is saved as UTF-32. Save it as UTF-8`);
  const isSuspect = encoding === "windows-1252" && legacy === "refuse";
  // Read as UTF-8, each such byte becomes U+FFFD, and the rest of the file stays right.
  const text = new TextDecoder(isSuspect ? "utf-8" : encoding)
    .decode(bytes)
    .replace(/^\uFEFF+/, "")
    .replace(/\r+\n|\r/g, "\n")
    // eslint-disable-next-line no-control-regex -- DOS editors end a file with Ctrl-Z
    .replace(/[\x1a\0]+\s*$/, "");
  if (text.startsWith("{\\rtf")) throw new SetupError(`${path}: is saved as rich text. Save it as plain text`);
  const line = isSuspect
    ? withoutComments(text)
        .split("\n")
        .findIndex((one) => one.includes("\uFFFD")) + 1
    : 0;
  if (line > 0)
    throw new SetupError(`${path}:${line}: has a character in an unknown code page. Save the file as UTF-8`);
  return text;
}

function encodingOf(bytes: Buffer): string {
  const start = bytes.toString("hex", 0, 4);
  if (/^(fffe0000|0000feff|..000000|000000..)/.test(start)) return "utf-32";
  if (/^(fffe|..00)/.test(start)) return "utf-16le";
  if (/^(feff|00)/.test(start)) return "utf-16be";
  return isUtf8(bytes) ? "utf-8" : "windows-1252";
}
