// What is watched by its sequence number, and by the history rows that the number indexes.
import type { EventPayload } from "../../events/event.ts";
import type { Poll } from "../../events/poll.ts";
import { readUncached } from "../../fleet/uncached.ts";
import type { MibObject } from "../protocol/object.ts";
import { autonomousEvent, thresholdCrossing } from "../protocol/objects/histories.ts";
import { following, sequences, stepsBetween, type SequenceName } from "../protocol/objects/sequences.ts";
import type { ChangeNotices } from "./change-notices.ts";
import { provisioningTables, type HistoryKind } from "./kinds.ts";
import { recordChangesOf } from "./record-changes.ts";

/** In SNMPv1 each missing row costs a round trip, so rows are asked for a few at a time, newest first. */
const ROWS_AT_ONCE = 8;
const MAX_ROWS = 256;

interface Part {
  boot: number;
  number: number;
  /** When the poll that saw the number began. Missing from the baselines of an earlier release. */
  at?: number;
}

interface Move {
  from: number;
  steps: number;
  /** The baseline's part, if the agent has counted on from it without a restart. */
  since?: Part;
  keep(): void;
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
function moveOf(poll: Poll, name: SequenceName): Move | undefined {
  const [was, number, boot] = [poll.was<Part>(name), poll.number(sequences[name]), poll.boot.id];
  if (number === null || (was?.boot === boot && was.number === number)) return undefined;
  const since = was?.boot === boot ? was : undefined;
  const from = since?.number ?? (!was || poll.boot.joined ? number : 0);
  const keep = (): void => poll.keep<Part>(name, { boot, number, at: poll.now });
  return { from, steps: stepsBetween(from, number), since, keep };
}

/** The tables go side by side, so that their rows share a GET. */
export async function pollProvisioning(poll: Poll, notices: ChangeNotices): Promise<void> {
  const events = provisioningTables.map(async (table): Promise<EventPayload[]> => {
    const move = moveOf(poll, table);
    move?.keep();
    if (!move?.steps) return [];
    // A restart takes with it the rows of any changes before it.
    const changes = move.since && (await recordChangesOf(poll, table, move.since, move.steps, notices));
    return [{ kind: "PROVISIONING_CHANGED", table, ...(changes && { changes }) }];
  });
  poll.found.push(...(await Promise.all(events)).flat());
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
      const row = await readUncached(poll.view, { object: column, index: [number] });
      return row ? [{ kind, number, raw: row.toString("hex") }] : [];
    });
    found.push(...(await Promise.all(rows)).flat());
  }
  move.keep();
  if (found.length < move.steps) poll.found.push({ kind: "EVENTS_MISSED", of: kind, count: move.steps - found.length });
  poll.found.push(...found.reverse());
}
