import { terminalStatuses } from "../protocol/codes.ts";
import { sequences } from "../protocol/objects/sequences.ts";
import type { TerminalStatusRow } from "../protocol/tables.ts";
import { statusRows } from "../reads/terminals.ts";
import { isOverdue, rowDifference, type KeptRows } from "./row-difference.ts";
import type { Survey } from "../../events/poll.ts";

const PART = "terminals";

interface Part extends KeptRows<TerminalStatusRow> {
  mark: string | null;
}

/** Which terminals a system has, and which of them its agent's tables say nothing true about. */
export interface Sight {
  statuses: ReadonlyMap<number, number>;
  hidden: ReadonlySet<number>;
}

/** By the baseline, or with `latest` by what this look has added to it. */
export function sightOf(survey: Survey, latest: boolean): Sight | undefined {
  const part = ((latest && survey.changed[PART]) || survey.was(PART)) as Part | undefined;
  if (!part) return undefined;
  const unreachable = part.rows.filter(({ status }) => status === terminalStatuses.UNREACHABLE);
  return {
    statuses: new Map(part.rows.map(({ terminal, status }) => [terminal, status])),
    hidden: new Set([...unreachable.map(({ terminal }) => terminal), ...part.awaited.map(Number)]),
  };
}

export async function surveyTerminals(survey: Survey): Promise<void> {
  const was = survey.was<Part>(PART);
  const mark = survey.mark(survey.number(sequences.terminalStatus), survey.number(sequences.aco));
  if (mark && was?.mark === mark && !isOverdue(survey, was)) return;

  const shown = await statusRows(survey.view);
  // Every system has the terminal that its agent is in.
  if (shown.length === 0) throw survey.view.error("BAD_DEVICE_DATA", "The agent lists no terminal");
  survey.keep<Part>(PART, { mark, ...rowDifference(survey, was, shown, ({ terminal }) => String(terminal)).kept });
  for (const { terminal, status } of was ? shown : []) {
    const from = was?.rows.find((row) => row.terminal === terminal)?.status ?? null;
    if (from !== status) survey.found.push({ kind: "TERMINAL_STATUS_CHANGED", terminal, from, to: status });
  }
}
