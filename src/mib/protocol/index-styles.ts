// The ways in which agents spell a row's index. They differ in which parts have their length before them.
import { arcsOf } from "../../snmp/oid.ts";
import { numberOf, type Value } from "../../snmp/value.ts";
import type { IndexPart, Table } from "../language/model.ts";
import { fixedSizeOf, isNetworkAddress } from "../language/syntax.ts";
import { isInetAddress } from "./inet-address.ts";

/** The only kind of NetworkAddress. It stands where a string's length does. */
const INTERNET = 1;

export function isString({ syntax: { type } }: IndexPart): boolean {
  return type === "octets" || type === "opaque" || type === "oid";
}

const isFixed = ({ syntax }: IndexPart): boolean => fixedSizeOf(syntax) !== undefined;
const isAddress = ({ syntax }: IndexPart): boolean =>
  syntax.type === "ipAddress" || syntax.kind === "mac" || isInetAddress(syntax);
const standard = (part: IndexPart): boolean =>
  isString(part) ? !isFixed(part) && !part.implied : isNetworkAddress(part.syntax);

const styles = {
  standard,
  prefixed: (part) => standard(part) || isFixed(part),
  unimplied: (part) => standard(part) || (isString(part) && !isFixed(part)),
  prefixedStrings: (part) => standard(part) || isString(part),
  prefixedAddresses: (part) => standard(part) || isAddress(part),
  bareAddresses: (part) => standard(part) && !isAddress(part),
  bareEnd: (part, { index }) => standard(part) && part !== index.at(-1),
  bare: () => false,
} satisfies Record<string, (part: IndexPart, table: Table) => boolean>;

export type IndexStyle = keyof typeof styles;

export function hasPrefix(table: Table, part: IndexPart, style: IndexStyle): boolean {
  return styles[style](part, table);
}

export function prefixOf(part: IndexPart, length: number): number {
  return isNetworkAddress(part.syntax) ? INTERNET : length;
}

/** The styles that make a difference to one table. */
export interface TableStyles {
  /** By the standard a string of fixed SIZE has no length before it. So many agents put one there that both are usual. */
  usual: IndexStyle[];
  unusual: IndexStyle[];
}

const known = new WeakMap<Table, TableStyles>();

export function stylesFor(table: Table): TableStyles {
  const found = known.get(table);
  if (found) return found;
  const all = Object.keys(styles) as IndexStyle[];
  const prefixes = all.map((style) => table.index.map((part) => hasPrefix(table, part, style)).join());
  const distinct = all.filter((_, at) => prefixes.indexOf(prefixes[at] ?? "") === at);
  const usual = distinct.filter((style) => style === "standard" || style === "prefixed");
  known.set(table, { usual, unusual: distinct.slice(usual.length) });
  return stylesFor(table);
}

/** `values` has one for each part of the index. */
export function spell(table: Table, values: readonly Value[], style: IndexStyle): number[] {
  return table.index.flatMap((part, at) => {
    const arcs = arcsOfValue(values[at] as Value);
    return hasPrefix(table, part, style) ? [prefixOf(part, arcs.length), ...arcs] : arcs;
  });
}

function arcsOfValue(value: Value): number[] {
  if (value.type === "ipAddress" || value.type === "oid") return arcsOf(value.value);
  if (value.type === "octets" || value.type === "opaque") return [...value.value];
  return [value.type === "counter64" ? Number(value.value) : numberOf(value)];
}
