import type { EventPayload } from "../../events/event.ts";
import type { Poll } from "../../events/poll.ts";
import { sequences } from "../protocol/objects/sequences.ts";
import { slotLabel } from "../protocol/place.ts";
import type { PluginRow, ShelfRow, ShelfSpanRow, TerminalSpanRow } from "../protocol/tables.ts";
import * as resources from "../reads/tables.ts";
import { isOverdue, rowDifference, type KeptRows } from "./row-difference.ts";
import type { Visibility } from "./terminal-changes.ts";

type Placed = { terminal: number; farTerminal?: number };

export interface Equipment<Row extends Placed> {
  name: "shelves" | "plugins" | "terminalSpans" | "shelfSpans";
  resource: resources.TableResource<Row>;
  /** A row whose key changes has been removed, and another added. */
  key(row: Row): string;
  /** No working terminal is without such a row, so one that shows none is out of sight, whatever its status says. */
  inEveryTerminal?: boolean;
  added(row: Row): EventPayload;
  removed(row: Row): EventPayload;
}

interface Part<Row> extends KeptRows<Row> {
  mark: string | null;
  /** Terminals that had rows and now show none. */
  blank: number[];
  /** Terminals that have been out of sight since the first poll. What they hold when they appear is not new. */
  unseen: number[];
}

export const shelves: Equipment<ShelfRow> = {
  name: "shelves",
  resource: resources.shelves,
  key: ({ terminal, shelf, type }) => `${terminal}-${shelf} ${type}`,
  inEveryTerminal: true,
  added: (row) => ({ kind: "SHELF_ADDED", row }),
  removed: (row) => ({ kind: "SHELF_REMOVED", row }),
};

export const plugins: Equipment<PluginRow> = {
  name: "plugins",
  resource: resources.plugins,
  key: (row) => `${slotLabel(row)} ${row.type}`,
  inEveryTerminal: true,
  added: (row) => ({ kind: "PLUGIN_INSERTED", row }),
  removed: (row) => ({ kind: "PLUGIN_REMOVED", row }),
};

export const spans = (["terminalSpans", "shelfSpans"] as const).map(
  (name): Equipment<TerminalSpanRow | ShelfSpanRow> => ({
    name,
    resource: resources[name],
    key: (row) => `${slotLabel(row)} ${(row as Placed).farTerminal ?? row.terminal}-${row.farShelf}-${row.farSlot}`,
    added: (row) => ({ kind: "SPAN_ADDED", row }),
    removed: (row) => ({ kind: "SPAN_REMOVED", row }),
  }),
);

/** Gives the terminals that this table shows to be out of sight. */
export async function pollEquipment<Row extends Placed>(
  poll: Poll,
  table: Equipment<Row>,
  { statuses, hidden }: Visibility,
): Promise<number[]> {
  const was = poll.was<Part<Row>>(table.name);
  const terminals = [...statuses.keys()];
  const mark = poll.mark(poll.number(sequences[table.name]), poll.number(sequences.aco), terminals, [...hidden]);
  if (mark && was?.mark === mark && !isOverdue(poll, was)) return was.blank;

  const shown = await poll.view.read(table.resource, resources.EVERY_TERMINAL);
  const [showing, had] = [shown, was?.rows ?? []].map((rows) => new Set(rows.map(({ terminal }) => terminal)));
  const empty = table.inEveryTerminal ? terminals.filter((terminal) => !showing?.has(terminal)) : [];
  const dark = new Set([...hidden, ...empty]);
  const { added, removed, kept } = rowDifference(poll, was, shown, (row) => table.key(row), touching(dark));

  const blank = empty.filter((terminal) => had?.has(terminal));
  const unseen = (was?.unseen ?? [...dark]).filter((terminal) => dark.has(terminal));
  poll.keep<Part<Row>>(table.name, { mark, ...kept, blank, unseen });
  if (!was) return blank;
  const wasUnseen = touching(new Set(was.unseen));
  for (const row of removed) poll.found.push(table.removed(row));
  for (const row of added) if (!wasUnseen(row)) poll.found.push(table.added(row));
  return blank;
}

function touching(terminals: ReadonlySet<number>): (row: Placed) => boolean {
  return ({ terminal, farTerminal = terminal }) => terminals.has(terminal) || terminals.has(farTerminal);
}
