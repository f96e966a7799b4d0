import { isDeepStrictEqual } from "node:util";
import { GatewayError } from "../../errors.ts";
import { arcsOf, MAX_OID_LENGTH } from "../../snmp/oid.ts";
import type { Value } from "../../snmp/value.ts";
import type { IndexPart, Table } from "../language/model.ts";
import { cellOf, hasValue, type Cell } from "./cell.ts";
import { isPlausible, readingsOf, type Candidate } from "./index-readings.ts";
import { spell, stylesFor, type IndexStyle } from "./index-styles.ts";
import { parseInput } from "./input.ts";
import { expectsNegative, hasOverflowed } from "./numbers.ts";

/** What is known of a row besides its index. */
export interface IndexClues {
  /** The agent's, as other rows show them. */
  styles?: readonly IndexStyle[];
  /** By name, the values that the index's own columns have in this row. */
  columns?: Readonly<Record<string, Cell>>;
}

/** The values in a row's index, by name. Each is an error unless just one reading fits, or its own column gives it. */
export function decodeIndex(
  table: Table,
  arcs: readonly number[],
  { styles = [], columns = {} }: IndexClues = {},
): Record<string, Cell> {
  const { usual, unusual } = stylesFor(table);
  const columnOf = ({ name }: IndexPart): Cell => (Object.hasOwn(columns, name) ? (columns[name] ?? null) : null);
  const agrees = (candidate: Candidate): boolean => {
    const column = columnOf(candidate.part);
    return hasValue(column)
      ? isDeepStrictEqual(column, cellOf(candidate.part.syntax, candidate.value))
      : isPlausible(candidate);
  };
  const attempts: [readonly IndexStyle[], (candidate: Candidate) => boolean][] = [
    [styles, agrees],
    [usual, agrees],
    [unusual, agrees],
    [styles.filter((style) => usual.includes(style)), isPlausible],
    [usual, isPlausible],
    [usual, () => true],
  ];
  let readings: Value[][] = [];
  for (const [tried, accepts] of attempts) {
    readings = tried.flatMap((style) => readingsOf(table, arcs, style, accepts));
    if (readings.length > 0) break;
  }
  const [first] = readings;
  const values = readings.every((other) => other === first || isDeepStrictEqual(other, first)) ? first : undefined;
  return Object.fromEntries(
    table.index.map((part, at) => {
      const cell = values?.[at] ? cellOf(part.syntax, values[at]) : null;
      if (hasValue(cell)) return [part.name, cell];
      if (hasValue(columnOf(part))) return [part.name, columnOf(part)];
      const problem = first && !values ? "can be read in two ways" : "does not fit the MIB";
      const error = `The agent's index for this row of ${table.name} ${problem}. A row's _instance has it as it was sent`;
      return [part.name, { code: "BAD_DEVICE_DATA", error }];
    }),
  );
}

/** The styles that fit all of these indexes. One odd row among many does not make the agent's style an unusual one. */
export function stylesOf(table: Table, indexes: readonly (readonly number[])[]): IndexStyle[] {
  const { usual, unusual } = stylesFor(table);
  if (usual.length + unusual.length === 1) return usual;
  const fits = (arcs: readonly number[], style: IndexStyle): boolean =>
    readingsOf(table, arcs, style, isPlausible).length > 0;
  const plain = new Set(indexes.filter((arcs) => usual.some((style) => fits(arcs, style))));
  const odd = indexes.filter((arcs) => !plain.has(arcs) && unusual.some((style) => fits(arcs, style)));
  const [styles, rows] =
    odd.length > 0 && odd.length >= plain.size ? [unusual, [...odd, ...plain]] : [usual, [...plain]];
  return styles.filter((style) => rows.every((arcs) => fits(arcs, style)));
}

/** The usual ways in which an agent spells this index: the standard one, and the prefixed one if that differs. */
export function encodeIndex(table: Table, inputs: readonly string[]): [standard: number[], prefixed?: number[]] {
  const values = valuesOf(table, inputs, parseInput);
  const [standard, prefixed] = [spell(table, values, "standard"), spell(table, values, "prefixed")];
  return prefixed.length > standard.length && isIndex(table, prefixed) ? [standard, prefixed] : [standard];
}

export interface Spelling {
  arcs: number[];
  /** Unknown for an index that was given as numbers. */
  style?: IndexStyle;
}

/** Every instance at which a read may find the row with this index, the standard one first. */
export function spellingsOf(table: Table, inputs: readonly string[]): Spelling[] {
  const values = valuesOf(table, inputs, parseKey);
  const { usual, unusual } = stylesFor(table);
  const wanted = decodeIndex(table, spell(table, values, "standard"), { styles: ["standard"] });
  return [...usual, ...unusual]
    .map((style) => ({ style, arcs: spell(table, values, style) }))
    .filter(({ style, arcs }) => {
      if (style === "standard") return true;
      // An unusual spelling of this index may be the standard one of another row's.
      return (
        arcs.length > 0 &&
        isIndex(table, arcs) &&
        (usual.includes(style) || isDeepStrictEqual(decodeIndex(table, arcs), wanted))
      );
    });
}

/** Agents put a negative number in an index as its 32 bits. That is also how a column shows one that is too large. */
function parseKey(part: IndexPart, text: string): Value {
  const number = part.syntax.labels.get(text) ?? (/^-\d+$/.test(text) ? Number(text) : 0);
  const isWrapped = part.syntax.type === "integer" && (hasOverflowed(number) || expectsNegative(part.syntax, number));
  return isWrapped ? { type: "gauge", value: number >>> 0 } : parseInput(part, text);
}

function valuesOf(table: Table, inputs: readonly string[], parse: (part: IndexPart, text: string) => Value): Value[] {
  if (table.index.length === 0) {
    throw new GatewayError("BAD_USER_INPUT", `The device's MIB files do not give the index of ${table.name}`);
  }
  if (inputs.length !== table.index.length) {
    const names = table.index.map(({ name }) => name).join(", ");
    throw new GatewayError("BAD_USER_INPUT", `The index of ${table.name} is [${names}]`);
  }
  const values = table.index.map((part, at) => parse(part, inputs[at] ?? ""));
  if (isIndex(table, spell(table, values, "standard"))) return values;
  throw new GatewayError("BAD_USER_INPUT", `The index of ${table.name} is too long, or has a negative number`);
}

/** Whether SNMP can carry these numbers after the name of a column. */
export function isIndex(table: Table, arcs: readonly number[]): boolean {
  return arcsOf(table.entry.oid).length + 1 + arcs.length <= MAX_OID_LENGTH && arcs.every((arc) => arc === arc >>> 0);
}
