import type { DeviceConfig } from "../config/device.ts";
import type { DeviceView } from "../fleet/device-view.ts";
import type { History } from "../store/database/history.ts";

/** What a family collects from its devices, for the history. */
export interface CollectionRules {
  collects(config: DeviceConfig): boolean;
  /** Collects all that is due, and gives the time at which more will be. */
  round(collection: Collection): Promise<number>;
}

/** What a round is given. Its waits throw once the gateway is stopping, or has lost the device's lease. */
export interface Collection {
  history: History;
  counts: { collected: number; missed: number };
  /** Waits this long, and then for the gateway's next free moment. The view's reads go behind all others. */
  turn(afterMs?: number): Promise<DeviceView>;
  /** Waits out an outage of the database, so that what the device has given is not asked for again. */
  insist<T>(work: () => Promise<T>): Promise<T>;
}
