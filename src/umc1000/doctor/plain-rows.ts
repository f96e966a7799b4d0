import type { DeviceReader } from "../../doctor/device-reader.ts";
import { GatewayError } from "../../errors.ts";
import { readObjects } from "../../snmp/objects.ts";
import { readTable } from "../protocol/read-table.ts";
import * as tables from "../protocol/tables.ts";

/** The tables whose dumps the MIB documents, in the order of the dumps' numbers. */
export const dumpedTables = [
  tables.shelfTable,
  tables.pluginTable,
  tables.terminalInfoTable,
  tables.terminalSpanTable,
  tables.acoLinkTable,
  tables.linkTable,
  tables.terminalStatusTable,
  tables.shelfSpanTable,
] as unknown as tables.Table<Record<string, number>>[];

/** False for a table that borders on a dangerous object, unless a GET finds a row at which a walk will stop. */
export async function isSafeToWalk<Row>(reader: DeviceReader, table: tables.Table<Row>): Promise<boolean> {
  if (!table.bordersOnDanger) return true;
  const rows = await reader.connection.run((agent) => readTable(agent, table, 0));
  const cells = await readObjects(
    reader.agent.link,
    rows.map((row) => ({ object: table.first, index: tables.indexOf(table, row) })),
  );
  return cells.some((cell) => cell !== null && !(cell instanceof GatewayError));
}
