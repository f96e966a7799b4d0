import { sleep } from "../clock.ts";
import type { Fleet } from "../fleet/fleet.ts";
import { Watch } from "./poller.ts";

const RENEW_MS = 1000;
const LEASE_MS = 3000;
/** A first look reads whole tables. This many start at once, and the rest one by one. */
const AT_ONCE = 8;
const STAGGER_MS = 10;
/** The longest that a slow device keeps a new subscriber waiting for its baseline. */
const BASELINE_WAIT_MS = 5000;

/** Watches the devices whose lease this gateway holds. */
export class Watcher {
  readonly watches = new Map<string, Watch>();
  private readonly stop = new AbortController();

  constructor(private readonly fleet: Fleet) {}

  /** With `traps`, a device that is not polled needs a baseline all the same. */
  start(traps: boolean): void {
    for (const device of this.fleet.devices.values()) {
      if (traps || device.config.pollSeconds > 0) this.watches.set(device.name, new Watch(device, this.fleet));
    }
    if (this.watches.size > 0) void this.holdLeases();
  }

  /** A change is found only against a baseline, so just after the start a subscriber waits for these devices' own. */
  async begun(wanted: (device: string) => boolean): Promise<void> {
    const waited = new AbortController();
    const all = Promise.all([...this.watches].filter(([name]) => wanted(name)).map(([, watch]) => watch.begun));
    await Promise.race([all, sleep(this.fleet.around.clock, BASELINE_WAIT_MS, waited.signal)]);
    waited.abort();
  }

  close(): void {
    this.stop.abort();
    for (const watch of this.watches.values()) watch.close();
  }

  private async holdLeases(): Promise<void> {
    const { store, clock } = this.fleet.around;
    while (!this.stop.signal.aborted) {
      const wanted = [...this.watches].filter(([, watch]) => !watch.outclassed).map(([name]) => name);
      // With the store away nothing could be published. The baselines keep, so no change is lost.
      const held = new Set(await store.events.lease(wanted, LEASE_MS).catch(() => []));
      let gained = 0;
      for (const [name, watch] of this.watches) {
        if (watch.setLease(held.has(name), gained < AT_ONCE ? 0 : gained * STAGGER_MS)) gained++;
      }
      await sleep(clock, RENEW_MS, this.stop.signal);
    }
  }
}
