/** The values of an object or a list of the response. */
export type Holder = unknown[];

/** A field's name in the response. */
export class Key {
  /** `"name":` in ASCII, four characters to a word, so that it is printed a word at a time. */
  readonly words: number[] = [];
  readonly printedLength: number;

  constructor(readonly name: string) {
    const printed = `"${name}":`;
    this.printedLength = printed.length;
    for (let at = 0; at < printed.length; at++) {
      this.words[at >> 2] = (this.words[at >> 2] ?? 0) | (printed.charCodeAt(at) << (8 * (at & 3)));
    }
  }
}

/** An alias may be `__proto__`. V8 would make `Object.create(null)` a hash table, which is slow to fill and to print. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class
class Plain {}
Object.setPrototypeOf(Plain.prototype, null);

/** An object of the response. Values go by position, since to store them by name takes longer than to resolve them. */
export class ResponseObject {
  declare keys: readonly Key[];
  /** One that is undefined is deferred, or has not been reached. */
  declare readonly values: Holder;

  constructor(keys: readonly Key[]) {
    this.keys = keys;
    this.values = new Array<unknown>(keys.length);
  }

  toJSON(): object {
    const plain = new Plain() as Record<string, unknown>;
    this.keys.forEach(({ name }, at) => (plain[name] = this.values[at]));
    return plain;
  }
}

/** A list whose first items have been printed, and dropped. */
export class LongList {
  /** Each is the JSON of some items, with commas between them. */
  readonly printed: Buffer[] = [];
  /** The position of the first item that has not been printed. */
  next = 0;

  constructor(readonly items: Holder) {}

  toJSON(): unknown[] {
    return (JSON.parse(`[${this.printed.join()}]`) as unknown[]).concat(this.items.slice(this.next));
  }
}
