import type { Answer } from "../../snmp/get.ts";
import type { Oid } from "../../snmp/oid.ts";
import { inIndex, storedColumns, type MibObject, type Table } from "../language/model.ts";
import { cellOf, type Cell } from "./cell.ts";
import type { IndexStyle } from "./index-styles.ts";
import { decodeIndex } from "./row-index.ts";
import { isStatusColumn } from "./row-status.ts";

/** Safe as JSON. */
export interface Row {
  /** The row's key, as the agent spells it. */
  index: number[];
  /** By name: every part of the index, and the columns asked for. */
  cells: Record<string, Cell>;
}

/**
 * The columns likeliest to have a cell in every row, best first. One rides along in the same requests, so that a row
 * is still seen when all the columns asked for have holes there.
 */
export function witnesses(table: Table, credentials?: ReadonlySet<Oid>): MibObject[] {
  const readable = table.columns.filter((column) => column.readable);
  const key = readable.find((column) => inIndex(table, column));
  const status = readable.find(isStatusColumn);
  const all = [...new Set([key, status, ...storedColumns(table)])].filter((column) => column !== undefined);
  const open = all.filter(({ oid }) => !credentials?.has(oid));
  return open.length > 0 ? open : all;
}

export function rowOf(
  table: Table,
  index: number[],
  styles: readonly IndexStyle[],
  asked: readonly MibObject[],
  answers: ReadonlyMap<MibObject | undefined, Answer>,
): Row {
  const columns: Record<string, Cell> = {};
  for (const { name, syntax, object } of table.index) {
    // An index may name one object twice, and its column is then only one of the two.
    const isOnly = object && answers.has(object) && table.index.filter((part) => part.object === object).length === 1;
    if (isOnly) columns[name] = cellOf(syntax, answers.get(object) ?? null);
  }
  const cells = decodeIndex(table, index, { styles, columns });
  for (const column of asked) cells[column.name] = cellOf(column.syntax, answers.get(column) ?? null);
  return { index, cells };
}
