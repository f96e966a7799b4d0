import { GatewayError } from "../../errors.ts";
import { arcsOf, MAX_OID_LENGTH } from "../../snmp/oid.ts";
import { numberOf, type Value } from "../../snmp/value.ts";
import type { IndexPart, Table } from "../language/model.ts";
import { fixedSizeOf } from "../language/syntax.ts";
import { cellOf, type Cell } from "./cell.ts";
import { parseInput } from "./input.ts";

/** By the standard a string of fixed SIZE has no length before it. Many agents put one there all the same. */
export type IndexStyle = "standard" | "prefixed";

export const indexStyles: IndexStyle[] = ["standard", "prefixed"];
/** The only kind of NetworkAddress. */
const INTERNET = 1;

/**
 * The values in a row's index, by name. Each is an error if the index does not fit the MIB, or fits both styles and the
 * agent's `usual` one is unknown.
 */
export function decodeIndex(table: Table, arcs: readonly number[], usual?: IndexStyle): Record<string, Cell> {
  const fitting = stylesFitting(table, arcs);
  const style = fitting.length > 1 ? usual : fitting[0];
  const values = style && split(table, arcs, style);
  const problem = fitting.length > 1 ? "can be read in two ways" : "does not fit the MIB";
  const failure: Cell = {
    code: "BAD_DEVICE_DATA",
    error: `The agent's index for this row of ${table.name} ${problem}`,
  };
  return Object.fromEntries(
    table.index.map(({ name, syntax }, at) => [name, values?.[at] ? cellOf(syntax, values[at]) : failure]),
  );
}

/** The agent's style, as shown by the first of its indexes that fits only one. */
export function styleOf(table: Table, indexes: readonly (readonly number[])[]): IndexStyle | undefined {
  for (const arcs of indexes) {
    const [style, other] = stylesFitting(table, arcs);
    if (style && !other) return style;
  }
  return undefined;
}

function stylesFitting(table: Table, arcs: readonly number[]): IndexStyle[] {
  const differ = table.index.some((part) => fixedSizeOf(part.syntax) !== undefined);
  return indexStyles.slice(0, differ ? 2 : 1).filter((style) => split(table, arcs, style));
}

/** The ways in which an agent may spell this index: the standard one, and the prefixed one if that differs. */
export function encodeIndex(table: Table, inputs: readonly string[]): [standard: number[], prefixed?: number[]] {
  if (inputs.length !== table.index.length) {
    const names = table.index.map(({ name }) => name).join(", ");
    throw new GatewayError("BAD_USER_INPUT", `The index of ${table.name} is [${names}]`);
  }
  const join = (style: IndexStyle): number[] =>
    table.index.flatMap((part, at) => arcsOfPart(part, parseInput(part, inputs[at] ?? ""), style));
  const [standard, prefixed] = [join("standard"), join("prefixed")];
  if (!isIndex(table, standard)) {
    throw new GatewayError("BAD_USER_INPUT", `The index of ${table.name} is too long, or has a negative number`);
  }
  return prefixed.length > standard.length && isIndex(table, prefixed) ? [standard, prefixed] : [standard];
}

/** Whether SNMP can carry these numbers after the name of a column. */
export function isIndex(table: Table, arcs: readonly number[]): boolean {
  return arcsOf(table.entry.oid).length + 1 + arcs.length <= MAX_OID_LENGTH && arcs.every((arc) => arc === arc >>> 0);
}

function hasLength(part: IndexPart, style: IndexStyle): boolean {
  return fixedSizeOf(part.syntax) === undefined ? !part.implied : style === "prefixed";
}

function arcsOfPart(part: IndexPart, value: Value, style: IndexStyle): number[] {
  if (value.type === "ipAddress")
    return [...(part.syntax.names.includes("NetworkAddress") ? [INTERNET] : []), ...arcsOf(value.value)];
  if (value.type !== "oid" && value.type !== "octets" && value.type !== "opaque") {
    return [value.type === "counter64" ? Number(value.value) : numberOf(value)];
  }
  const arcs = typeof value.value === "string" ? arcsOf(value.value) : [...value.value];
  return hasLength(part, style) ? [arcs.length, ...arcs] : arcs;
}

function split(table: Table, arcs: readonly number[], style: IndexStyle): Value[] | undefined {
  const left = [...arcs];
  const values = table.index.map((part) => takePart(part, left, style));
  return left.length === 0 && values.every((value) => value !== undefined) ? values : undefined;
}

function takePart(part: IndexPart, left: number[], style: IndexStyle): Value | undefined {
  const take = (count: number | undefined, most: number): number[] | undefined => {
    const arcs = left.splice(0, count);
    return arcs.length === count && arcs.every((arc) => arc <= most) ? arcs : undefined;
  };
  const { type, names } = part.syntax;
  if (type === "ipAddress") {
    if (names.includes("NetworkAddress") && left.shift() !== INTERNET) return undefined;
    const arcs = take(4, 0xff);
    return arcs && { type, value: arcs.join(".") };
  }
  if (type !== "oid" && type !== "octets" && type !== "opaque") {
    const value = left.shift();
    return value === undefined ? undefined : { type: "gauge", value };
  }
  const size = fixedSizeOf(part.syntax);
  const length = hasLength(part, style) ? left.shift() : (size ?? left.length);
  const arcs = take(length, type === "oid" ? Infinity : 0xff);
  if (!arcs || (size !== undefined && length !== size)) return undefined;
  return type === "oid" ? { type, value: arcs.join(".") } : { type, value: Buffer.from(arcs) };
}
