import type { Poll } from "../../events/poll.ts";
import { terminalStatuses } from "../protocol/codes.ts";
import { sequences } from "../protocol/objects/sequences.ts";
import type { TerminalStatusRow } from "../protocol/tables.ts";
import { statusRows } from "../reads/terminals.ts";
import { isOverdue, rowDifference, type KeptRows } from "./row-difference.ts";

const PART = "terminals";

interface Part extends KeptRows<TerminalStatusRow> {
  mark: string | null;
}

/** Which terminals a system has, and which of them its agent's tables say nothing true about. */
export interface Visibility {
  statuses: ReadonlyMap<number, number>;
  hidden: ReadonlySet<number>;
}

/** By the baseline, or with `latest` by what this poll has added to it. */
export function visibilityOf(poll: Poll, latest: boolean): Visibility | undefined {
  const part = latest ? poll.latest<Part>(PART) : poll.was<Part>(PART);
  if (!part) return undefined;
  const unreachable = part.rows.filter(({ status }) => status === terminalStatuses.UNREACHABLE);
  return {
    statuses: new Map(part.rows.map(({ terminal, status }) => [terminal, status])),
    hidden: new Set([...unreachable.map(({ terminal }) => terminal), ...part.awaited.map(Number)]),
  };
}

export async function pollTerminals(poll: Poll): Promise<void> {
  const was = poll.was<Part>(PART);
  const mark = poll.mark(poll.number(sequences.terminalStatus), poll.number(sequences.aco));
  if (mark && was?.mark === mark && !isOverdue(poll, was)) return;

  const shown = await statusRows(poll.view);
  // Every system has the terminal that its agent is in.
  if (shown.length === 0) throw poll.view.error("BAD_DEVICE_DATA", "The agent lists no terminal");
  poll.keep<Part>(PART, { mark, ...rowDifference(poll, was, shown, ({ terminal }) => String(terminal)).kept });
  for (const { terminal, status } of was ? shown : []) {
    const from = was?.rows.find((row) => row.terminal === terminal)?.status ?? null;
    if (from !== status) poll.found.push({ kind: "TERMINAL_STATUS_CHANGED", terminal, from, to: status });
  }
}
