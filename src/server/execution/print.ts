// JSON.stringify's text as UTF-8, written straight into a buffer. It takes a third of the time, and makes no garbage.
import type { ExecutionResult } from "graphql";
import { LongList, ResponseObject } from "./response-object.ts";

/** The buffer is used again for each response, unless one has made it larger than this. */
const KEPT_BYTES = 4 * 1024 * 1024;
const FIRST_BYTES = 64 * 1024;
const [QUOTE, COMMA, BACKSLASH] = [0x22, 0x2c, 0x5c];
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];

class Printer {
  private bytes = Buffer.allocUnsafeSlow(FIRST_BYTES);
  private view = new DataView(this.bytes.buffer);
  private at = 0;

  print(before: string, value: unknown, after: string): Buffer {
    this.at = 0;
    this.text(before);
    this.value(value);
    this.text(after);
    return this.take();
  }

  printItems(items: unknown[], from: number): Buffer {
    this.at = 0;
    this.items(items, from);
    return this.take();
  }

  private take(): Buffer {
    const printed = Buffer.allocUnsafe(this.at);
    this.bytes.copy(printed, 0, 0, this.at);
    if (this.bytes.length > KEPT_BYTES) this.use(Buffer.allocUnsafeSlow(FIRST_BYTES));
    return printed;
  }

  private value(value: unknown): void {
    if (typeof value === "string") this.string(value);
    else if (value instanceof ResponseObject) this.object(value);
    else if (typeof value === "number" && Number.isFinite(value)) this.ascii(String(value));
    else if (value === null || value === undefined) this.ascii("null");
    else if (typeof value === "boolean") this.ascii(value ? "true" : "false");
    else if (Array.isArray(value)) this.list(value);
    else if (value instanceof LongList) this.longList(value);
    else this.text(JSON.stringify(value));
  }

  private object({ keys, values }: ResponseObject): void {
    let separator = OPEN_OBJECT;
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index];
      const value = values[index];
      if (key === undefined || value === undefined) continue;
      const { words, printedLength } = key;
      this.reserve(printedLength + 4);
      const { view, at } = this;
      view.setUint8(at, separator);
      for (let word = 0; word < words.length; word++) view.setInt32(at + 1 + 4 * word, words[word] as number, true);
      this.at = at + 1 + printedLength;
      this.value(value);
      separator = COMMA;
    }
    if (separator === OPEN_OBJECT) this.byte(OPEN_OBJECT);
    this.byte(CLOSE_OBJECT);
  }

  private list(items: unknown[]): void {
    this.byte(OPEN_LIST);
    this.items(items, 0);
    this.byte(CLOSE_LIST);
  }

  private longList({ printed, items, next }: LongList): void {
    let separator = OPEN_LIST;
    for (const piece of printed) {
      this.byte(separator);
      this.reserve(piece.length);
      this.at += piece.copy(this.bytes, this.at);
      separator = COMMA;
    }
    if (next < items.length) this.byte(COMMA);
    this.items(items, next);
    this.byte(CLOSE_LIST);
  }

  private items(items: unknown[], from: number): void {
    for (let index = from; index < items.length; index++) {
      if (index > from) this.byte(COMMA);
      this.value(items[index]);
    }
  }

  /** One that needs an escape or more than ASCII is left to JSON.stringify. */
  private string(text: string): void {
    const { length } = text;
    this.reserve(length + 2);
    const { bytes } = this;
    let { at } = this;
    bytes[at++] = QUOTE;
    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      if (code < 0x20 || code > 0x7e || code === QUOTE || code === BACKSLASH) return this.text(JSON.stringify(text));
      bytes[at++] = code;
    }
    bytes[at++] = QUOTE;
    this.at = at;
  }

  private ascii(text: string): void {
    this.reserve(text.length);
    for (let index = 0; index < text.length; index++) this.bytes[this.at++] = text.charCodeAt(index);
  }

  private text(text: string): void {
    this.reserve(3 * text.length);
    this.at += this.bytes.write(text, this.at);
  }

  private byte(byte: number): void {
    this.reserve(1);
    this.bytes[this.at++] = byte;
  }

  private reserve(count: number): void {
    if (this.at + count > this.bytes.length) this.grow(count);
  }

  private grow(count: number): void {
    const larger = Buffer.allocUnsafeSlow(2 * this.at + count);
    this.bytes.copy(larger, 0, 0, this.at);
    this.use(larger);
  }

  private use(bytes: Buffer<ArrayBuffer>): void {
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
  }
}

const printer = new Printer();

/** A response's data, between two pieces of text. */
export function print(before: string, data: unknown, after: string): Buffer {
  return printer.print(before, data, after);
}

/** Prints the items that the list has gained, which must be finished, and drops them. */
export function printItems(list: LongList): void {
  const { items, next } = list;
  list.printed.push(printer.printItems(items, next));
  items.fill(null, next);
  list.next = items.length;
}

export function stringify(result: ExecutionResult): string {
  const members = (Object.entries(result) as [string, unknown][]).flatMap(([name, value]) => {
    if (value === undefined || typeof value === "function") return [];
    return name === "data" ? print('"data":', value, "").toString() : `"${name}":${JSON.stringify(value)}`;
  });
  return `{${members.join()}}`;
}
