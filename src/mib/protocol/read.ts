import { GatewayError } from "../../errors.ts";
import { getEach, type Answer } from "../../snmp/get.ts";
import type { Link } from "../../snmp/link.ts";
import { childOf, compareArcs, type Oid } from "../../snmp/oid.ts";
import { tooManyRows, walk, type Leaf } from "../../snmp/walk.ts";
import { storedColumns, type MibObject, type Table } from "../language/model.ts";
import { cellOf, type Cell } from "./cell.ts";
import { rowOf, witnesses, type Row } from "./row.ts";
import { isIndex, stylesOf } from "./row-index.ts";

export interface Page {
  rows: Row[];
  hasNextPage: boolean;
}

export interface PageRequest {
  columns: readonly MibObject[];
  /** These are not read just to show which rows there are, unless the table has nothing else. */
  credentials?: ReadonlySet<Oid>;
  first: number;
  /** The `index` of the last row seen. That row need not exist any more. */
  after?: readonly number[];
  /** False forbids GETBULK, which reads on past the end of a table. */
  bulk?: boolean;
  /** A page of more rows than this is an error. */
  maxRows?: number;
}

/** A scalar, or one cell of a column. */
export interface Instance {
  object: MibObject;
  /** `[0]`, a scalar's, by default. */
  index?: readonly number[];
}

/** Reads scalars and single cells together, in as few requests as fit. */
export async function readInstances(link: Link, instances: readonly Instance[]): Promise<Cell[]> {
  const answers = await getInstances(link, instances);
  return instances.map(({ object }, at) => cellOf(object.syntax, answers[at] ?? null));
}

export async function readPage(link: Link, table: Table, request: PageRequest): Promise<Page> {
  const { after = [], bulk = true, maxRows = Infinity } = request;
  const first = Math.min(request.first, maxRows);
  if (!Number.isInteger(first) || first < 0) throw new GatewayError("BAD_USER_INPUT", "A page has 0 rows or more");
  if (!isIndex(table, after)) throw new GatewayError("BAD_USER_INPUT", `The cursor is not one of ${table.name}`);
  // One row more than the page tells whether there is another.
  const walkColumns = (columns: MibObject[]): Promise<Leaf[][]> =>
    walk(
      link,
      columns.map((column) => ({ root: column.oid, after, bytes: expectedBytes(column) })),
      { first: first + 1, maxRows: Infinity, bulk },
    );

  const asked = storedColumns(table, request.columns);
  const walked = [...new Set([...witnesses(table, request.credentials).slice(0, 1), ...asked])];
  const leaves = await walkColumns(walked);
  if (!leaves[0]?.length) {
    // Either there are no rows, or the agent does not serve the witness. Its first cell shows a column that it does.
    const cell = await firstCell(link, table);
    const column = cell && table.columns.find(({ oid }) => oid === childOf(table.entry.oid, cell.index.slice(0, 1)));
    if (column && !walked.includes(column)) leaves.push(...(await walkColumns([column])));
  }

  const rows = new Map<string, { index: number[]; answers: Map<MibObject | undefined, Answer> }>();
  leaves.forEach((column, at) => {
    for (const { index, value } of column) {
      const row = rows.get(index.join()) ?? { index, answers: new Map() };
      rows.set(index.join(), row);
      row.answers.set(walked[at], value);
    }
  });
  if (rows.size > first && first < request.first) throw tooManyRows(maxRows);
  const page = [...rows.values()].sort((a, b) => compareArcs(a.index, b.index)).slice(0, first);
  const styles = stylesOf(
    table,
    page.map(({ index }) => index),
  );
  return {
    rows: page.map(({ index, answers }) => rowOf(table, index, styles, asked, answers)),
    hasNextPage: rows.size > first,
  };
}

/** How many rows the pages of these columns have in all. */
export async function countRows(
  link: Link,
  table: Table,
  request: Pick<PageRequest, "columns" | "credentials" | "bulk"> & { maxRows: number },
): Promise<number> {
  return (await readPage(link, table, { ...request, first: Infinity })).rows.length;
}

/** The first cell that the agent has in a table. Its index starts with the column's number. */
export async function firstCell(link: Link, table: Table): Promise<Leaf | undefined> {
  const [leaves] = await walk(link, [{ root: table.entry.oid, bytes: 0 }], { first: 1, maxRows: 1 });
  return leaves?.[0];
}

export function getInstances(link: Link, instances: readonly Instance[]): Promise<Answer[]> {
  return getEach(
    link,
    instances.map(({ object, index = [0] }) => ({ oid: childOf(object.oid, index), bytes: expectedBytes(object) })),
  );
}

/** Most strings are far shorter than their limit. A reply that proves too big is asked for again in parts. */
export function expectedBytes({ syntax }: MibObject): number {
  if (syntax.type === "octets" || syntax.type === "opaque") return Math.min(syntax.sizes.at(-1)?.[1] ?? Infinity, 32);
  return syntax.type === "oid" || syntax.type === "counter64" ? 12 : 5;
}
