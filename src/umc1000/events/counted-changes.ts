// What is watched by its sequence number alone, or by the history rows that the number indexes.
import type { MibObject } from "../protocol/object.ts";
import { autonomousEvent, thresholdCrossing } from "../protocol/objects/histories.ts";
import { following, sequences, stepsBetween, type SequenceName } from "../protocol/objects/sequences.ts";
import { readObject } from "../../fleet/objects.ts";
import { provisioningTables, type Happening, type HistoryKind } from "./kinds.ts";
import type { Survey } from "../../events/poll.ts";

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
function moveOf(survey: Survey, name: SequenceName): { from: number; steps: number; keep(): void } | undefined {
  const [was, number, boot] = [survey.was<Part>(name), survey.number(sequences[name]), survey.boot.id];
  if (number === null || (was?.boot === boot && was.number === number)) return undefined;
  const from = was?.boot === boot ? was.number : !was || survey.boot.joined ? number : 0;
  return { from, steps: stepsBetween(from, number), keep: () => survey.keep<Part>(name, { boot, number }) };
}

export function surveyProvisioning(survey: Survey): void {
  for (const table of provisioningTables) {
    const move = moveOf(survey, table);
    move?.keep();
    if (move?.steps) survey.found.push({ kind: "PROVISIONING_CHANGED", table });
  }
}

export async function surveyHistory(survey: Survey, { name, kind, column }: History): Promise<void> {
  const move = moveOf(survey, name);
  if (!move) return;
  const wanted = Array.from({ length: Math.min(move.steps, MAX_ROWS) }, (_, back) =>
    following(move.from, move.steps - back),
  );
  const found: Happening[] = [];
  for (let at = 0; at < wanted.length && found.length === at; at += ROWS_AT_ONCE) {
    const rows = wanted.slice(at, at + ROWS_AT_ONCE).map(async (number) => {
      const row = await readObject(survey.view, { object: column, index: [number] });
      return row ? [{ kind, number, raw: row.toString("hex") }] : [];
    });
    found.push(...(await Promise.all(rows)).flat());
  }
  move.keep();
  if (found.length < move.steps)
    survey.found.push({ kind: "EVENTS_MISSED", of: kind, count: move.steps - found.length });
  survey.found.push(...found.reverse());
}
