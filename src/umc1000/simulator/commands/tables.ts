// Commands 1 to 4.
import { getActiveTerminals, getAllSequenceNumbers, getDatabaseDumpPort } from "../../protocol/commands/agent.ts";
import { MAX_FRAGMENT_BYTES } from "../../protocol/fragment.ts";
import { provisioningTables } from "../../protocol/objects/provisioning.ts";
import * as described from "../../protocol/tables.ts";
import { spelt } from "../firmware.ts";
import { tableNames } from "../model/database.ts";
import type { System } from "../model/system.ts";
import { sendAllSequenceNumbers } from "../objects/sequences.ts";
import { handle, type Handler } from "./handler.ts";

function dump<Row extends object>(table: described.Table<Row>, rows: (system: System) => NoInfer<Row>[]): Handler {
  return handle(table.dump, (system, { terminal }) =>
    rows(system).filter((row) => terminal === 0 || ("terminal" in row && row.terminal === terminal)),
  );
}

/** In a dump a name has at least one octet. */
function named<Row extends { name: string }>(rows: Row[], { firmware }: System): Row[] {
  return rows.map((row) => ({ ...row, name: spelt(row.name, firmware) || "\0" }));
}

/** What a fragment holds beside its version, its count and one length. */
const MAX_RECORD_BYTES = MAX_FRAGMENT_BYTES - 3;

const provisioningDumps = tableNames.flatMap((name) => {
  const command = provisioningTables[name].dump;
  const records = ({ database }: System): Buffer[] =>
    database.records[name].all.map(({ index, data }) => Buffer.concat([index, data]).subarray(0, MAX_RECORD_BYTES));
  return command ? [handle(command, records)] : [];
});

export const tableCommands: Handler[] = [
  ...provisioningDumps,
  dump(described.shelfTable, (system) => system.shelves),
  dump(described.pluginTable, (system) => system.plugins),
  dump(described.terminalInfoTable, (system) => named(system.tables.terminalInfo.all, system)),
  dump(described.terminalStatusTable, (system) => system.terminals),
  dump(described.terminalSpanTable, (system) => system.spans),
  dump(described.shelfSpanTable, (system) => system.shelfSpans),
  dump(described.linkTable, (system) => system.links),
  dump(described.acoLinkTable, (system) => system.tables.acoLinks.all),
  handle(getAllSequenceNumbers, (system) => {
    const numbers = system.log.all();
    sendAllSequenceNumbers(system);
    return [numbers];
  }),
  handle(getActiveTerminals, (system) => named(system.terminals, system)),
  handle(getDatabaseDumpPort, () => [{ port: 5001 }]),
];
