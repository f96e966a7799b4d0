// How the UMC1000's dumped tables are kept current.
import { badAnswer, type GatewayError } from "../../errors.ts";
import type { Oid } from "../../snmp/oid.ts";
import { instanceOf, type MibObject } from "../protocol/object.ts";
import { sequences } from "../protocol/objects/sequences.ts";
import { applyAdditions, readTable } from "../protocol/read-table.ts";
import * as tables from "../protocol/tables.ts";
import type { Subject } from "../../fleet/cache/resource.ts";

export function numbersOf(...objects: MibObject<number>[]): Oid[] {
  return objects.map((object) => instanceOf(object).oid);
}

/** Asked for from the first check on, since nearly every query comes to need some of them. */
export const usualSequences = numbersOf(
  sequences.aco,
  sequences.shelves,
  sequences.plugins,
  sequences.terminalStatus,
  sequences.terminalInfo,
  sequences.links,
);

export const EVERY_TERMINAL = 0;

/** Its key is a terminal, or `EVERY_TERMINAL`. */
export type TableSubject<Row> = Subject<number, Row[]>;

function tableSubject<Row>(table: tables.Table<Row>): TableSubject<Row> {
  // An ACO makes the system forget missing equipment, which no history row tells of.
  const numbers = numbersOf(table.sequence, sequences.aco);
  return {
    id: (terminal) => `${table.name}/${terminal}`,
    topic: () => table.name,
    provedBy: () => numbers,
    recheck: "exact",
    batch: 8,
    async read(agent, terminals) {
      const rows: (Row[] | GatewayError)[] = [];
      for (const terminal of terminals) rows.push(await readTable(agent, table, terminal).catch(badAnswer));
      return rows;
    },
    catchUp: (agent, terminal, rows, moved) => applyAdditions(agent, table, terminal, rows, moved),
  };
}

export const terminalStatuses = tableSubject(tables.terminalStatusTable);
export const shelves = tableSubject(tables.shelfTable);
export const plugins = tableSubject(tables.pluginTable);
export const terminalSpans = tableSubject(tables.terminalSpanTable);
export const shelfSpans = tableSubject(tables.shelfSpanTable);
export const links = tableSubject(tables.linkTable);
export const acoLinks = tableSubject(tables.acoLinkTable);
