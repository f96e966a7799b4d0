import { LRUCache } from "lru-cache";
import type { Clock } from "../../clock.ts";
import type { RecordChange } from "../protocol/change-rows.ts";
import type { SequenceName } from "../protocol/objects/sequences.ts";
import type { ChangeNotice } from "../protocol/trap-contents.ts";

const MAX_NOTICES = 256;

/** One device's latest provisioning traps. Each spares a poll the row that it carries. */
export class ChangeNotices {
  private readonly notices = new LRUCache<string, { changes: RecordChange[]; at: number }>({
    // `max` would set its whole room aside at once, for each device.
    maxSize: MAX_NOTICES,
    sizeCalculation: () => 1,
  });

  constructor(private readonly clock: Clock) {}

  add({ table, number, changes }: ChangeNotice): void {
    this.notices.set(`${table}/${number}`, { changes, at: this.clock.now() });
  }

  /** A trap from before `since` may be of the agent's last run, which used the same numbers. */
  of(table: SequenceName, number: number, since: number): RecordChange[] | undefined {
    const notice = this.notices.peek(`${table}/${number}`);
    return notice && notice.at >= since ? notice.changes : undefined;
  }
}
