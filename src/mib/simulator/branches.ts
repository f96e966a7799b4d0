// The scalars and tables of any MIB, with made-up values that a SET replaces.
import { GatewayError, orError } from "../../errors.ts";
import { Refusal, type Assignment, type Branch } from "../../simulator/object-tree.ts";
import { Rows } from "../../simulator/rows.ts";
import { childOf } from "../../snmp/oid.ts";
import { numberOf, type Value } from "../../snmp/value.ts";
import { inIndex, type MibObject, type Table } from "../language/model.ts";
import { cellOf, hasValue, labelOf, valueOf, type Cell } from "../protocol/cell.ts";
import { parseInput } from "../protocol/input.ts";
import { decodeIndex, encodeIndex } from "../protocol/row-index.ts";
import { isStatusColumn, statusOrders } from "../protocol/row-status.ts";
import { sampleKey } from "./samples.ts";

/** Gives the text of an instance that no SET has touched. */
export type Sampler = (object: MibObject, index: readonly number[]) => string;

interface Row {
  index: number[];
  written: Map<MibObject, Value>;
}

/** Undefined for a value that the object's syntax does not allow. */
function parsed(object: MibObject, text: () => string): Value | undefined {
  const value = orError(() => parseInput(object, text()));
  return value instanceof GatewayError ? undefined : value;
}

const textOf = (cell: Cell | undefined): string => String(valueOf(cell ?? null));

function check(object: MibObject, value: Value): void {
  if (value.type !== object.syntax.type) throw new Refusal("wrongType");
  if (parsed(object, () => textOf(cellOf(object.syntax, value)))) return;
  throw new Refusal(value.type === "octets" ? "wrongLength" : "wrongValue");
}

function rowsAt(indexes: number[][]): Rows<Row> {
  const rows = new Rows<Row>(({ index }) => index);
  for (const index of indexes) rows.put({ index, written: new Map() });
  return rows;
}

function branchOf(object: MibObject, rows: Rows<Row>, sample: Sampler, prepare: Branch["prepare"]): Branch {
  const read = (row: Row | undefined): Value | undefined =>
    row && object.readable ? (row.written.get(object) ?? parsed(object, () => sample(object, row.index))) : undefined;
  return {
    oid: object.oid,
    get: (index) => read(rows.get(index)),
    next(index) {
      for (let row = rows.after(index); row && object.readable; row = rows.after(row.index)) {
        const value = read(row);
        if (value) return { index: row.index, value };
      }
      return undefined;
    },
    prepare: object.writable ? prepare : undefined,
  };
}

export function scalarBranch(object: MibObject, sample: Sampler): Branch {
  const rows = rowsAt([[0]]);
  return branchOf(object, rows, sample, ({ index, value }) => {
    const row = rows.get(index);
    if (!row) throw new Refusal("noCreation");
    check(object, value);
    return () => row.written.set(object, value);
  });
}

/** Tables that share a part of their index get the same values for it, so that their rows can be matched. */
function sampleIndexes(table: Table, count: number): number[][] {
  return Array.from({ length: count }, (_, row) => {
    const keys = table.index.map((part, at) => sampleKey(part, at === 0 && table.index.length > 1 ? row >> 1 : row));
    return orError(() => encodeIndex(table, keys)[0]);
  }).filter((index): index is number[] => Array.isArray(index));
}

export function tableBranches(table: Table, count: number, sample: Sampler): Branch[] {
  const rows = rowsAt(sampleIndexes(table, count));
  const status = table.columns.find(isStatusColumn);
  const sampleCell: Sampler = (column, index) => {
    if (inIndex(table, column)) return textOf(decodeIndex(table, index, { styles: ["standard"] })[column.name]);
    const inService = column === status && ["active", "valid"].find((label) => column.syntax.labels.has(label));
    return inService || sample(column, index);
  };

  /** What the same SET asks of the row's status. */
  const orderIn = (column: MibObject, { index, value, before, after }: Assignment): string | undefined => {
    if (!status) return undefined;
    const oid = childOf(status.oid, index);
    const asked = column === status ? value : [...before, ...after].find((varbind) => varbind.oid === oid)?.value;
    return asked?.type === "integer" ? labelOf(status.syntax, numberOf(asked)) : undefined;
  };

  const prepare = (column: MibObject, assignment: Assignment): (() => void) => {
    const { index, value } = assignment;
    check(column, value);
    const order = orderIn(column, assignment) ?? "";
    const [result] = statusOrders.get(order) ?? [];
    if (result === null) return () => rows.remove((row) => row === rows.find(index));
    if (rows.get(index)) {
      if (result) throw new Refusal("inconsistentValue");
    } else {
      const fits = Object.values(decodeIndex(table, index, { styles: ["standard"] })).every(hasValue);
      if (!fits || !(result || order === "valid")) throw new Refusal("noCreation");
    }
    const kept = (column === status && result && parsed(column, () => result)) || value;
    return () => (rows.get(index) ?? rows.put({ index, written: new Map() })).written.set(column, kept);
  };
  return table.columns.map((column) => branchOf(column, rows, sampleCell, (assignment) => prepare(column, assignment)));
}
