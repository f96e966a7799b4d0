import { sequences } from "../protocol/objects/sequences.ts";
import { slotLabel } from "../protocol/place.ts";
import type { PluginRow, ShelfRow, ShelfSpanRow, TerminalSpanRow } from "../protocol/tables.ts";
import * as subjects from "../reads/tables.ts";
import type { Happening } from "./kinds.ts";
import { isOverdue, rowDifference, type KeptRows } from "./row-difference.ts";
import type { Survey } from "../../events/poll.ts";
import type { Sight } from "./terminal-changes.ts";

type Placed = { terminal: number; farTerminal?: number };

export interface Equipment<Row extends Placed> {
  name: "shelves" | "plugins" | "terminalSpans" | "shelfSpans";
  subject: subjects.TableSubject<Row>;
  /** A row whose key changes has been removed, and another added. */
  key(row: Row): string;
  /** No working terminal is without such a row, so one that shows none is out of sight, whatever its status says. */
  inEveryTerminal?: boolean;
  added(row: Row): Happening;
  removed(row: Row): Happening;
}

interface Part<Row> extends KeptRows<Row> {
  mark: string | null;
  /** Terminals that had rows and now show none. */
  blank: number[];
  /** Terminals that have been out of sight since the watch began. What they hold when they appear is not new. */
  unseen: number[];
}

export const shelves: Equipment<ShelfRow> = {
  name: "shelves",
  subject: subjects.shelves,
  key: ({ terminal, shelf, type }) => `${terminal}-${shelf} ${type}`,
  inEveryTerminal: true,
  added: (row) => ({ kind: "SHELF_ADDED", row }),
  removed: (row) => ({ kind: "SHELF_REMOVED", row }),
};

export const plugins: Equipment<PluginRow> = {
  name: "plugins",
  subject: subjects.plugins,
  key: (row) => `${slotLabel(row)} ${row.type}`,
  inEveryTerminal: true,
  added: (row) => ({ kind: "PLUGIN_INSERTED", row }),
  removed: (row) => ({ kind: "PLUGIN_REMOVED", row }),
};

export const spans = (["terminalSpans", "shelfSpans"] as const).map(
  (name): Equipment<TerminalSpanRow | ShelfSpanRow> => ({
    name,
    subject: subjects[name],
    key: (row) => `${slotLabel(row)} ${(row as Placed).farTerminal ?? row.terminal}-${row.farShelf}-${row.farSlot}`,
    added: (row) => ({ kind: "SPAN_ADDED", row }),
    removed: (row) => ({ kind: "SPAN_REMOVED", row }),
  }),
);

/** Gives the terminals that this table shows to be out of sight. */
export async function surveyEquipment<Row extends Placed>(
  survey: Survey,
  table: Equipment<Row>,
  { statuses, hidden }: Sight,
): Promise<number[]> {
  const was = survey.was<Part<Row>>(table.name);
  const terminals = [...statuses.keys()];
  const mark = survey.mark(survey.number(sequences[table.name]), survey.number(sequences.aco), terminals, [...hidden]);
  if (mark && was?.mark === mark && !isOverdue(survey, was)) return was.blank;

  const shown = await survey.view.read(table.subject, subjects.EVERY_TERMINAL);
  const [showing, had] = [shown, was?.rows ?? []].map((rows) => new Set(rows.map(({ terminal }) => terminal)));
  const empty = table.inEveryTerminal ? terminals.filter((terminal) => !showing?.has(terminal)) : [];
  const dark = new Set([...hidden, ...empty]);
  const { added, removed, kept } = rowDifference(survey, was, shown, (row) => table.key(row), touching(dark));

  const blank = empty.filter((terminal) => had?.has(terminal));
  const unseen = (was?.unseen ?? [...dark]).filter((terminal) => dark.has(terminal));
  survey.keep<Part<Row>>(table.name, { mark, ...kept, blank, unseen });
  if (!was) return blank;
  const wasUnseen = touching(new Set(was.unseen));
  for (const row of removed) survey.found.push(table.removed(row));
  for (const row of added) if (!wasUnseen(row)) survey.found.push(table.added(row));
  return blank;
}

function touching(terminals: ReadonlySet<number>): (row: Placed) => boolean {
  return ({ terminal, farTerminal = terminal }) => terminals.has(terminal) || terminals.has(farTerminal);
}
