import { isDeepStrictEqual } from "node:util";
import { hasCode } from "../errors.ts";
import { Queue } from "../fleet/queue.ts";
import type { AlarmUpdate } from "../store/alarm.ts";
import type { Baseline } from "../store/event-log.ts";
import { decode, encode } from "../store/json.ts";
import type { Store } from "../store/store.ts";
import type { Event } from "./event.ts";

/** Past this many, polls stop until the database is back. They then find the difference, but not the steps to it. */
const MAX_UNSAVED_EVENTS = 5000;

/** What one or more polls have found. */
export interface Findings {
  parts: Baseline["parts"];
  events: Event[];
  alarms: AlarmUpdate[];
}

export interface BaselineUser {
  /** Whether findings may begin to wait here. Of two gateways' findings, only the first to be stored would count. */
  isLeaseholder(): boolean;
  /** Another gateway has been first, and what was found here has been dropped, with this many events that had waited out an outage. */
  onOvertaken(waited: number): void;
}

/**
 * One device's baseline, as its poller sees it. While the database is away, the lease's holder polls on and its findings
 * wait here, so that an alarm which comes and goes meanwhile is not lost.
 */
export class BaselineKeeper {
  private known: Baseline | undefined;
  /** What the database was given and did not confirm, which it may have all the same, and what has been found since. */
  private doubtful: Findings | undefined;
  private unsaved: Findings | undefined;
  private stopWaiting: (() => void) | undefined;
  private readonly turns = new Queue();

  constructor(
    private readonly device: string,
    private readonly store: Store,
    private readonly user: BaselineUser,
  ) {}

  /** What the next poll compares with. */
  current(): Promise<Baseline["parts"]> {
    return this.turns.run(async () => {
      try {
        await this.save();
        this.known = await this.store.events.baseline(this.device, this.known);
      } catch (error) {
        const hasRoom = (this.unsaved?.events.length ?? 0) < MAX_UNSAVED_EVENTS;
        if (!(this.waitsOut(error) && this.known && hasRoom)) throw error;
      }
      return { ...this.known?.parts, ...this.doubtful?.parts, ...this.unsaved?.parts };
    });
  }

  record({ parts, events, alarms }: Findings): Promise<void> {
    return this.turns.run(() => {
      const before = this.unsaved ?? { parts: {}, events: [], alarms: [] };
      this.unsaved = {
        parts: { ...before.parts, ...parts },
        events: before.events.concat(events),
        alarms: before.alarms.concat(alarms),
      };
      return this.save();
    });
  }

  close(): void {
    this.stopWaiting?.();
    this.stopWaiting = undefined;
  }

  private async save(): Promise<void> {
    try {
      if (this.doubtful) await this.advance(this.doubtful, { isRepeat: true });
      [this.doubtful, this.unsaved] = [this.unsaved, undefined];
      if (this.doubtful) await this.advance(this.doubtful, { isRepeat: false });
      this.doubtful = undefined;
      this.close();
    } catch (error) {
      if (this.waitsOut(error)) this.saveWhenBack();
      else this.doubtful = this.unsaved = undefined;
      throw error;
    }
  }

  private async advance({ parts, events, alarms }: Findings, { isRepeat }: { isRepeat: boolean }): Promise<void> {
    const { device, known, store } = this;
    const next = { ...known?.parts, ...parts };
    const revision = await store.events.advance(device, known?.revision, parts, events, alarms);
    if (revision) return void (this.known = { revision, parts: next });
    // It may have been the first try that came before this one.
    const stored = isRepeat ? await store.events.baseline(device) : undefined;
    if (stored && isDeepStrictEqual(stored.parts, decode(encode(next)))) return void (this.known = stored);
    this.user.onOvertaken(isRepeat ? events.length + (this.unsaved?.events.length ?? 0) : 0);
    this.unsaved = undefined;
  }

  private waitsOut(error: unknown): boolean {
    const isOutage = this.store.history !== undefined && hasCode(error, "STORE_UNAVAILABLE");
    return isOutage && (this.user.isLeaseholder() || this.stopWaiting !== undefined);
  }

  private saveWhenBack(): void {
    this.stopWaiting ??= this.store.events.onPublished(() => {
      this.close();
      this.turns.run(() => this.save()).catch(() => {});
    });
  }
}
