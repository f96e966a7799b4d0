// Records that a caller gives as octets. Those must keep to the MIB, where the agent's need only have one reading.
import { badData, badInput, GatewayError, orError } from "../../errors.ts";
import { octets, u8, type Codec, type Implied } from "./codec.ts";

/** Like `decode`, but every octet must belong, and a fault is the caller's, in this `field`. */
export function decodeGiven<T>(codec: Codec<T>, bytes: Buffer, field: string): T {
  const input = { bytes, at: 0, given: true };
  const value = orError(() => codec.read(input, "record"));
  if (value instanceof GatewayError) throw badInput(field, `does not fit its format. ${value.message}`);
  if (input.at < bytes.length) throw badInput(field, `must have ${input.at} octets, not ${bytes.length}`);
  return value;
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
  return {
    read(input, name) {
      let digits = "";
      while (digits.length < 2 * count) {
        digits += u8.read(input, name).toString(16).padStart(2, "0");
        if (!(input.given ? /^\d+$/ : /^\d+f*$/).test(digits)) throw badData(`The ${name} is not BCD`);
      }
      return digits;
    },
    write: (digits, output, name) => octets(count).write(Buffer.from(digits, "hex"), output, name),
  };
}
