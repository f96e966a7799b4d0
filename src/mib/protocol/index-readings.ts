// Splits an index into its parts, in one style.
import { isUtf8 } from "node:buffer";
import type { Value } from "../../snmp/value.ts";
import type { IndexPart, Table } from "../language/model.ts";
import { allowsSize, fixedSizeOf } from "../language/syntax.ts";
import { hasPrefix, isString, prefixOf, type IndexStyle } from "./index-styles.ts";
import { addressLengths, DNS, isAddressType, isInetAddress } from "./inet-address.ts";

/** One part, as a style would have it. */
export interface Candidate {
  part: IndexPart;
  value: Value;
  /** Without the length. */
  arcs: number[];
  /** Whether nothing but the length of the whole index shows where it ends. */
  isOpen: boolean;
  /** The value of the InetAddressType just before it. */
  addressType?: number;
}

/** The values of the parts, in up to two ways: enough to tell that there is more than one. */
export function readingsOf(
  table: Table,
  arcs: readonly number[],
  style: IndexStyle,
  accepts: (candidate: Candidate) => boolean,
): Value[][] {
  // Without these, several parts that have no length would be tried in every combination.
  const deadEnds = new Set<number>();
  const from = (place: number, start: number): Value[][] => {
    const part = table.index[place];
    if (!part) return start === arcs.length ? [[]] : [];
    const key = start * table.index.length + place;
    if (deadEnds.has(key)) return [];
    const before = table.index[place - 1];
    const addressType = before && isAddressType(before.syntax) ? arcs[start - 1] : undefined;
    const isPrefixed = hasPrefix(table, part, style);
    const isOpen = isString(part) && !isPrefixed && fixedSizeOf(part.syntax) === undefined;
    const first = start + Number(isPrefixed);
    const readings: Value[][] = [];
    const [least, most] = isOpen
      ? openLengths(table, part, arcs.length - first)
      : closedLengths(table, part, style, arcs[start]);
    for (let length = least; length <= most && first + length <= arcs.length && readings.length < 2; length++) {
      const own = arcs.slice(first, first + length);
      const value = valueOfPart(part, own);
      if (!value || !accepts({ part, value, arcs: own, isOpen, addressType })) continue;
      readings.push(...from(place + 1, first + length).map((rest) => [value, ...rest]));
    }
    if (readings.length === 0) deadEnds.add(key);
    return readings.slice(0, 2);
  };
  return from(0, 0);
}

type Lengths = [least: number, most: number];

function openLengths({ index }: Table, part: IndexPart, left: number): Lengths {
  return [part === index.at(-1) ? left : 0, left];
}

function closedLengths(table: Table, part: IndexPart, style: IndexStyle, prefix = Infinity): Lengths {
  const size = isString(part) ? fixedSizeOf(part.syntax) : part.syntax.type === "ipAddress" ? 4 : 1;
  if (size === undefined) return [prefix, prefix];
  if (!hasPrefix(table, part, style) || prefix === prefixOf(part, size)) return [size, size];
  return [1, 0];
}

function valueOfPart(part: IndexPart, arcs: number[]): Value | undefined {
  const { type } = part.syntax;
  if (type === "oid") return { type, value: arcs.join(".") };
  if (type !== "ipAddress" && type !== "octets" && type !== "opaque") return { type: "gauge", value: arcs[0] ?? 0 };
  if (arcs.some((arc) => arc > 0xff)) return undefined;
  return type === "ipAddress" ? { type, value: arcs.join(".") } : { type, value: Buffer.from(arcs) };
}

/** Whether the part's type could have this value. What the MIB itself spells so gets the benefit of the doubt. */
export function isPlausible({ part, arcs, isOpen, addressType }: Candidate): boolean {
  const { syntax, implied } = part;
  const [first = 0] = arcs;
  if (isInetAddress(syntax)) {
    const length = addressLengths.get(addressType ?? 0);
    if (length !== undefined) return arcs.length === length || (!isOpen && (arcs.length === 0 || isText(arcs)));
    if (!isOpen) return [0, ...addressLengths.values()].includes(arcs.length) || isText(arcs);
    if (addressType === DNS) return isText(arcs);
    return [...addressLengths.values()].includes(arcs.length) || (arcs.length === 0 && (addressType === 0 || implied));
  }
  if (!isOpen) return true;
  if (syntax.type === "oid") return implied ? first <= 2 : first <= 1 && arcs.length >= 2;
  if (implied)
    return !(
      first === arcs.length - 1 && (syntax.kind === "text" ? first < 0x20 : syntax.kind === "mac" && first === 6)
    );
  if (syntax.kind === "mac") return arcs.length === 6;
  return allowsSize(syntax, arcs.length) && arcs.length > 0 && (syntax.kind !== "text" || isText(arcs));
}

function isText(arcs: number[]): boolean {
  return arcs.length > 0 && arcs.every((arc) => arc >= 0x20 && arc !== 0x7f) && isUtf8(Buffer.from(arcs));
}
