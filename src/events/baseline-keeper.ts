import { hasCode } from "../errors.ts";
import { Queue } from "../fleet/queue.ts";
import type { AlarmUpdate } from "../store/alarm.ts";
import type { Baseline } from "../store/event-log.ts";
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

/**
 * One device's baseline, as its poller sees it. While the database is away, polls go on and their findings wait here, so
 * that an alarm which comes and goes meanwhile is not lost.
 */
export class BaselineKeeper {
  private known: Baseline | undefined;
  private unsaved: Findings | undefined;
  private stopWaiting: (() => void) | undefined;
  private readonly turns = new Queue(Infinity);

  /** `onOvertaken` is told when another gateway has been first, and what was found here has been dropped. */
  constructor(
    private readonly device: string,
    private readonly store: Store,
    private readonly onOvertaken: () => void,
  ) {}

  /** What the next poll compares with. */
  current(): Promise<Baseline["parts"]> {
    return this.turns.run(async () => {
      try {
        await this.save();
        this.known = await this.store.events.baseline(this.device, this.known);
      } catch (error) {
        const hasRoom = (this.unsaved?.events.length ?? 0) < MAX_UNSAVED_EVENTS;
        if (!(hasCode(error, "STORE_UNAVAILABLE") && this.store.history && this.known && hasRoom)) throw error;
      }
      return { ...this.known?.parts, ...this.unsaved?.parts };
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
    if (!this.unsaved) return;
    const { device, known, store } = this;
    const { parts, events, alarms } = this.unsaved;
    const revision = await store.events
      .advance(device, known?.revision, parts, events, alarms)
      .catch((error: unknown) => {
        if (store.history && hasCode(error, "STORE_UNAVAILABLE")) this.saveWhenBack();
        else this.unsaved = undefined;
        throw error;
      });
    this.unsaved = undefined;
    this.close();
    if (revision) this.known = { revision, parts: { ...known?.parts, ...parts } };
    else this.onOvertaken();
  }

  private saveWhenBack(): void {
    this.stopWaiting ??= this.store.events.onPublished(() => {
      this.close();
      this.turns.run(() => this.save()).catch(() => {});
    });
  }
}
