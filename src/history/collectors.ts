import { watchBusyness } from "../busy.ts";
import { sleep } from "../clock.ts";
import type { LeaseFollower } from "../events/pollers.ts";
import type { Device } from "../fleet/device.ts";
import type { Services } from "../fleet/services.ts";
import type { History } from "../store/database/history.ts";
import { Collector } from "./collector.ts";
import type { CollectionRules } from "./rules.ts";

/** The least time between two turns, over all devices. It keeps a fleet that is catching up from crowding out queries. */
const TURN_GAP_MS = 25;
const BUSY_TURN_GAP_MS = 75;
const REFRESH_MS = 10_000;
/** How long a stop waits for the bins that have been asked for. */
const FAREWELL_MS = 3000;

/** The collectors of the devices that have `collect`. */
export class Collectors implements LeaseFollower {
  readonly byDevice = new Map<string, Collector>();
  devices: readonly string[] = [];
  private readonly stop = new AbortController();
  private readonly wasBusy = watchBusyness();
  private freeAt = 0;
  private following: Promise<void> | undefined;

  constructor(
    private readonly all: ReadonlyMap<string, Device>,
    private readonly rulesByKind: ReadonlyMap<string, CollectionRules>,
    private readonly services: Services,
  ) {}

  /** Takes in the devices as they are now. */
  update(): void {
    const { history } = this.services.store;
    const before = new Map(this.byDevice);
    this.byDevice.clear();
    for (const [name, device] of this.all) {
      const rules = this.rulesByKind.get(device.config.kind);
      if (!history || !rules?.collects(device.config)) continue;
      const collector =
        before.get(name) ?? new Collector(device, rules, history, this.services, () => this.reserveTurn());
      collector.follow(device);
      this.byDevice.set(name, collector);
    }
    for (const [name, collector] of before) if (!this.byDevice.has(name)) void collector.setLease(false);
    this.devices = [...this.byDevice.keys()];
    if (history && this.devices.length > 0) this.following ??= this.followOthers(history);
  }

  setLeases(held: ReadonlySet<string>): void {
    if (this.stop.signal.aborted) return;
    for (const [name, collector] of this.byDevice) void collector.setLease(held.has(name));
  }

  /** Of the device that is furthest behind. */
  get secondsBehind(): number {
    return [...this.byDevice.values()].reduce((most, { secondsBehind }) => Math.max(most, secondsBehind), 0);
  }

  async close(): Promise<void> {
    this.stop.abort();
    const waited = new AbortController();
    const stored = Promise.all([...this.byDevice.values()].map((collector) => collector.setLease(false)));
    await Promise.race([stored, sleep(this.services.clock, FAREWELL_MS, waited.signal)]);
    waited.abort();
  }

  private reserveTurn(): number {
    const now = this.services.clock.now();
    const waitMs = Math.max(0, this.freeAt - now);
    this.freeAt = now + waitMs + (this.wasBusy() ? BUSY_TURN_GAP_MS : TURN_GAP_MS);
    return waitMs;
  }

  /** Learns how far other gateways have got with the devices that they collect. */
  private async followOthers({ bins }: History): Promise<void> {
    while (!this.stop.signal.aborted) {
      for (const [name, dueAt] of await bins.dueTimes().catch(() => [])) {
        const collector = this.byDevice.get(name);
        if (collector) collector.dueAt = Math.max(collector.dueAt ?? 0, dueAt);
      }
      await sleep(this.services.clock, REFRESH_MS, this.stop.signal);
    }
  }
}
