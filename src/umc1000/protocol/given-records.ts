// Records that a caller gives, as octets or by their parts. Those must keep to the MIB, where the agent's need only have one reading.
import { badData, badInput, GatewayError, orError } from "../../errors.ts";
import { decode, octets, u8, type Codec, type Implied } from "./codec.ts";

/** Like `decode`, but every octet must belong, and a fault is the caller's, in this `field`. */
export function decodeGiven<T>(codec: Codec<T>, bytes: Buffer, field: string): T {
  const input = { bytes, at: 0, given: true };
  const value = orError(() => codec.read(input, "record"));
  if (value instanceof GatewayError) throw badInput(field, `does not fit its format. ${value.message}`);
  if (input.at < bytes.length) throw badInput(field, `must have ${input.at} octets, not ${bytes.length}`);
  return value;
}

/** Like `encode`, but for the parts in this `field`, which must be just those that the record has. */
export function encodeGiven(codec: Codec<object>, parts: object, field: string): Buffer {
  const output = { octets: [], given: true };
  codec.write(parts, output, field);
  const bytes = Buffer.from(output.octets);
  const written = decode(codec, bytes);
  const [stray] = Object.entries(parts).find(([part, value]) => value != null && !(part in written)) ?? [];
  if (stray) throw badInput(`${field}.${stray}`, "must be left out, since this kind of record has none");
  return bytes;
}

/** The refusal of an input that has both of two forms, or neither. */
export function notOneOf(raw: string, typed: string): GatewayError {
  return badInput(raw, `or ${typed} must be given, but not both`);
}

/** A code that a caller must take from `codes`. The agent's may be newer than we are. */
export function code(codes: Record<string, number>): Codec<number> {
  const known = Object.values(codes);
  return {
    ...u8,
    read(input, name) {
      const value = u8.read(input, name);
      if (input.given && !known.includes(value))
        throw badData(`The ${name} is ${value}, not one of ${known.join(", ")}`);
      return value;
    },
  };
}

/** Zeros at a record's end. They say nothing, so the agent's are not looked for. */
export function padding(count: number): Implied {
  return {
    implied: true,
    read(input, name) {
      if (input.given && octets(count).read(input, name).some(Boolean)) throw badData(`The ${name} must be zero`);
      if (!input.given) input.at = Math.min(input.at + count, input.bytes.length);
      return undefined;
    },
    write: (_, output, name) => octets(count).write(Buffer.alloc(count), output, name),
  };
}

/** Two digits to an octet. The agent's may be filled up with `f`, which is no digit and so hides none. */
export function bcd(count: number): Codec<string> {
  const form = ({ given }: { given?: boolean }): RegExp => (given ? /^\d+$/ : /^\d+f*$/);
  return {
    read(input, name) {
      let digits = "";
      while (digits.length < 2 * count) {
        digits += u8.read(input, name).toString(16).padStart(2, "0");
        if (!form(input).test(digits)) throw badData(`The ${name} is not BCD`);
      }
      return digits;
    },
    write(digits, output, name) {
      if (digits.length !== 2 * count || !form(output).test(digits))
        throw badInput(name, `must be ${2 * count} digits`);
      octets(count).write(Buffer.from(digits, "hex"), output, name);
    },
  };
}
