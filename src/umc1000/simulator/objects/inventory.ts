// The plain tables of the equipment, its topology and its alarms.
import type { Branch } from "../../../simulator/object-tree.ts";
import type { Rows } from "../../../simulator/rows.ts";
import { encode } from "../../protocol/codec.ts";
import { alarmDetails, alarmRecord, alarmText, alarmTl1 } from "../../protocol/objects/alarms.ts";
import { pluginColumns, pluginName, shelfColumns } from "../../protocol/objects/inventory.ts";
import { alarmSequence } from "../../protocol/objects/sequences.ts";
import * as described from "../../protocol/tables.ts";
import { alarmOccurrence, alarmTableSequence } from "../../protocol/traps.ts";
import { spelt } from "../firmware.ts";
import { alarmKinds } from "../model/alarm-kinds.ts";
import { occurrenceIndexOf } from "../model/alarms.ts";
import { agentTypeNames } from "../model/hardware.ts";
import type { System } from "../model/system.ts";
import { column, fieldColumns, indexColumns, keyed, scalar, type Served } from "./branches.ts";

function plain<Row, Held extends Row>(table: described.Table<Row>, rows: Rows<Held>): Branch[] {
  return [...indexColumns(table.first, rows, table.index.length), ...fieldColumns<Row, Held>(table.columns, rows)];
}

export function inventoryBranches({ tables, log, firmware }: System): Branch[] {
  const { terminals, shelves, plugins, alarms } = tables;
  const names = (object: Served<string>, nameOf: (code: number) => string | undefined): Branch =>
    keyed(object, ([code = -1, ...more]) => {
      const found = more.length === 0 ? nameOf(code) : undefined;
      return found && spelt(found, firmware);
    });

  return [
    ...plain(described.shelfTable, shelves),
    ...indexColumns(shelfColumns.serialNumber, shelves, 2),
    ...fieldColumns(shelfColumns, shelves),
    ...plain(described.pluginTable, plugins),
    ...indexColumns(pluginColumns.status, plugins, 3),
    ...fieldColumns(pluginColumns, plugins),
    ...plain(described.terminalStatusTable, terminals),
    ...plain(described.terminalSpanTable, tables.terminalSpans),
    ...plain(described.shelfSpanTable, tables.shelfSpans),
    ...plain(described.linkTable, tables.links),
    ...plain(described.acoLinkTable, tables.acoLinks),

    scalar(alarmTableSequence, () => 0),
    ...indexColumns(alarmSequence, terminals, 1),
    column(alarmSequence, terminals, ({ terminal }) => log.alarmNumber(terminal)),
    ...indexColumns(alarmDetails, alarms, 1),
    column(alarmOccurrence, alarms, occurrenceIndexOf),
    column(alarmTl1, alarms, ({ tl1 }) => tl1),
    column(alarmDetails, alarms, (alarm) => encode(alarmRecord, alarm)),

    names(pluginName, (type) => agentTypeNames[type]),
    names(alarmText, (number) => alarmKinds[number]?.text),
  ];
}
