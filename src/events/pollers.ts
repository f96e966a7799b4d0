import { once } from "node:events";
import { sleep } from "../clock.ts";
import type { Device } from "../fleet/device.ts";
import type { Services } from "../fleet/services.ts";
import { LEASE_MS, RENEW_MS } from "../store/coordinator.ts";
import { PollStarts } from "./poll-starts.ts";
import { Poller } from "./poller.ts";
import type { EventRulesByKind } from "./rules.ts";

/** A first poll reads whole tables. This many start at once, and the rest one by one. */
const AT_ONCE = 8;
const STAGGER_MS = 10;
/** The longest that a slow device keeps a new subscriber waiting for its baseline. */
const BASELINE_WAIT_MS = 5000;

/** Other work that only the gateway which polls a device may do. */
export interface LeaseFollower {
  /** They are leased even if they are not polled. */
  devices: readonly string[];
  setLeases(held: ReadonlySet<string>): void;
}

/** Polls the devices whose lease this gateway holds. */
export class Pollers {
  readonly byDevice = new Map<string, Poller>();
  private readonly starts = new PollStarts();
  private hasTraps = false;
  private follower: LeaseFollower | undefined;
  private pause = new AbortController();
  private closed = false;

  constructor(
    private readonly devices: ReadonlyMap<string, Device>,
    private readonly rules: EventRulesByKind,
    private readonly services: Services,
  ) {}

  /** With `traps`, a device that is not polled needs a baseline all the same. */
  start(traps: boolean, follower?: LeaseFollower): void {
    [this.hasTraps, this.follower] = [traps, follower];
    this.update();
    void this.holdLeases();
  }

  /** Takes in the devices as they are now. */
  update(): void {
    for (const device of this.devices.values()) device.isPolled = this.hasTraps || device.config.pollSeconds > 0;
    for (const [name, poller] of this.byDevice) {
      const device = this.devices.get(name);
      if (device?.isPolled && device.config.kind === poller.kind) poller.follow(device);
      else {
        poller.close();
        this.byDevice.delete(name);
      }
    }
    for (const [name, device] of this.devices) {
      if (!device.isPolled || this.byDevice.has(name)) continue;
      this.byDevice.set(
        name,
        new Poller(device, this.rules.get(device.config.kind)?.comparison, this.services, this.starts),
      );
    }
    this.pause.abort();
  }

  /** A change is found only against a baseline, so just after the start a subscriber waits for these devices' own. */
  async begun(wanted: (device: string) => boolean): Promise<void> {
    const waited = new AbortController();
    const all = Promise.all([...this.byDevice].filter(([name]) => wanted(name)).map(([, poller]) => poller.begun));
    await Promise.race([all, sleep(this.services.clock, BASELINE_WAIT_MS, waited.signal)]);
    waited.abort();
  }

  close(): void {
    this.closed = true;
    this.pause.abort();
    for (const poller of this.byDevice.values()) poller.close();
  }

  private async holdLeases(): Promise<void> {
    while (!this.closed) {
      const { signal } = (this.pause = new AbortController());
      if (this.byDevice.size === 0 && !this.follower?.devices.length) await once(signal, "abort");
      else await this.renewLeases().then(() => sleep(this.services.clock, RENEW_MS, signal));
    }
  }

  private async renewLeases(): Promise<void> {
    const pollers = [...this.byDevice];
    const wanted = pollers.filter(([, poller]) => !poller.outclassed).map(([name]) => name);
    const unpolled = this.follower?.devices.filter((name) => !this.byDevice.has(name)) ?? [];
    // With Redis away, every gateway would poll. The baselines keep, so no change is lost.
    const held = new Set(
      await this.services.store.coordinator.lease([...wanted, ...unpolled], LEASE_MS).catch(() => []),
    );
    let gained = 0;
    for (const [name, poller] of pollers) {
      if (poller.setLease(held.has(name), gained < AT_ONCE ? 0 : gained * STAGGER_MS)) gained++;
    }
    this.follower?.setLeases(held);
  }
}
