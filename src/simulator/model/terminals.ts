import { baudRates, serialDevices } from "../../umc/codes.ts";
import { columnsOf, terminalInfoTable, type TerminalInfoRow } from "../../umc/tables.ts";
import { varbindOf } from "./change-log.ts";
import type { System } from "./system.ts";
import { existing } from "./tables.ts";

export function unusedTerminal(terminal: number): TerminalInfoRow {
  return { terminal, name: "", serialDevice: serialDevices.OTHER, baudRate: baudRates.AUTO, newTerminal: terminal };
}

export function changeTerminal({ tables, log }: System, terminal: number, change: Partial<TerminalInfoRow>): void {
  const row = Object.assign(existing(tables.terminalInfo, "terminal", [terminal]), change);
  log.move("terminalInfo", undefined, [
    varbindOf(terminalInfoTable.first, [terminal], terminal),
    ...columnsOf(terminalInfoTable).map(([key, column]) => varbindOf(column, [terminal], row[key])),
  ]);
}
