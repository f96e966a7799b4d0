import type { Clock } from "../clock.ts";
import { EmbeddedEventLog } from "./embedded-event-log.ts";
import type { Journal } from "./journal/journal.ts";
import {
  UNCONTESTED,
  withNewTokens,
  type InvalidationTokens,
  type Lock,
  type LockName,
  type Store,
  type StoreStatus,
} from "./store.ts";

const NO_TOKENS: InvalidationTokens = {};

/** The store of a gateway that runs alone. Its own queues and cache already do the work of locks and shared copies. */
export class EmbeddedStore implements Store {
  private readonly deviceTokens = new Map<string, InvalidationTokens>();
  readonly events: EmbeddedEventLog;

  constructor(
    readonly operations: Journal,
    clock: Clock,
  ) {
    this.events = new EmbeddedEventLog(clock);
  }

  get status(): StoreStatus {
    const available = this.operations.isReady;
    return { kind: "journal", available, reason: available ? undefined : "The journal cannot be written" };
  }

  withLock<T>(_device: string, _name: LockName, work: (lock: Lock) => Promise<T>): Promise<T> {
    return work(UNCONTESTED);
  }

  getCopies(): Promise<unknown[]> {
    return Promise.resolve([]);
  }

  offerCopies(): Promise<void> {
    return Promise.resolve();
  }

  tokens(device: string): InvalidationTokens {
    return this.deviceTokens.get(device) ?? NO_TOKENS;
  }

  invalidate(device: string, topics: readonly string[]): Promise<void> {
    this.deviceTokens.set(device, withNewTokens(this.tokens(device), topics));
    return Promise.resolve();
  }

  close(): Promise<void> {
    return this.operations.close();
  }
}
