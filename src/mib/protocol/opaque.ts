// SNMP has no floats, and SNMPv1 no 64-bit integers, so net-snmp wraps them in an Opaque under tags of its own.
import { readValue } from "../../snmp/value.ts";

const REAL = 0x09;
const EXTENDED_TAG = 0x9f;
const [COUNTER64, FLOAT, DOUBLE, INTEGER64, UNSIGNED64] = [0x76, 0x78, 0x79, 0x7a, 0x7b];

/** The number in an Opaque, if that is all that it holds. */
export function wrappedNumber(octets: Buffer): number | bigint | undefined {
  const isExtended = octets[0] === EXTENDED_TAG;
  const [tag = 0, length] = octets.subarray(Number(isExtended));
  const bytes = octets.subarray(Number(isExtended) + 2);
  if (length !== bytes.length || length === 0) return undefined;
  if (!isExtended && tag === REAL) return decimalRealIn(bytes);
  if (!isExtended) {
    const inner = readValue({ tag, bytes });
    return "value" in inner && (typeof inner.value === "number" || typeof inner.value === "bigint")
      ? inner.value
      : undefined;
  }
  if (tag === FLOAT || tag === DOUBLE) return length === (tag === FLOAT ? 4 : 8) ? floatIn(bytes) : undefined;
  const whole = BigInt(`0x${bytes.toString("hex")}`);
  if (tag === INTEGER64) return length <= 8 ? BigInt.asIntN(8 * length, whole) : undefined;
  return (tag === COUNTER64 || tag === UNSIGNED64) && whole >> 64n === 0n ? whole : undefined;
}

/** ASN.1's own REAL, in the forms that are written in digits. */
function decimalRealIn(bytes: Buffer): number | undefined {
  const text = bytes.toString("latin1", 1).trim().replace(",", ".");
  return [1, 2, 3].includes(bytes[0] ?? 0) && /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text)
    ? Number(text)
    : undefined;
}

/** Of four octets, it is the shortest decimal that gives them: 0.1, and not 0.10000000149. */
export function floatIn(octets: Buffer): number | undefined {
  if (octets.length !== 4) return octets.length === 8 ? octets.readDoubleBE() : undefined;
  const exact = octets.readFloatBE();
  for (let digits = 1; digits <= 9; digits++) {
    const short = Number(exact.toPrecision(digits));
    if (Math.fround(short) === exact) return short;
  }
  return exact;
}
