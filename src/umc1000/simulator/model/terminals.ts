import { baudRates, serialDevices } from "../../protocol/codes.ts";
import { columnsOf, terminalInfoTable, type TerminalInfoRow } from "../../protocol/tables.ts";
import { varbindOf } from "./change-log.ts";
import type { State } from "./state.ts";
import { existing } from "./tables.ts";

export function unusedTerminal(terminal: number): TerminalInfoRow {
  return { terminal, name: "", serialDevice: serialDevices.OTHER, baudRate: baudRates.AUTO, newTerminal: terminal };
}

export function changeTerminal(
  { tables, log }: Pick<State, "tables" | "log">,
  terminal: number,
  change: Partial<TerminalInfoRow>,
): void {
  const row = Object.assign(existing(tables.terminalInfo, "terminal", [terminal]), change);
  log.move("terminalInfo", undefined, [
    varbindOf(terminalInfoTable.first, [terminal], terminal),
    ...columnsOf(terminalInfoTable).map(([key, column]) => varbindOf(column, [terminal], row[key])),
  ]);
}

/** Moves a terminal and its equipment to a free number. Its cross-connects keep the old one, as the MIB warns. */
export function renumberTerminal(system: Pick<State, "tables" | "log">, from: number, to: number): void {
  const { tables, log } = system;
  const moved = (terminal: number): number => (terminal === from ? to : terminal);
  tables.terminalInfo.remove(({ terminal }) => terminal === to);
  const { terminalInfo, terminals, shelves, plugins, terminalSpans, shelfSpans, alarms, links } = tables;
  const owned = [terminalInfo, terminals, shelves, plugins, terminalSpans, shelfSpans, alarms];
  for (const rows of owned) for (const row of rows.all) row.terminal = moved(row.terminal);
  for (const span of terminalSpans.all) span.farTerminal = moved(span.farTerminal);
  for (const link of links.all) Object.assign(link, { a: moved(link.a), b: moved(link.b) });
  for (const alarm of alarms.all) alarm.location &&= { ...alarm.location, terminal: alarm.terminal };
  for (const rows of [...owned, links]) rows.sort();
  terminalInfo.put(unusedTerminal(from));

  changeTerminal(system, to, { newTerminal: to });
  for (const name of ["terminalStatus", "links", "terminalSpans", "shelfSpans", "shelves", "plugins"] as const)
    log.move(name);
  log.moveAlarms(from);
  log.moveAlarms(to);
}
