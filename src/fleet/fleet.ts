import type { Caller } from "./access.ts";
import type { Device } from "./device.ts";
import { ReadContext } from "./read-context.ts";
import type { ReadOptions } from "./read-request.ts";
import type { Services } from "./services.ts";

/** The configured devices. A caller's request reads them through a `ReadContext`, which knows who is asking. */
export class Fleet {
  /** In the order of their names. */
  readonly devices: ReadonlyMap<string, Device>;

  constructor(
    devices: readonly Device[],
    private readonly services: Services,
  ) {
    this.devices = new Map(devices.toSorted((a, b) => (a.name < b.name ? -1 : 1)).map((one) => [one.name, one]));
  }

  readsFor(caller: Caller, options: ReadOptions): ReadContext {
    return new ReadContext(this.devices, this.services, caller, options);
  }

  close(): void {
    for (const device of this.devices.values()) device.connection.close();
  }
}
