// How the UMC1000's dumped tables are kept current.
import { badAnswer, type GatewayError } from "../../errors.ts";
import type { CachedResource } from "../../fleet/cache/resource.ts";
import { instanceOf } from "../../snmp/objects.ts";
import type { Oid } from "../../snmp/oid.ts";
import type { MibObject } from "../protocol/object.ts";
import { sequences } from "../protocol/objects/sequences.ts";
import { applyAdditions, readTable } from "../protocol/read-table.ts";
import * as tables from "../protocol/tables.ts";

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
export type TableResource<Row> = CachedResource<number, Row[]>;

function tableResource<Row>(table: tables.Table<Row>): TableResource<Row> {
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

export const terminalStatuses = tableResource(tables.terminalStatusTable);
export const shelves = tableResource(tables.shelfTable);
export const plugins = tableResource(tables.pluginTable);
export const terminalSpans = tableResource(tables.terminalSpanTable);
export const shelfSpans = tableResource(tables.shelfSpanTable);
export const links = tableResource(tables.linkTable);
export const acoLinks = tableResource(tables.acoLinkTable);
