import { sleep } from "../clock.ts";
import type { Device } from "../fleet/device.ts";
import type { Services } from "../fleet/services.ts";
import { Poller } from "./poller.ts";
import type { EventRulesByKind } from "./rules.ts";

const RENEW_MS = 1000;
const LEASE_MS = 3000;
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
  private readonly stop = new AbortController();

  constructor(
    private readonly devices: ReadonlyMap<string, Device>,
    private readonly rules: EventRulesByKind,
    private readonly services: Services,
  ) {}

  /** With `traps`, a device that is not polled needs a baseline all the same. */
  start(traps: boolean, follower?: LeaseFollower): void {
    for (const device of this.devices.values()) {
      const { name, kind, pollSeconds } = device.config;
      device.isPolled = traps || pollSeconds > 0;
      if (device.isPolled) this.byDevice.set(name, new Poller(device, this.rules.get(kind)?.comparison, this.services));
    }
    if (this.byDevice.size > 0 || follower?.devices.length) void this.holdLeases(follower);
  }

  /** A change is found only against a baseline, so just after the start a subscriber waits for these devices' own. */
  async begun(wanted: (device: string) => boolean): Promise<void> {
    const waited = new AbortController();
    const all = Promise.all([...this.byDevice].filter(([name]) => wanted(name)).map(([, poller]) => poller.begun));
    await Promise.race([all, sleep(this.services.clock, BASELINE_WAIT_MS, waited.signal)]);
    waited.abort();
  }

  close(): void {
    this.stop.abort();
    for (const poller of this.byDevice.values()) poller.close();
  }

  private async holdLeases(follower: LeaseFollower | undefined): Promise<void> {
    const { store, clock } = this.services;
    const unpolled = follower?.devices.filter((name) => !this.byDevice.has(name)) ?? [];
    while (!this.stop.signal.aborted) {
      const wanted = [...this.byDevice].filter(([, poller]) => !poller.outclassed).map(([name]) => name);
      // With Redis away, every gateway would poll. The baselines keep, so no change is lost.
      const held = new Set(await store.coordinator.lease([...wanted, ...unpolled], LEASE_MS).catch(() => []));
      let gained = 0;
      for (const [name, poller] of this.byDevice) {
        if (poller.setLease(held.has(name), gained < AT_ONCE ? 0 : gained * STAGGER_MS)) gained++;
      }
      follower?.setLeases(held);
      await sleep(clock, RENEW_MS, this.stop.signal);
    }
  }
}
