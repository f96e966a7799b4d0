// Octet layouts, described once and used in both directions: the gateway writes what the simulator reads.
import { badData, badInput, checkRange } from "../../errors.ts";
import { textOf } from "../../snmp/value.ts";

export type ByteOrder = "highFirst" | "lowFirst";

export interface Context {
  /** For the fields whose order the MIB leaves open. */
  byteOrder?: ByteOrder;
  timeoutSeconds?: number;
}

interface Input extends Context {
  bytes: Buffer;
  at: number;
  /** The octets are a caller's, and not the agent's. */
  given?: boolean;
}

interface Output extends Context {
  octets: number[];
  /** The value is a caller's, and its shape has not been checked. */
  given?: boolean;
}

export interface Codec<T> {
  read(input: Input, name: string): T;
  write(value: T, output: Output, name: string): void;
}

/** A field that the caller neither gives nor gets. */
export interface Implied extends Codec<undefined> {
  implied: true;
}

export type Shape = Record<string, Codec<unknown>>;
export type ValueOf<C> = C extends Codec<infer T> ? T : never;
export type ValuesOf<S extends Shape> = { [K in keyof S as S[K] extends Implied ? never : K]: ValueOf<S[K]> };

/** Octets past the last field are ignored: a newer agent may send a longer record. */
export function decode<T>(codec: Codec<T>, bytes: Buffer, context: Context = {}): T {
  return codec.read({ byteOrder: context.byteOrder, bytes, at: 0 }, "record");
}

export function encode<T>(codec: Codec<T>, value: T, context: Context = {}): Buffer {
  const output: Output = { byteOrder: context.byteOrder, timeoutSeconds: context.timeoutSeconds, octets: [] };
  codec.write(value, output, "value");
  return Buffer.from(output.octets);
}

/** Moves past the next octets, and gives where they start. */
function pass(input: Input, count: number, name: string): number {
  if (count < 0 || input.at + count > input.bytes.length) {
    throw badData(`${input.given ? "Its" : "The agent's"} ${input.bytes.length} octets end before their ${name}`);
  }
  return (input.at += count) - count;
}

function take(input: Input, count: number, name: string): Buffer {
  return input.bytes.subarray(pass(input, count, name), input.at);
}

function unsigned(size: number, order?: ByteOrder): Codec<number> {
  const lowFirst = (context: Context): boolean => (order ?? context.byteOrder) === "lowFirst";
  return {
    read(input, name) {
      const at = pass(input, size, name);
      return lowFirst(input) ? input.bytes.readUIntLE(at, size) : input.bytes.readUIntBE(at, size);
    },
    write(value, output, name) {
      checkRange(name, value, 0, 256 ** size - 1);
      for (let at = 0; at < size; at++)
        output.octets.push((value >>> (8 * (lowFirst(output) ? at : size - 1 - at))) & 0xff);
    },
  };
}

export const u8 = unsigned(1);
export const u16 = unsigned(2, "highFirst");
export const u16LowFirst = unsigned(2, "lowFirst");
export const u32 = unsigned(4, "highFirst");
/** Fields whose order the MIB leaves open, in whichever this agent has been found to use in its dumps. */
export const dumped16 = unsigned(2);
export const dumped32 = unsigned(4);

export function ranged(min: number, max: number, codec: Codec<number> = u8): Codec<number> {
  return {
    read(input, name) {
      const value = codec.read(input, name);
      if (value < min || value > max) throw badData(`The ${name} is ${value}, outside ${min} to ${max}`);
      return value;
    },
    write: (value, output, name) => codec.write(checkRange(name, value, min, max), output, name),
  };
}

/** Two's complement. */
export const dumpedSigned16: Codec<number> = {
  read: (input, name) => (dumped16.read(input, name) << 16) >> 16,
  write: (value, output, name) => dumped16.write(checkRange(name, value, -0x8000, 0x7fff) & 0xffff, output, name),
};

export function oneOf<K extends string>(codes: Record<K, number>): Codec<K> {
  const names = Object.keys(codes) as K[];
  return {
    read(input, name) {
      const code = u8.read(input, name);
      const found = names.find((key) => codes[key] === code);
      if (found === undefined) throw badData(`The ${name} has the unknown code ${code}`);
      return found;
    },
    write: (value, output, name) => u8.write(codes[value], output, name),
  };
}

/** An octet that is written for the caller, and not looked at when read. */
export function filler(value: (context: Context) => number): Implied {
  return {
    implied: true,
    read: (input, name) => void take(input, 1, name),
    write: (_, output, name) => u8.write(value(output), output, name),
  };
}

/** An octet that must have this value. */
export function constant(value: number): Implied {
  return {
    ...filler(() => value),
    read(input, name) {
      const found = u8.read(input, name);
      if (found !== value) throw badData(`The ${name} is ${found}, and only ${value} is known`);
      return undefined;
    },
  };
}

export function octets(count: number): Codec<Buffer> {
  return {
    read: (input, name) => take(input, count, name),
    write(value, output, name) {
      if (value.length !== count) throw badInput(name, `must be ${count} octets long, not ${value.length}`);
      output.octets.push(...value);
    },
  };
}

/** Whatever is left, but for the last `leaving` octets. */
export function rest(leaving = 0): Codec<Buffer> {
  return {
    read: (input, name) => take(input, input.bytes.length - input.at - leaving, name),
    write: (value, output) => void output.octets.push(...value),
  };
}

export const rawBytes = rest();

/** A length octet, then that many octets. */
export function counted(max = 255): Codec<Buffer> {
  return {
    read: (input, name) => take(input, ranged(0, max).read(input, `length of ${name}`), name),
    write(value, output, name) {
      if (value.length > max) throw badInput(name, `must be from 0 to ${max} octets long, not ${value.length}`);
      output.octets.push(value.length, ...value);
    },
  };
}

export function mapped<A, B>(codec: Codec<A>, from: (value: A) => B, to: (value: B) => A): Codec<B> {
  return {
    read: (input, name) => from(codec.read(input, name)),
    write: (value, output, name) => codec.write(to(value), output, name),
  };
}

export function text(codec: Codec<Buffer>): Codec<string> {
  return {
    read: (input, name) => textOf(codec.read(input, name)),
    write(value, output, name) {
      // Node keeps only the low octet of any other character, and a lone NUL deletes an alarm string.
      if (/[\u0100-\uffff]/.test(value)) throw badInput(name, "must have only Latin-1 characters");
      codec.write(Buffer.from(value, "latin1"), output, name);
    },
  };
}

export function repeated<T>(count: number, codec: Codec<T>): Codec<T[]> {
  return {
    read: (input, name) => Array.from({ length: count }, () => codec.read(input, name)),
    write(values, output, name) {
      if (values.length !== count) throw badInput(name, `must have ${count} parts, not ${values.length}`);
      for (const value of values) codec.write(value, output, name);
    },
  };
}

/** A last field, which is null where the octets end before it. */
export function optional<T>(codec: Codec<T>): Codec<T | null> & { optional: true } {
  return {
    optional: true,
    read: (input, name) => (input.at < input.bytes.length ? codec.read(input, name) : null),
    write: (value, output, name) => void (value != null && codec.write(value, output, name)),
  };
}

/** A record whose first fields decide what the others are. */
export function followedBy<A, B>(head: Codec<A>, tail: (head: A) => Codec<B>): Codec<A & B> {
  return {
    read(input, name) {
      const first = head.read(input, name);
      return { ...first, ...tail(first).read(input, name) };
    },
    write(value, output, name) {
      head.write(value, output, name);
      tail(value).write(value, output, name);
    },
  };
}

export function struct<S extends Shape>(shape: S): Codec<ValuesOf<S>> {
  const fields = Object.entries(shape);
  const path = (name: string, key: string): string => (name === "value" || name === "record" ? key : `${name}.${key}`);
  return {
    read(input, name) {
      const values: Record<string, unknown> = {};
      for (const [key, codec] of fields) {
        const value = codec.read(input, path(name, key));
        if (!("implied" in codec)) values[key] = value;
      }
      return values as ValuesOf<S>;
    },
    write(values, output, name) {
      for (const [key, codec] of fields) {
        const value = (values as Record<string, unknown>)[key];
        const isMissing = output.given && value == null && !("implied" in codec || "optional" in codec);
        if (isMissing) throw badInput(path(name, key), "must be given");
        codec.write(value, output, path(name, key));
      }
    },
  };
}
