import type { Clock } from "../clock.ts";
import { GatewayError, hasCode, messageOf } from "../errors.ts";
import type { ReadContext } from "../fleet/read-context.ts";
import type { Entry } from "../store/event-log.ts";
import { FORMAT, type Event } from "./event.ts";
import type { Feed } from "./feed.ts";

/** How long a subscriber may leave an event untaken. */
const STALL_MS = 20_000;
const STORE_RETRY_MS = 1000;
/** A timer of more than 24 days fires at once. */
const LONGEST_TIMER_MS = 86_400_000;

export interface Delivery {
  cursor: string;
  event: Event;
}

/** Gives the test of which events a caller gets, or throws why it may get none. */
export type Selection = (reads: ReadContext) => (event: Event) => boolean;

type Step = IteratorResult<Delivery, undefined>;
const DONE: Step = { done: true, value: undefined };

/** One subscriber's place in the log. It moves only when asked for the next event, so nothing piles up behind it. */
export class Subscription implements AsyncIterableIterator<Delivery> {
  private page: Entry[] = [];
  private taken = 0;
  /** The error is thrown once, by `next`. */
  private ending: { error?: GatewayError } | undefined;
  private woken = false;
  private wanted: (event: Event) => boolean;
  private reauthorizing: Promise<void> | undefined;
  private resume = (): void => {};
  private cancelTimer = (): void => {};
  private cancelExpiry = (): void => {};
  private readonly leave: () => void;

  constructor(
    private readonly feed: Feed,
    private readonly clock: Clock,
    reads: ReadContext,
    private cursor: string,
    private readonly select: Selection,
  ) {
    const { caller } = reads;
    this.wanted = select(reads);
    this.leave = feed.join(caller, this);
    this.expireAt(caller.expiresAt);
  }

  /** The cursor of the last event that has been given out or passed over. */
  get position(): string {
    return this.cursor;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  async next(): Promise<Step> {
    this.cancelTimer();
    while (!this.ending) {
      if (this.reauthorizing) {
        await this.reauthorizing;
        continue;
      }
      const entry = this.page[this.taken++];
      if (!entry) await this.turnPage();
      else if (entry.event.format > FORMAT) this.end(tooNew());
      else if (this.passes(entry)) return { done: false, value: entry as Delivery };
    }
    const { error } = this.ending;
    this.ending = {};
    if (error) throw error;
    return DONE;
  }

  /** Told when an event's answer is ready, so that a slow device is not held against the subscriber. */
  awaitReader(): void {
    if (!this.ending) this.cancelTimer = this.clock.after(STALL_MS, () => this.end(stalled()));
  }

  /** Gives out nothing until it has the caller's rights and devices as they now are. It ends if they are refused. */
  reauthorize(reads: Promise<ReadContext>): void {
    const reauthorizing = reads
      .then((renewed) => {
        this.wanted = this.select(renewed);
        this.expireAt(renewed.caller.expiresAt);
      })
      .catch((error: unknown) => this.end(lostRight(error)))
      .finally(() => this.reauthorizing === reauthorizing && (this.reauthorizing = undefined));
    this.reauthorizing = reauthorizing;
  }

  wake(): void {
    this.woken = true;
    this.resume();
  }

  end(error?: GatewayError): void {
    if (this.ending) return;
    // A cursor that has just been refused is none to resume from.
    const cursor = error?.code === "BAD_USER_INPUT" ? undefined : this.cursor;
    this.ending = { error: error && new GatewayError(error.code, error.message, { ...error.details, cursor }) };
    this.page = [];
    this.cancelTimer();
    this.cancelExpiry();
    this.leave();
    this.resume();
  }

  private passes({ cursor, event }: Entry): boolean {
    this.cursor = cursor;
    return this.wanted(event as Event);
  }

  private async turnPage(): Promise<void> {
    [this.page, this.taken, this.woken] = [[], 0, false];
    try {
      this.page = await this.feed.after(this.cursor);
      if (this.page.length > 0) await this.feed.takeTurn();
    } catch (error) {
      if (!hasCode(error, "STORE_UNAVAILABLE")) {
        if (error instanceof GatewayError) return this.end(error);
        this.end();
        throw error;
      }
      if (!this.ending) this.cancelTimer = this.clock.after(STORE_RETRY_MS, () => this.wake());
    }
    if (this.page.length === 0 && !this.woken && !this.ending) await new Promise<void>((go) => (this.resume = go));
    this.cancelTimer();
  }

  private expireAt(expiresAt: number | undefined): void {
    this.cancelExpiry();
    if (expiresAt === undefined || this.ending) return;
    const { clock } = this;
    const left = expiresAt - clock.now();
    if (left <= 0) return this.end(new GatewayError("UNAUTHENTICATED", "The token has expired"));
    this.cancelExpiry = clock.after(Math.min(left, LONGEST_TIMER_MS), () => this.expireAt(expiresAt));
  }
}

/** Whether a subscription has failed because the log cannot go on from its cursor. */
export function isBadCursor(error: unknown): boolean {
  return hasCode(error, "BAD_USER_INPUT") && error.details.field?.[0] === "after";
}

function stalled(): GatewayError {
  return new GatewayError("LIMIT_EXCEEDED", `The subscriber took no event for ${STALL_MS / 1000} seconds`);
}

function lostRight(error: unknown): GatewayError {
  const code = error instanceof GatewayError && error.code !== "BAD_USER_INPUT" ? error.code : "FORBIDDEN";
  return new GatewayError(code, `The gateway's configuration has changed. ${messageOf(error)}`);
}

function tooNew(): GatewayError {
  return new GatewayError("NOT_SUPPORTED", "The next event is from a newer gateway. Resume on one of those");
}
