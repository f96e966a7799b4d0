import { setImmediate } from "node:timers/promises";
import type { Logger } from "pino";
import { sleep } from "../clock.ts";
import { GatewayError, hasCode } from "../errors.ts";
import { isBadCursor, type Delivery, type Subscription } from "../events/subscription.ts";
import type { WebhookPlaces } from "../store/database/webhook-places.ts";
import { Courier, STORE_RETRY_MS, type Counts } from "./courier.ts";
import { eventMessage, failedResult, gapMessage, gapReasons, type Message } from "./messages.ts";
import type { PreparedWebhook } from "./prepare.ts";
import { answer, subscribe, type WebhookDependencies } from "./stored-subscription.ts";

/** How often the place is moved past the events that the subscription does not want. */
const PASS_OVER_MS = 1000;
/** For how long no other gateway is waited for again, once none has had a device. */
const UNCLAIMED_MS = 60_000;

/** Follows the log from one webhook's place, whenever this gateway has its lease. */
export class Webhook {
  readonly counts: Counts;
  /** Resolves once it has a place, or the database has turned out to be away. */
  readonly placed: Promise<unknown>;
  private readonly since: number;
  private readonly name: string;
  private readonly log: Logger;
  private readonly stop = new AbortController();
  private readonly courier: Courier;
  private readonly running: Promise<void>;
  private isRegistered = false;
  private subscription: Subscription | undefined;
  /** The cursor of the event that was last left to other gateways. */
  private offered: string | undefined;
  private readonly unclaimedUntil = new Map<string, number>();

  /** `earlier` is the same webhook with other keys, which this one replaces. */
  constructor(
    public prepared: PreparedWebhook,
    private readonly places: WebhookPlaces,
    private readonly dependencies: WebhookDependencies,
    earlier?: Webhook,
  ) {
    const { services } = dependencies;
    this.name = prepared.config.name;
    this.log = services.log.child({ webhook: this.name });
    this.since = earlier?.since ?? services.clock.now();
    this.counts = earlier?.counts ?? { deliveries: 0, failures: 0 };
    this.courier = new Courier(prepared.config, places, this.counts, services, this.stop.signal);
    this.placed = Promise.allSettled([earlier?.close(), this.register()]);
    this.running = this.placed.then(() => this.run());
  }

  /** Takes a new schema and fleet, from the next event on. */
  refresh(prepared: PreparedWebhook): void {
    this.prepared = prepared;
    this.subscription?.end();
  }

  close(): Promise<void> {
    this.stop.abort();
    this.subscription?.end();
    return this.running;
  }

  private async register(): Promise<void> {
    const { places, courier, name } = this;
    await places.register(name, this.since, this.prepared.backlogFilter, courier.place || undefined);
    // Whichever gateway finds the database replaced needs a place from before.
    courier.place ||= (await places.placeOf(name)) ?? "";
    this.isRegistered = true;
  }

  private async run(): Promise<void> {
    const { signal } = this.stop;
    while (!signal.aborted) {
      try {
        if (!this.isRegistered) await this.register();
        await this.courier.lease.untilHeld();
        const place = await this.places.placeOf(this.name);
        if (place === undefined) this.isRegistered = false;
        else await this.follow(place).catch((error: unknown) => this.tellOfGap(error));
      } catch (error) {
        await this.onFailure(error);
        await sleep(this.dependencies.services.clock, STORE_RETRY_MS, signal);
      }
    }
  }

  /** Returns when the place has to be read again. */
  private async follow(place: string): Promise<void> {
    const { prepared, courier, stop } = this;
    courier.place = place;
    const subscription = (this.subscription = await subscribe(this.dependencies, prepared, place, stop.signal));
    try {
      while (prepared === this.prepared && !stop.signal.aborted) {
        const delivery = await this.next(subscription);
        const message = delivery && (await this.messageFor(delivery));
        if (!message || !(await courier.deliver(message))) return;
      }
    } finally {
      subscription.end();
    }
  }

  /** While it waits, the place follows the log. Left behind, it would count as a backlog, and expire in the end. */
  private async next(subscription: Subscription): Promise<Delivery | undefined> {
    const { courier } = this;
    const settled = new AbortController();
    const coming = subscription.next();
    void Promise.allSettled([coming]).then(() => settled.abort());
    for (;;) {
      await sleep(this.dependencies.services.clock, PASS_OVER_MS, settled.signal);
      const passed = subscription.position;
      // That may be the position of a wanted event, which is then on its way here.
      if (!settled.signal.aborted) await setImmediate();
      if (settled.signal.aborted) break;
      if (!courier.lease.isHeld || !(await courier.moveTo(passed))) return undefined;
    }
    const step = await coming.catch(async (error: unknown) => {
      const { position } = subscription;
      if (!(error instanceof GatewayError) && position !== courier.place) return this.tellOfUnjudged(position, error);
      await courier.moveTo(position);
      throw error;
    });
    if (step?.done) await courier.moveTo(subscription.position);
    return step?.value;
  }

  /** A filter that throws leaves the subscription's position on an event that may have been wanted. */
  private async tellOfUnjudged(resumeAt: string, error: unknown): Promise<undefined> {
    const { courier, name } = this;
    this.log.error({ err: error }, `${gapReasons.DAMAGED}. The webhook's receiver is told`);
    const to = this.dependencies.services.clock.now();
    await courier.deliver(gapMessage(name, courier.place, { reason: "DAMAGED", count: 1, from: null, to, resumeAt }));
  }

  /** A device that is down costs the fields that need it, as it does any subscriber, and holds up no later event. */
  private async messageFor(delivery: Delivery): Promise<Message | undefined> {
    const { fleet, services } = this.dependencies;
    const device = fleet.devices.get(delivery.event.device);
    if (!device) return this.messageWithoutDevice(delivery);
    const result = await answer(this.dependencies, this.prepared, delivery, this.stop.signal);
    // These faults are the gateway's own, and pass.
    const isSpoilt = fleet.devices.get(device.name) !== device || !services.store.history?.status.available;
    return result.errors && isSpoilt ? undefined : eventMessage(this.name, delivery, result);
  }

  /** Only a gateway that has the device can answer for its event. If none takes over, the receiver is told that much. */
  private messageWithoutDevice(delivery: Delivery): Message | undefined {
    const { device } = delivery.event;
    const now = this.dependencies.services.clock.now();
    if (this.offered === delivery.cursor) this.unclaimedUntil.set(device, now + UNCLAIMED_MS);
    if (this.places.isShared && now >= (this.unclaimedUntil.get(device) ?? 0)) {
      this.offered = delivery.cursor;
      this.courier.lease.standBack();
      return undefined;
    }
    return eventMessage(this.name, delivery, failedResult("NOT_SUPPORTED", "The device has left the configuration"));
  }

  private async tellOfGap(error: unknown): Promise<void> {
    const { courier, name } = this;
    if (!isBadCursor(error)) throw error;
    const gap = await this.places.gapAfter(name, courier.place);
    if (!gap) return sleep(this.dependencies.services.clock, STORE_RETRY_MS, this.stop.signal);
    this.log.warn({ events: gap.count }, `${gapReasons[gap.reason]}. The webhook's receiver is told`);
    await courier.deliver(gapMessage(name, courier.place, gap));
  }

  private async onFailure(error: unknown): Promise<void> {
    if (this.stop.signal.aborted || hasCode(error, "STORE_UNAVAILABLE", "SHUTTING_DOWN")) return;
    if (!(error instanceof GatewayError)) this.log.error({ err: error }, "Unexpected error");
    // Another gateway may do better, as a newer one does with its own events.
    this.courier.lease.standBack();
    await this.courier.fail(error instanceof GatewayError ? error.message : "Unexpected error");
  }
}
