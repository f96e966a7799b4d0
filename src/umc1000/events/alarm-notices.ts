import { LRUCache } from "lru-cache";
import type { Clock } from "../../clock.ts";
import { alarmCategories } from "../protocol/codes.ts";
import { following } from "../protocol/objects/sequences.ts";
import type { AlarmNotice } from "../protocol/trap-contents.ts";
import type { SeenAlarm } from "./kinds.ts";

const MAX_NOTICES = 2000;
const KEPT_MS = 30_000;

export interface Replay {
  /** The sequence number up to which the traps leave no gap. */
  reached: number;
  rows: Map<string, SeenAlarm>;
  steps: { kind: "ALARM_RAISED" | "ALARM_CLEARED"; alarm: SeenAlarm }[];
}

/** One device's latest alarm traps. A walk costs a round trip for each standing alarm, which these can spare it. */
export class AlarmNotices {
  private readonly notices = new LRUCache<string, AlarmNotice & { at: number }>({
    // `max` would set its whole room aside at once, for each device.
    maxSize: MAX_NOTICES,
    sizeCalculation: () => 1,
  });

  constructor(private readonly clock: Clock) {}

  add(notice: AlarmNotice): void {
    this.notices.set(`${notice.alarm.terminal}/${notice.number}`, { ...notice, at: this.clock.now() });
  }

  /** The numbers start again when the agent does. */
  forget(): void {
    this.notices.clear();
  }

  /** Applies the traps that follow `from`, but none beyond `to`, the number that the agent itself has given. */
  replay(terminal: number, standing: readonly SeenAlarm[], from: number, to: number): Replay {
    const replay: Replay = { reached: from, rows: new Map(standing.map((row) => [row.occurrence, row])), steps: [] };
    const { rows, steps } = replay;
    while (replay.reached !== to) {
      const notice = this.notices.peek(`${terminal}/${following(replay.reached)}`);
      if (!notice || this.clock.now() - notice.at > KEPT_MS) break;
      const { alarm, category } = notice;
      const known = rows.get(alarm.occurrence);
      if (category === alarmCategories.CLEAR) {
        // The MIB does not promise that a clear has the index of the alarm that it ends.
        if (!known) break;
        rows.delete(alarm.occurrence);
        steps.push({ kind: "ALARM_CLEARED", alarm: known });
      } else if (category === alarmCategories.SET && !known) {
        rows.set(alarm.occurrence, alarm);
        steps.push({ kind: "ALARM_RAISED", alarm });
      }
      replay.reached = following(replay.reached);
    }
    return replay;
  }
}
