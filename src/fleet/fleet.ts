import { isDeepStrictEqual } from "node:util";
import type { DeviceConfig } from "../config/device.ts";
import type { Caller } from "./access.ts";
import { DeviceSlot, newDevice, type CacheRules, type Device, type DeviceFiles } from "./device.ts";
import { ReadContext } from "./read-context.ts";
import type { ReadOptions } from "./read-request.ts";
import type { Services } from "./services.ts";

/** The names of the devices that an update has touched. */
export interface FleetChanges {
  added: string[];
  changed: string[];
  removed: string[];
}

/** The configured devices. A caller's request reads them through a `ReadContext`, which knows who is asking. */
export class Fleet {
  private readonly current = new Map<string, Device>();
  /** In the order of their names. It follows each update. */
  readonly devices: ReadonlyMap<string, Device> = this.current;
  /** A request keeps the devices that it began with, since those fit its schema. */
  private snapshot: ReadonlyMap<string, Device> = new Map();
  /** Also of names that have gone, which may come back while a change is still under way. */
  private readonly slots = new Map<string, DeviceSlot>();

  constructor(
    private readonly cacheRules: ReadonlyMap<string, CacheRules>,
    private readonly services: Services,
  ) {}

  /** A device whose settings are the same keeps its connection and its copies. */
  update(configs: readonly DeviceConfig[], filesOf: (config: DeviceConfig) => DeviceFiles): FleetChanges {
    const before = this.snapshot;
    const changes: FleetChanges = { added: [], changed: [], removed: [] };
    this.current.clear();
    for (const config of configs.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
      const { name } = config;
      const [was, files] = [before.get(name), filesOf(config)];
      const isSame = was !== undefined && isDeepStrictEqual(was.config, config);
      this.current.set(name, isSame ? { ...was, files } : this.deviceFor(config, files));
      if (!isSame) changes[was ? "changed" : "added"].push(name);
    }
    changes.removed = [...before.keys()].filter((name) => !this.current.has(name));
    for (const name of [...changes.changed, ...changes.removed]) before.get(name)?.connection.retire();
    this.snapshot = new Map(this.current);
    return changes;
  }

  readsFor(caller: Caller, options: ReadOptions): ReadContext {
    return new ReadContext(this.snapshot, this.services, caller, options);
  }

  close(): void {
    for (const device of this.devices.values()) device.connection.close();
  }

  private deviceFor(config: DeviceConfig, files: DeviceFiles): Device {
    const slot = this.slots.get(config.name) ?? new DeviceSlot(this.services);
    this.slots.set(config.name, slot);
    return newDevice(config, files, slot, this.cacheRules, this.services);
  }
}
