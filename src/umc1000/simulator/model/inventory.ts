// Changes to the equipment, each with the sequence numbers and history rows that the MIB gives it.
import { encode, type Codec } from "../../protocol/codec.ts";
import { pluginStatuses } from "../../protocol/codes.ts";
import type { SlotPlace } from "../../protocol/place.ts";
import {
  pluginTable,
  shelfSpanTable,
  shelfTable,
  terminalSpanTable,
  type ShelfSpanRow,
  type TerminalSpanRow,
} from "../../protocol/tables.ts";
import { updateStatuses } from "./alarms.ts";
import { DELETED, UPDATED } from "./change-log.ts";
import type { State } from "./state.ts";
import { existing, type Plugin, type Shelf } from "./tables.ts";

function additions<Row>(table: { additions?: { record: Codec<Row> } }, rows: Row[]): Buffer[] {
  const record = table.additions?.record;
  return record ? rows.map((row) => encode(record, row)) : [];
}

export function announceShelves({ log }: Pick<State, "log">, added: Shelf[]): void {
  log.moveFor("shelves", additions(shelfTable, added));
}

export function announcePlugins({ log }: Pick<State, "log">, added: Plugin[]): void {
  log.moveFor("plugins", additions(pluginTable, added));
}

function announceSpans(
  { log }: Pick<State, "log">,
  action: number,
  terminals: TerminalSpanRow[],
  shelves: ShelfSpanRow[],
): void {
  const records = <Row>(codec: Codec<Row>, rows: Row[]): Buffer[] =>
    rows.map((row) => Buffer.from([action, ...encode(codec, row)]));
  log.moveFor("terminalSpans", records(terminalSpanTable.dump.record, terminals));
  log.moveFor("shelfSpans", records(shelfSpanTable.dump.record, shelves));
}

/** Takes out the cards, and the spans that end at them. Gives whether there were any. */
export function removePlugins(system: State, at: (place: SlotPlace) => boolean): boolean {
  const { plugins, terminalSpans, shelfSpans } = system.tables;
  announceSpans(
    system,
    DELETED,
    terminalSpans.remove(
      (span) => at(span) || at({ terminal: span.farTerminal, shelf: span.farShelf, slot: span.farSlot }),
    ),
    shelfSpans.remove((span) => at(span) || at({ terminal: span.terminal, shelf: span.farShelf, slot: span.farSlot })),
  );
  return plugins.remove(at).length > 0;
}

export function setReachable(system: State, terminal: number, reachable: boolean): void {
  const { tables, log } = system;
  if (terminal === 1) throw new Error("Terminal 1 holds the agent. Set agent.down to lose it");
  existing(tables.terminals, "terminal", [terminal]).linked = reachable;

  const before = tables.cutOff;
  tables.cutOff = new Set(tables.terminals.all.filter(({ linked }) => !linked).map((row) => row.terminal));
  for (const parent of tables.cutOff) for (const { a, b } of tables.links.all) if (a === parent) tables.cutOff.add(b);
  const moved = (row: { terminal: number }): boolean => before.has(row.terminal) !== tables.cutOff.has(row.terminal);
  if (!tables.terminals.all.some(moved)) return;

  log.move("links");
  const terminalSpans = tables.terminalSpans.all.filter(({ farTerminal }) => moved({ terminal: farTerminal }));
  announceSpans(system, reachable ? UPDATED : DELETED, terminalSpans, tables.shelfSpans.all.filter(moved));
  if (reachable) announceShelves(system, tables.shelves.all.filter(moved));
  else log.move("shelves");
  if (system.firmware.hidesUnreachableCards) {
    if (reachable) announcePlugins(system, tables.plugins.all.filter(moved));
    else log.move("plugins");
  }
  updateStatuses(system);
}

/** The system relearns what it holds, and forgets the missing cards. Only the ACO's own number says so. */
export function aco(system: State): void {
  const { tables, log } = system;
  const missing = new Set<SlotPlace>(tables.plugins.all.filter(({ status }) => status === pluginStatuses.MISSING));
  removePlugins(system, (place) => missing.has(tables.plugin(place) ?? place));
  tables.acoLinks.all = tables.links.shown.map(({ a, b }) => ({ a: Math.min(a, b), b: Math.max(a, b) }));
  tables.acoLinks.sort();
  log.numbers.acoLinks = log.numbers.links;
  log.move("aco");
}
