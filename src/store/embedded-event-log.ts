import { randomBytes, randomUUID } from "node:crypto";
import { LRUCache } from "lru-cache";
import type { Clock } from "../clock.ts";
import { badCursor, RETAINED_EVENTS, type Baseline, type Entry, type EventLog, type Versioned } from "./event-log.ts";

/** The events of a gateway that runs alone. They last as long as the process. */
export class EmbeddedEventLog implements EventLog {
  private readonly id = randomBytes(6).toString("hex");
  /** Event n, counted from 0, is at n modulo `retained`. */
  private readonly ring: Versioned[] = [];
  private count = 0;
  private readonly baselines = new Map<string, Baseline>();
  // With `max`, it would take all its room at once.
  private readonly usedUntil = new LRUCache<string, number>({ maxSize: RETAINED_EVENTS, sizeCalculation: () => 1 });
  private readonly pausedUntil = new Map<string, number>();
  private readonly listeners = new Set<() => void>();

  constructor(
    private readonly clock: Clock,
    private readonly retained = RETAINED_EVENTS,
  ) {}

  publishOnce(key: string, windowMs: number, event: Versioned): Promise<boolean> {
    const now = this.clock.now();
    if (now < (this.usedUntil.get(key) ?? 0)) return Promise.resolve(false);
    this.usedUntil.set(key, now + windowMs);
    this.append([event]);
    return Promise.resolve(true);
  }

  baseline(device: string, known?: Baseline): Promise<Baseline | undefined> {
    const baseline = this.baselines.get(device);
    return Promise.resolve(baseline?.revision === known?.revision ? known : baseline);
  }

  advance(
    device: string,
    from: string | undefined,
    parts: Baseline["parts"],
    events: readonly Versioned[],
  ): Promise<string | undefined> {
    const baseline = this.baselines.get(device);
    if (baseline?.revision !== from) return Promise.resolve(undefined);
    const revision = randomUUID();
    this.baselines.set(device, { revision, parts: { ...baseline?.parts, ...parts } });
    this.append(events);
    return Promise.resolve(revision);
  }

  latest(): Promise<string> {
    return Promise.resolve(this.cursorAt(this.count));
  }

  read(after: string, limit: number): Promise<Entry[]> {
    const [, id, digits] = /^([\da-f]{12})-(\d{1,15})$/.exec(after) ?? [];
    const seen = Number(digits);
    if (!id) return Promise.reject(badCursor("malformed"));
    if (id !== this.id || seen > this.count) return Promise.reject(badCursor("foreign"));
    if (seen < this.count - this.retained) return Promise.reject(badCursor("expired"));
    return Promise.resolve(
      Array.from({ length: Math.min(limit, this.count - seen) }, (_, step) => ({
        cursor: this.cursorAt(seen + step + 1),
        event: this.ring[(seen + step) % this.retained] as Versioned,
      })),
    );
  }

  onPublished(wake: () => void): () => void {
    this.listeners.add(wake);
    return () => void this.listeners.delete(wake);
  }

  lease(devices: readonly string[]): Promise<string[]> {
    return Promise.resolve([...devices]);
  }

  async claimPoll(device: string, ms: number): Promise<number> {
    const left = (this.pausedUntil.get(device) ?? 0) - this.clock.now();
    if (left <= 0) await this.pausePolls(device, ms);
    return Math.max(left, 0);
  }

  pausePolls(device: string, ms: number): Promise<void> {
    this.pausedUntil.set(device, this.clock.now() + ms);
    return Promise.resolve();
  }

  private cursorAt(count: number): string {
    return `${this.id}-${count}`;
  }

  private append(events: readonly Versioned[]): void {
    for (const event of events) this.ring[this.count++ % this.retained] = event;
    if (events.length > 0) for (const wake of this.listeners) wake();
  }
}
