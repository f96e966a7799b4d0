// Rows by their indexes, with GETs that they share.
import { GatewayError } from "../../errors.ts";
import type { Answer } from "../../snmp/get.ts";
import type { Link } from "../../snmp/link.ts";
import type { Oid } from "../../snmp/oid.ts";
import { storedColumns, type MibObject, type Table } from "../language/model.ts";
import { getInstances } from "./read.ts";
import { rowOf, witnesses, type Row } from "./row.ts";
import type { Spelling } from "./row-index.ts";

export interface RowRequest {
  table: Table;
  columns: readonly MibObject[];
  /** These are not read just to show that the row is there, unless the table has nothing else. */
  credentials?: ReadonlySet<Oid>;
  /** Where the row may be, the likeliest first. */
  spellings: readonly Spelling[];
}

interface Attempt extends Spelling {
  answers: Map<MibObject, Answer>;
}

interface Search {
  table: Table;
  asked: MibObject[];
  /** Those and the witnesses. */
  wanted: MibObject[];
  attempts: Attempt[];
}

/** Each row, null if there is none, or the error with which the agent refused it. */
export async function readRows(link: Link, requests: readonly RowRequest[]): Promise<(Row | null | GatewayError)[]> {
  const searches = requests.map(searchFor);
  // Among many rows most are there, and a witness for each would double the agent's work.
  if (searches.length > 1) await ask(link, searches, 1, ({ asked }) => asked);
  await ask(link, searches, 1, ({ wanted }) => wanted);
  await ask(link, searches, Infinity, ({ wanted }) => wanted);
  return searches.map(({ table, asked, attempts }) => {
    const found = attempts.find(hasRow);
    if (found) return rowOf(table, found.arcs, found.style ? [found.style] : [], asked, found.answers);
    return attempts.flatMap(({ answers }) => [...answers.values()]).find((one) => one instanceof GatewayError) ?? null;
  });
}

function searchFor({ table, columns, credentials, spellings }: RowRequest): Search {
  const asked = storedColumns(table, columns);
  // With nothing else to go by, one witness that the agent does not serve would hide the row.
  const wanted = [...new Set([...asked, ...witnesses(table, credentials).slice(0, asked.length > 0 ? 1 : 2)])];
  return { table, asked, wanted, attempts: spellings.map((spelling) => ({ ...spelling, answers: new Map() })) };
}

function hasRow({ answers }: Attempt): boolean {
  return [...answers.values()].some((answer) => answer && !(answer instanceof GatewayError));
}

/** For the rows that are not found yet, gets what has not been asked at their first `depth` spellings. */
async function ask(
  link: Link,
  searches: readonly Search[],
  depth: number,
  columnsOf: (search: Search) => readonly MibObject[],
): Promise<void> {
  const cells = searches
    .filter(({ attempts }) => !attempts.some(hasRow))
    .flatMap((search) =>
      search.attempts
        .slice(0, depth)
        .flatMap(({ arcs, answers }) => columnsOf(search).map((object) => ({ object, index: arcs, answers }))),
    )
    .filter(({ object, answers }) => !answers.has(object));
  const found = await getInstances(link, cells);
  cells.forEach(({ object, answers }, at) => answers.set(object, found[at] ?? null));
}
