import type { Logger } from "pino";
import { sleep, type Clock } from "../clock.ts";
import type { WebhookConfig } from "../config/webhooks.ts";
import { hasCode } from "../errors.ts";
import type { Services } from "../fleet/services.ts";
import type { WebhookPlaces } from "../store/database/webhook-places.ts";
import { Lease } from "./lease.ts";
import type { Message } from "./messages.ts";
import { Receiver } from "./receiver.ts";

const FIRST_WAIT_MS = 1000;
const LONGEST_WAIT_MS = 60_000;
const LONGEST_RETRY_AFTER_MS = 3_600_000;
const JITTER = 0.2;
export const STORE_RETRY_MS = 1000;

export interface Counts {
  deliveries: number;
  failures: number;
}

/** Gets one message after another to a webhook's receiver, and moves its place. */
export class Courier {
  /** As this gateway last read or stored it. */
  place = "";
  readonly lease: Lease;
  private readonly name: string;
  private readonly receiver: Receiver;
  private readonly clock: Clock;
  private readonly log: Logger;
  private failing: string | undefined;

  constructor(
    config: WebhookConfig,
    private readonly places: WebhookPlaces,
    private readonly counts: Counts,
    services: Services,
    private readonly stop: AbortSignal,
  ) {
    this.name = config.name;
    this.clock = services.clock;
    this.log = services.log.child({ webhook: config.name });
    this.lease = new Lease(config.name, services, stop);
    this.receiver = new Receiver(config, services.clock);
    stop.addEventListener("abort", () => this.receiver.close());
  }

  /** Tries for as long as it takes. Gives false if another gateway has moved the place meanwhile. */
  async deliver(message: Message): Promise<boolean> {
    for (let waitMs = FIRST_WAIT_MS; ; waitMs = Math.min(waitMs * 2, LONGEST_WAIT_MS)) {
      if (!(await this.isStillNext())) return false;
      const failure = await this.receiver.post(message, this.stop);
      if (!failure) break;
      this.stop.throwIfAborted();
      const asked = Math.min(failure.retryAfterMs ?? 0, LONGEST_RETRY_AFTER_MS);
      const pause = sleep(this.clock, Math.max(waitMs * (1 - JITTER * Math.random()), asked), this.stop);
      await Promise.all([pause, this.fail(failure.reason)]);
    }
    this.counts.deliveries++;
    if (this.failing) this.log.info("The webhook is being delivered again");
    this.failing = undefined;
    return this.moveTo(message.place);
  }

  /** Gives false if another gateway has moved it meanwhile. */
  async moveTo(place: string): Promise<boolean> {
    if (place === this.place) return true;
    const moved = await this.patiently(() => this.places.move(this.name, this.place, place));
    if (moved) this.place = place;
    return moved;
  }

  async fail(reason: string): Promise<void> {
    this.counts.failures++;
    if (reason !== this.failing) this.log.warn({ reason }, "The webhook cannot be delivered, and will be tried again");
    this.failing = reason;
    // The database tells of its own outage.
    await this.places.recordFailure(this.name, this.place, reason).catch(() => {});
  }

  /** The lease may have been another's since the message was made. */
  private async isStillNext(): Promise<boolean> {
    do {
      await this.lease.untilHeld();
      if ((await this.patiently(() => this.places.placeOf(this.name))) !== this.place) return false;
    } while (!this.lease.isHeld);
    this.stop.throwIfAborted();
    return true;
  }

  /** Waits out an outage of the database, so that what has been delivered is not posted again for it. */
  private async patiently<T>(work: () => Promise<T>): Promise<T> {
    for (;;) {
      try {
        return await work();
      } catch (error) {
        if (!hasCode(error, "STORE_UNAVAILABLE") || this.stop.aborted) throw error;
        await sleep(this.clock, STORE_RETRY_MS, this.stop);
      }
    }
  }
}
