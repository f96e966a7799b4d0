import type { SnmpObject } from "../../snmp/objects.ts";
import type { Oid } from "../../snmp/oid.ts";
import { numberOf, octetsOf, textOf, wrongType, type Value } from "../../snmp/value.ts";
import { decode, encode, rawBytes, text, type Codec } from "./codec.ts";

export const UMC1000: Oid = "1.3.6.1.4.1.2067.1.1.2";

export interface Syntax<T> extends Pick<SnmpObject<T>, "bytes" | "decode"> {
  encode(value: T): Value;
}

/** A scalar or a column of the MIB. */
export interface MibObject<T> extends SnmpObject<T>, Syntax<T> {}

/** `oid` is relative to the UMC1000's subtree. */
export function defineObject<T>(name: string, oid: Oid, syntax: Syntax<T>): MibObject<T> {
  return { ...syntax, name, oid: `${UMC1000}.${oid}` };
}

/** A string as a table's index: its length, then its octets. */
export function stringIndex(bytes: Buffer): number[] {
  return [bytes.length, ...bytes];
}

export const integer: Syntax<number> = { bytes: 3, decode: numberOf, encode: (value) => ({ type: "integer", value }) };

export const ipAddress: Syntax<string> = {
  bytes: 4,
  decode(value) {
    if (value.type === "ipAddress") return value.value;
    throw wrongType(value, "an IP address");
  },
  encode: (value) => ({ type: "ipAddress", value }),
};

export function packed<T>(bytes: number, codec: Codec<T>): Syntax<T> {
  return {
    bytes,
    decode: (value) => decode(codec, octetsOf(value)),
    encode: (value) => ({ type: "octets", value: encode(codec, value) }),
  };
}

export function raw(bytes: number): Syntax<Buffer> {
  return packed(bytes, rawBytes);
}

export function displayString(bytes: number): Syntax<string> {
  return packed(bytes, text(rawBytes));
}

/** A fixed-length label burnt into the hardware. Old hardware fills it with 0xFF, which means "unknown". */
export function hardwareLabel(bytes: number): Syntax<string | null> {
  return {
    bytes,
    decode(value) {
      const label = textOf(octetsOf(value)).trim();
      return /^\xff*$/.test(label) ? null : label;
    },
    encode: (value) => ({
      type: "octets",
      value: value === null ? Buffer.alloc(bytes, 0xff) : Buffer.from(value.padEnd(bytes), "latin1"),
    }),
  };
}
