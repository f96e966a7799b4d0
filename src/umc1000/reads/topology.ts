import type { DeviceView } from "../../fleet/device-view.ts";
import { slotLabel, type SlotPlace } from "../protocol/place.ts";
import type { ShelfSpanRow, TerminalSpanRow } from "../protocol/tables.ts";
import { ByTerminal } from "./by-terminal.ts";
import { EVERY_TERMINAL, links, shelfSpans, terminalSpans } from "./tables.ts";
import { requireReach, type Terminal } from "./terminals.ts";

export type SpanKind = "TERMINAL" | "SHELF";

export interface SpanEnd extends SlotPlace {
  system: DeviceView;
}

export interface Span {
  kind: SpanKind;
  near: SpanEnd;
  far: SpanEnd;
}

export interface Link {
  upstream: Terminal;
  downstream: Terminal;
}

const shelfSpanRows = new ByTerminal(shelfSpans, 0);

export function spanOf(system: DeviceView, row: TerminalSpanRow | ShelfSpanRow): Span {
  const { terminal, shelf, slot } = row;
  const between = "farTerminal" in row;
  return {
    kind: between ? "TERMINAL" : "SHELF",
    near: { system, terminal, shelf, slot },
    far: { system, terminal: between ? row.farTerminal : terminal, shelf: row.farShelf, slot: row.farSlot },
  };
}

function spansFrom(system: DeviceView, rows: (TerminalSpanRow | ShelfSpanRow)[]): Span[] {
  system.context.countListRows(rows.length);
  return rows.map((row) => spanOf(system, row));
}

export async function spansOf(system: DeviceView, kind?: SpanKind | null): Promise<Span[]> {
  const [between, within] = await Promise.all([
    kind === "SHELF" ? [] : system.read(terminalSpans, EVERY_TERMINAL),
    kind === "TERMINAL" ? [] : shelfSpanRows.all(system),
  ]);
  return spansFrom(system, [...between, ...within]);
}

/** The spans with an end in this terminal. */
export async function spansAt(place: Terminal, kind?: SpanKind | null): Promise<Span[]> {
  const { system, terminal } = place;
  const [between, within] = await Promise.all([
    kind === "SHELF" ? [] : system.read(terminalSpans, EVERY_TERMINAL),
    kind === "TERMINAL" ? [] : shelfSpanRows.of(system, terminal),
  ]);
  const rows = [...between.filter((row) => row.terminal === terminal || row.farTerminal === terminal), ...within];
  if (rows.length === 0) await requireReach(place, "its spans");
  return spansFrom(system, rows);
}

export async function findSpan(system: DeviceView, kind: SpanKind, near: SlotPlace): Promise<Span | null> {
  const spans = await spansAt({ system, terminal: near.terminal }, kind);
  return spans.find((span) => slotLabel(span.near) === slotLabel(near)) ?? null;
}

export async function linksOf(system: DeviceView): Promise<Link[]> {
  const rows = await system.read(links, EVERY_TERMINAL);
  system.context.countListRows(rows.length);
  return rows.map(({ a, b }) => ({ upstream: { system, terminal: a }, downstream: { system, terminal: b } }));
}

export async function upstreamOf(place: Terminal): Promise<Terminal | null> {
  const { system, terminal } = place;
  const link = (await system.read(links, EVERY_TERMINAL)).find(({ b }) => b === terminal);
  if (!link) await requireReach(place, "its links");
  return link ? { system, terminal: link.a } : null;
}

export async function downstreamOf(place: Terminal): Promise<Terminal[]> {
  const { system, terminal } = place;
  const found = (await system.read(links, EVERY_TERMINAL)).filter(({ a }) => a === terminal);
  if (found.length === 0) await requireReach(place, "its links");
  return found.map(({ b }) => ({ system, terminal: b }));
}
