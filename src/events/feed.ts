import { setImmediate } from "node:timers/promises";
import { LRUCache } from "lru-cache";
import { GatewayError } from "../errors.ts";
import { ANONYMOUS, type Caller } from "../fleet/access.ts";
import type { Services } from "../fleet/services.ts";
import type { Entry } from "../store/event-log.ts";

const PAGE_ENTRIES = 200;
const MAX_PAGES = 200;
const READERS_AT_ONCE = 25;

interface Page {
  entries: Promise<Entry[]>;
  /** The count of wake-ups when it was read. A page with entries stays right for ever. */
  readAt: number | "filled";
}

export interface Listener {
  wake(): void;
  end(error: GatewayError): void;
}

/** This gateway's one way to read the log. Subscribers at the same cursor share each read, and hold no queue. */
export class Feed {
  private readonly pages = new LRUCache<string, Page>({ max: MAX_PAGES });
  private readonly listeners = new Set<Listener>();
  private readonly open = new Map<string, number>();
  private wakeUps = 0;
  private stopWaking: (() => void) | undefined;
  private closed = false;
  private turn = { begun: Promise.resolve(), readers: 0 };

  constructor(private readonly services: Services) {}

  get subscribers(): number {
    return this.listeners.size;
  }

  /** Returns the function that leaves, to be called once. */
  join(caller: Caller, listener: Listener): () => void {
    if (this.closed) throw stopping();
    const { limits, store } = this.services;
    const count = this.open.get(caller.id) ?? 0;
    // Callers with no token cannot be told apart.
    if (count >= limits.subscriptions && caller.id !== ANONYMOUS) {
      const message = `This caller already has ${count} open subscriptions (limits.subscriptions)`;
      throw new GatewayError("LIMIT_EXCEEDED", message, { limit: "subscriptions" });
    }
    this.stopWaking ??= store.events.onPublished(() => {
      this.wakeUps++;
      for (const one of this.listeners) one.wake();
    });
    this.open.set(caller.id, count + 1);
    this.listeners.add(listener);
    return () => {
      this.listeners.delete(listener);
      const left = (this.open.get(caller.id) ?? 0) - 1;
      if (left > 0) this.open.set(caller.id, left);
      else this.open.delete(caller.id);
    };
  }

  /** Empty at the log's end. */
  after(cursor: string): Promise<Entry[]> {
    const held = this.pages.get(cursor);
    if (held && (held.readAt === "filled" || held.readAt === this.wakeUps)) return held.entries;
    const page: Page = { entries: this.services.store.events.read(cursor, PAGE_ENTRIES), readAt: this.wakeUps };
    this.pages.set(cursor, page);
    page.entries.then(
      (entries) => entries.length > 0 && (page.readAt = "filled"),
      () => this.pages.delete(cursor),
    );
    return page.entries;
  }

  /** Lets subscribers go on a few at a time. All at once, the first would be sent nothing until the last had its answer. */
  takeTurn(): Promise<void> {
    if (this.turn.readers % READERS_AT_ONCE === 0) {
      const turn = { begun: setImmediate().then(() => void (turn.readers = 0)), readers: 0 };
      this.turn = turn;
    }
    this.turn.readers++;
    return this.turn.begun;
  }

  close(): void {
    this.closed = true;
    this.stopWaking?.();
    this.stopWaking = undefined;
    for (const listener of this.listeners) listener.end(stopping());
  }
}

function stopping(): GatewayError {
  return new GatewayError("SHUTTING_DOWN", "The gateway is stopping");
}
