import { randomUUID } from "node:crypto";
import type { Clock } from "../clock.ts";
import { EmbeddedEventLog } from "./embedded-event-log.ts";
import type { Journal } from "./journal/journal.ts";
import { ANY_CHANGE, type LockName, type Marks, type Store } from "./store.ts";

const NO_MARKS: Marks = {};

/** The store of a gateway that runs alone. Its own queues and cache already do the work of locks and shared copies. */
export class EmbeddedStore implements Store {
  private readonly deviceMarks = new Map<string, Marks>();
  readonly events: EmbeddedEventLog;

  constructor(
    readonly operations: Journal,
    clock: Clock,
  ) {
    this.events = new EmbeddedEventLog(clock);
  }

  withLock<T>(_device: string, _lock: LockName, work: () => Promise<T>): Promise<T> {
    return work();
  }

  getCopies(): Promise<unknown[]> {
    return Promise.resolve([]);
  }

  offerCopies(): Promise<void> {
    return Promise.resolve();
  }

  marks(device: string): Marks {
    return this.deviceMarks.get(device) ?? NO_MARKS;
  }

  mark(device: string, topics: readonly string[]): Promise<void> {
    const token = randomUUID();
    const replaced = Object.fromEntries([ANY_CHANGE, ...topics].map((topic) => [topic, token]));
    this.deviceMarks.set(device, { ...this.marks(device), ...replaced });
    return Promise.resolve();
  }

  close(): Promise<void> {
    return this.operations.close();
  }
}
