import { isUtf8 } from "node:buffer";
import { isIPv4 } from "node:net";
import type { BerWriter } from "asn1-ber";
import { badData, GatewayError } from "../errors.ts";
import { oidFrom, oidOctets } from "./ber.ts";
import type { Oid } from "./oid.ts";

export type Value =
  | { type: "integer" | "counter" | "gauge" | "timeTicks"; value: number }
  | { type: "counter64"; value: bigint }
  | { type: "octets" | "opaque"; value: Buffer }
  | { type: "oid" | "ipAddress"; value: string }
  | { type: "null" | "noSuchObject" | "noSuchInstance" | "endOfMibView" }
  /** An empty integer, an unknown tag or the like. It costs this value, not the reply. */
  | { type: "malformed"; tag: number; value: Buffer };

export interface Varbind {
  oid: Oid;
  value: Value;
}

export const NULL: Value = { type: "null" };

export const tags = {
  integer: 0x02,
  octets: 0x04,
  null: 0x05,
  oid: 0x06,
  ipAddress: 0x40,
  counter: 0x41,
  gauge: 0x42,
  timeTicks: 0x43,
  opaque: 0x44,
  counter64: 0x46,
  noSuchObject: 0x80,
  noSuchInstance: 0x81,
  endOfMibView: 0x82,
} as const;

const types = new Map(Object.entries(tags).map(([type, tag]) => [tag as number, type as keyof typeof tags]));

export function readValue({ tag, bytes }: { tag: number; bytes: Buffer }): Value {
  const type = types.get(tag);
  const malformed: Value = { type: "malformed", tag, value: bytes };
  switch (type) {
    case undefined:
      return malformed;
    case "integer":
      return bytes.length >= 1 && bytes.length <= 6 ? { type, value: bytes.readIntBE(0, bytes.length) } : malformed;
    case "counter":
    case "gauge":
    case "timeTicks": {
      const value = unsigned(bytes, 32n);
      return value === null ? malformed : { type, value: Number(value) };
    }
    case "counter64": {
      const value = unsigned(bytes, 64n);
      return value === null ? malformed : { type, value };
    }
    case "octets":
    case "opaque":
      return { type, value: bytes };
    case "oid": {
      const value = oidFrom(bytes);
      return value === null ? malformed : { type, value };
    }
    case "ipAddress":
      return bytes.length === 4 ? { type, value: bytes.join(".") } : malformed;
    default:
      return { type };
  }
}

// Agents often leave out the zero octet that keeps a large value from looking negative.
function unsigned(bytes: Buffer, bits: bigint): bigint | null {
  if (bytes.length === 0 || bytes.length > 9) return null;
  const value = BigInt(`0x${bytes.toString("hex")}`);
  return value >> bits === 0n ? value : null;
}

export function writeValue(writer: BerWriter, value: Value): void {
  switch (value.type) {
    case "malformed":
      return writer.writeBuffer(value.value, value.tag);
    case "integer":
    case "counter":
    case "gauge":
    case "timeTicks":
      return writer.writeInt(value.value, tags[value.type]);
    case "counter64":
      return writer.writeBuffer(counter64Octets(value.value), tags.counter64);
    case "octets":
    case "opaque":
      return writer.writeBuffer(value.value, tags[value.type]);
    case "oid":
      return writer.writeBuffer(oidOctets(value.value), tags.oid);
    case "ipAddress":
      return writer.writeBuffer(ipOctets(value.value), tags.ipAddress);
    default:
      return writer.writeBuffer(Buffer.alloc(0), tags[value.type]);
  }
}

export function counter64Octets(value: bigint): Buffer {
  if (value >> 64n !== 0n) throw new GatewayError("BAD_USER_INPUT", `${value} is not from 0 to ${2n ** 64n - 1n}`);
  const hex = value.toString(16);
  return Buffer.from(hex.length % 2 ? `0${hex}` : /^[89a-f]/.test(hex) ? `00${hex}` : hex, "hex");
}

export function ipOctets(address: string): Buffer {
  if (!isIPv4(address)) throw new GatewayError("BAD_USER_INPUT", `"${address}" is not an IPv4 address`);
  return Buffer.from(address.split(".").map(Number));
}

/** Whether the agent said, in any of SNMP's ways, that it has no such value. */
export function isAbsent(value: Value): boolean {
  return !("value" in value);
}

/** Any of the integer types will do: agents mix them up. */
export function numberOf(value: Value): number {
  if ("value" in value && typeof value.value === "number") return value.value;
  if (value.type === "counter64" && value.value <= Number.MAX_SAFE_INTEGER) return Number(value.value);
  throw wrongType(value, "a number");
}

export function octetsOf(value: Value): Buffer {
  if (value.type === "octets" || value.type === "opaque") return value.value;
  throw wrongType(value, "a string");
}

export function wrongType(value: Value, wanted: string): GatewayError {
  return badData(`The agent sent a value of type "${value.type}" where ${wanted} belongs`);
}

/** Text ends at a NUL. It is UTF-8 where it can be, and Latin-1 otherwise. */
export function textOf(bytes: Buffer): string {
  const end = bytes.indexOf(0);
  const text = end < 0 ? bytes : bytes.subarray(0, end);
  return text.toString(isUtf8(text) ? "utf8" : "latin1");
}
