import { crc32 } from "node:zlib";
import { sleep } from "../clock.ts";
import { GatewayError, hasCode } from "../errors.ts";
import type { Caller } from "../fleet/access.ts";
import type { Device } from "../fleet/device.ts";
import { freshView } from "../fleet/read-context.ts";
import type { Services } from "../fleet/services.ts";
import type { History } from "../store/database/history.ts";
import type { Collection, CollectionRules } from "./rules.ts";

/** Time for the first poll, and for a gateway that had the lease to learn that it has lost it. */
const FIRST_ROUND_MS = 2000;
const RETRY_MS = 60_000;
const STORE_RETRY_MS = 1000;
/** Bins close at the same moment everywhere, so each device's rounds begin up to this much later. */
const STAGGER_MS = 180_000;
/** A round is late when the one after it should have begun. */
const ALLOWED_MS = 900_000;

const COLLECTOR: Caller = { id: "collector", name: "collector", role: "viewer" };

/** Runs one device's rounds, while this gateway has its lease. */
export class Collector {
  readonly counts = { collected: 0, missed: 0 };
  /** When its next bins will be overdue, as far as this gateway knows. */
  dueAt: number | undefined;
  /** Whether it is waiting for nothing but time, and until when if it has the lease. */
  isResting = true;
  wakesAt: number | undefined;
  private lease: AbortController | undefined;
  private running: Promise<void> = Promise.resolve();
  private lastFault: string | undefined;

  /** `reserveTurn` gives how long to wait for the gateway's next free moment. */
  constructor(
    private device: Device,
    private readonly rules: CollectionRules,
    private readonly history: History,
    private readonly services: Services,
    private readonly reserveTurn: () => number,
  ) {}

  /** For how long its next bins have been overdue. */
  get secondsBehind(): number {
    return Math.max(0, Math.floor((this.services.clock.now() - (this.dueAt ?? Infinity)) / 1000));
  }

  /** Goes on with the device as a reload has left it. With new settings, its rounds begin again at the next lease. */
  follow(device: Device): void {
    if (device.connection !== this.device.connection) void this.setLease(false);
    this.device = device;
  }

  /** Resolves when what had been asked of the device has been stored. */
  setLease(held: boolean): Promise<void> {
    if (held && !this.lease) {
      const { signal } = (this.lease = new AbortController());
      this.running = this.running.then(() => this.run(signal));
    } else if (!held) {
      this.lease?.abort();
      this.lease = undefined;
    }
    return this.running;
  }

  private async run(ended: AbortSignal): Promise<void> {
    const { clock } = this.services;
    const stagger = crc32(this.device.name) % STAGGER_MS;
    for (let waitMs = FIRST_ROUND_MS; !ended.aborted;) {
      try {
        await this.rest(waitMs, ended);
        if (this.dueAt === undefined) await this.resume();
        const nextAt = await this.rules.round(this.collection(ended));
        await this.setDueTime(nextAt + ALLOWED_MS);
        [waitMs, this.lastFault] = [nextAt + stagger - clock.now(), undefined];
      } catch (error) {
        if (!ended.aborted) this.report(error);
        waitMs = RETRY_MS;
      }
    }
    this.isResting = true;
  }

  /** A device that has never been collected is behind from now until its first round ends. */
  private async resume(): Promise<void> {
    this.dueAt = (await this.history.bins.dueTimes(this.device.name)).get(this.device.name);
    if (this.dueAt === undefined) await this.setDueTime(this.services.clock.now());
  }

  private async setDueTime(dueAt: number): Promise<void> {
    await this.history.bins.setDueTime(this.device.name, dueAt);
    this.dueAt = dueAt;
  }

  private collection(ended: AbortSignal): Collection {
    const { device, services, history, counts } = this;
    return {
      history,
      counts,
      turn: async (afterMs = 0) => {
        await this.rest(afterMs, ended);
        await this.rest(this.reserveTurn(), ended);
        return freshView(device, services, COLLECTOR, { priority: "background" });
      },
      insist: async (work) => {
        for (;;) {
          try {
            return await work();
          } catch (error) {
            if (!hasCode(error, "STORE_UNAVAILABLE")) throw error;
            await this.rest(STORE_RETRY_MS, ended);
          }
        }
      },
    };
  }

  private async rest(ms: number, ended: AbortSignal): Promise<void> {
    const { clock } = this.services;
    if (ms >= 1) {
      const slept = sleep(clock, ms, ended);
      [this.isResting, this.wakesAt] = [true, clock.now() + ms];
      await slept;
    }
    this.wakesAt = undefined;
    ended.throwIfAborted();
    this.isResting = false;
  }

  private report(error: unknown): void {
    const log = this.services.log.child({ device: this.device.name });
    if (!(error instanceof GatewayError)) return log.error({ err: error }, "Unexpected error");
    // The database tells of its own outage, once for all devices.
    if (error.code === "STORE_UNAVAILABLE" || error.message === this.lastFault) return;
    log.warn({ reason: (this.lastFault = error.message) }, "The device's bins cannot be collected");
  }
}
