// What is watched by its sequence number alone, or by the history rows that the number indexes.
import type { EventPayload } from "../../events/event.ts";
import type { Poll } from "../../events/poll.ts";
import { readObject } from "../../fleet/objects.ts";
import type { MibObject } from "../protocol/object.ts";
import { autonomousEvent, thresholdCrossing } from "../protocol/objects/histories.ts";
import { following, sequences, stepsBetween, type SequenceName } from "../protocol/objects/sequences.ts";
import { provisioningTables, type HistoryKind } from "./kinds.ts";

/** In SNMPv1 each missing row costs a round trip, so rows are asked for a few at a time, newest first. */
const ROWS_AT_ONCE = 8;
const MAX_ROWS = 256;

interface Part {
  boot: number;
  number: number;
}

export interface History {
  name: SequenceName;
  kind: HistoryKind;
  column: MibObject<Buffer>;
}

export const histories: History[] = [
  { name: "thresholdCrossings", kind: "THRESHOLD_CROSSED", column: thresholdCrossing },
  { name: "autonomousEvents", kind: "AUTONOMOUS_EVENT", column: autonomousEvent },
];

/** How far a number has moved since the baseline, and the step that puts that in the baseline. */
function moveOf(poll: Poll, name: SequenceName): { from: number; steps: number; keep(): void } | undefined {
  const [was, number, boot] = [poll.was<Part>(name), poll.number(sequences[name]), poll.boot.id];
  if (number === null || (was?.boot === boot && was.number === number)) return undefined;
  const from = was?.boot === boot ? was.number : !was || poll.boot.joined ? number : 0;
  return { from, steps: stepsBetween(from, number), keep: () => poll.keep<Part>(name, { boot, number }) };
}

export function pollProvisioning(poll: Poll): void {
  for (const table of provisioningTables) {
    const move = moveOf(poll, table);
    move?.keep();
    if (move?.steps) poll.found.push({ kind: "PROVISIONING_CHANGED", table });
  }
}

export async function pollHistory(poll: Poll, { name, kind, column }: History): Promise<void> {
  const move = moveOf(poll, name);
  if (!move) return;
  const wanted = Array.from({ length: Math.min(move.steps, MAX_ROWS) }, (_, back) =>
    following(move.from, move.steps - back),
  );
  const found: EventPayload[] = [];
  for (let at = 0; at < wanted.length && found.length === at; at += ROWS_AT_ONCE) {
    const rows = wanted.slice(at, at + ROWS_AT_ONCE).map(async (number) => {
      const row = await readObject(poll.view, { object: column, index: [number] });
      return row ? [{ kind, number, raw: row.toString("hex") }] : [];
    });
    found.push(...(await Promise.all(rows)).flat());
  }
  move.keep();
  if (found.length < move.steps) poll.found.push({ kind: "EVENTS_MISSED", of: kind, count: move.steps - found.length });
  poll.found.push(...found.reverse());
}
