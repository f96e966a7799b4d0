import type { DeviceConfig } from "../config/device.ts";
import { Pipeline } from "../changes/pipeline.ts";
import { Device } from "./device.ts";
import { Feed } from "../events/feed.ts";
import { publishOutcome } from "../events/publish.ts";
import { TrapIntake } from "../events/trap-intake.ts";
import { Watcher } from "../events/pollers.ts";
import type { Surroundings } from "./device-connection.ts";
import { Catalog } from "../mib/catalog/catalog.ts";

/** The configured devices. Callers reach them only through an `Inquiry`, which knows who is asking. */
export class Fleet {
  /** In the order of their names. */
  readonly devices: ReadonlyMap<string, Device>;
  readonly watcher = new Watcher(this);
  readonly traps = new TrapIntake(this);
  readonly feed: Feed;
  readonly pipeline: Pipeline;
  readonly catalog: Catalog;

  constructor(
    configs: readonly DeviceConfig[],
    readonly around: Surroundings,
  ) {
    this.catalog = new Catalog(configs);
    for (const warning of this.catalog.warnings) around.log.warn(warning);
    const sorted = configs.toSorted((a, b) => (a.name < b.name ? -1 : 1));
    this.devices = new Map(sorted.map((config) => [config.name, new Device(config, around)]));
    this.feed = new Feed(around);
    this.pipeline = new Pipeline(this);
    this.pipeline.recorder.listeners.add(({ device, outcome }) => {
      const { outcomes } = this.devices.get(device)?.counts ?? {};
      if (outcomes && outcome !== "PLANNED" && outcome !== "RUNNING") outcomes[outcome]++;
    });
    this.pipeline.recorder.listeners.add((operation) => publishOutcome(around, operation));
  }

  close(): void {
    for (const device of this.devices.values()) device.line.close();
  }
}
