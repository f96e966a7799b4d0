import { sleep } from "../../clock.ts";
import { databaseUnavailable, type Database } from "./database.ts";

const MAX_WAITING = 50_000;
const AT_ONCE = 200;
const RETRY_MS = 1000;

interface Waiting<Item, Result> {
  item: Item;
  resolve(result: Result): void;
  reject(error: unknown): void;
}

/** Holds what nothing could find again until the database takes it, and writes it in order. */
export class Outbox<Item, Result> {
  private readonly waiting: Waiting<Item, Result>[] = [];
  private draining: Promise<void> | undefined;
  private pause: AbortController | undefined;
  private isClosing = false;

  /** `write` may be given the same items again, if its reply is lost. */
  constructor(
    private readonly database: Database,
    private readonly write: (items: Item[]) => Promise<Result[]>,
  ) {
    database.listeners.add(() => this.pause?.abort());
  }

  /** Fails only when too many are waiting, or the gateway stops first. */
  add(item: Item): Promise<Result> {
    if (this.waiting.length >= MAX_WAITING) return Promise.reject(databaseUnavailable("too many events wait for it"));
    return new Promise((resolve, reject) => {
      this.waiting.push({ item, resolve, reject });
      this.draining ??= this.drain();
    });
  }

  /** Makes one last try. */
  async close(): Promise<void> {
    this.isClosing = true;
    this.pause?.abort();
    await this.draining;
  }

  private async drain(): Promise<void> {
    while (this.waiting.length > 0) {
      const isLastTry = this.isClosing;
      try {
        const results = await this.write(this.waiting.slice(0, AT_ONCE).map(({ item }) => item));
        this.waiting.splice(0, results.length).forEach((one, at) => one.resolve(results[at] as Result));
      } catch (error) {
        if (isLastTry) for (const one of this.waiting.splice(0)) one.reject(error);
        if (!this.isClosing) await sleep(this.database.clock, RETRY_MS, (this.pause = new AbortController()).signal);
      }
    }
    this.draining = undefined;
  }
}
