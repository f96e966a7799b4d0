import { hasCode } from "../../errors.ts";
import type { Poll } from "../../events/poll.ts";
import type { DeviceView } from "../../fleet/device-view.ts";
import { readUncached } from "../../fleet/uncached.ts";
import { terminalStatuses } from "../protocol/codes.ts";
import { alarmDetails } from "../protocol/objects/alarms.ts";
import { alarmSequence, sequences, stepsBetween } from "../protocol/objects/sequences.ts";
import type { AlarmRow } from "../protocol/read-alarms.ts";
import { alarmRows, descriptionOf, tl1Of } from "../reads/alarms.ts";
import type { AlarmNotices, Replay } from "./alarm-notices.ts";
import type { SeenAlarm } from "./kinds.ts";
import { isOverdue, rowDifference, type KeptRows } from "./row-difference.ts";

/** More changes than this at one poll are a storm, in which the agent's sequence number alone vouches for the traps. */
const STORM = 4;
/** The longest walk that a trap may cause at once. A longer one waits for a lull. */
const SHORT_WALK = 8;
const LULL_MS = 2000;
/** What was taken from traps is compared with the table at the next poll, or after this long. */
const CONFIRM_MS = 30_000;
/** How long a terminal's status may lag behind its tables. */
const LAG_MS = 10_000;

interface Part extends KeptRows<SeenAlarm> {
  /** Of what, besides the terminal's own number, can change its rows. */
  mark: string | null;
  number: number | null;
  confirmBy?: number;
  suspectUntil?: number;
}

export const alarmsPart = (terminal: number): string => `alarms/${terminal}`;

const NO_ALARMS: Part = { mark: null, number: null, boot: 0, rows: [], awaited: [] };

/** The changes to one terminal's alarms. */
export class AlarmPoll {
  private readonly name: string;
  private readonly was: Part | undefined;
  private readonly number: number | null;
  private readonly mark: string | null;

  /** A terminal that is no longer listed has no `status`. The alarms of a `newcomer` are news, however old. */
  constructor(
    private readonly poll: Poll,
    private readonly terminal: number,
    private readonly status: number | undefined,
    newcomer: boolean,
  ) {
    this.name = alarmsPart(terminal);
    this.was = poll.was<Part>(this.name) ?? (newcomer ? NO_ALARMS : undefined);
    this.number = poll.number(alarmSequence, [terminal]);
    this.mark = poll.mark(0, poll.number(sequences.links), poll.number(sequences.aco));
  }

  /** How many alarms have been raised or cleared since the baseline, as far as the numbers tell. */
  get moves(): number {
    const from = this.was?.boot === this.poll.boot.id ? this.was.number : 0;
    return from === null || this.number === null ? 0 : stepsBetween(from, this.number);
  }

  /** With `notices`, a trap has asked for this poll, which must then be cheap. `moves` is of the whole system. */
  async run(notices: AlarmNotices | undefined, moves: number): Promise<void> {
    const { poll, was, number } = this;
    if (!was || this.status === undefined) return this.compare();
    const continuous = was.mark === this.mark && was.number !== null && number !== null;
    if (continuous && was.number === number && !isOverdue(poll, was)) {
      if (was.confirmBy === undefined) return;
      return notices ? poll.due(was.confirmBy) : this.compare();
    }
    if (!notices) return this.compare();

    const replay = continuous && notices.replay(this.terminal, was.rows, was.number as number, number);
    const usable = replay && replay.reached !== was.number && (moves > STORM || (await this.agrees(replay)));
    if (!usable && was.rows.length + this.moves <= SHORT_WALK) return this.compare();
    const confirmBy = was.confirmBy ?? poll.now + CONFIRM_MS;
    const taken = usable && { number: replay.reached, rows: [...replay.rows.values()] };
    poll.keep<Part>(this.name, { ...was, ...taken, confirmBy });
    if (usable) poll.found.push(...replay.steps);
    poll.due(usable && replay.reached === number ? confirmBy : Math.min(confirmBy, poll.now + LULL_MS));
  }

  /** Whether the rows that the traps name are in the table as they say. */
  private async agrees({ steps, rows }: Replay): Promise<boolean> {
    const matches = steps.map(async ({ alarm: { terminal, index, occurrence } }) => {
      const details = await readUncached(this.poll.view, { object: alarmDetails, index: [terminal, ...index] });
      return details?.toString("hex") === rows.get(occurrence)?.details;
    });
    return (await Promise.all(matches)).every(Boolean);
  }

  private async compare(): Promise<void> {
    const { poll, was, name, mark, number, status } = this;
    const rows = status === undefined ? [] : await poll.view.read(alarmRows, this.terminal);
    // The status is that of the worst alarm. With no alarm to show for it, the terminal may just have been lost.
    if (was?.rows.length && rows.length === 0 && status !== undefined && status !== terminalStatuses.NORMAL) {
      const suspectUntil = was.suspectUntil ?? poll.now + LAG_MS;
      if (poll.now < suspectUntil) {
        poll.due(suspectUntil);
        return poll.keep<Part>(name, { ...was, mark: null, suspectUntil });
      }
    }
    const known = new Map(was?.rows.map((row) => [keyOf(row), row]));
    const shown = await Promise.all(rows.map(async (row) => known.get(keyOf(row)) ?? withTexts(poll.view, row)));
    const { added, removed, kept } = rowDifference(poll, was, shown, keyOf);
    poll.keep<Part>(name, { mark, number, ...kept });
    if (!was) return;
    // A walk meets the newest first.
    for (const alarm of removed.reverse()) poll.found.push({ kind: "ALARM_CLEARED", alarm });
    for (const alarm of added.reverse()) poll.found.push({ kind: "ALARM_RAISED", alarm });
  }
}

/** Both texts travel in one GET. */
export async function withTexts(system: DeviceView, row: AlarmRow): Promise<SeenAlarm> {
  const alarm = { ...row, system };
  const textBy = async (read: typeof tl1Of): Promise<string | null> => {
    try {
      return await read(alarm);
    } catch (error) {
      if (hasCode(error, "DEVICE_ERROR", "BAD_DEVICE_DATA")) return null;
      throw error;
    }
  };
  const [tl1, description] = await Promise.all([textBy(tl1Of), textBy(descriptionOf)]);
  return { ...row, tl1, description };
}

function keyOf({ occurrence }: AlarmRow): string {
  return occurrence;
}
