import type { DeviceConfig } from "../config/device.ts";
import { loadLayout } from "../umc1000/config/layout.ts";
import type { Layout } from "../umc1000/protocol/layout.ts";
import { Cache } from "./cache/cache.ts";
import { Checker } from "./cache/sequence-check.ts";
import { Copies, sourceOf } from "./cache/copies.ts";
import { Line, type Surroundings } from "./device-connection.ts";
import { Queue } from "./queue.ts";
import { usualSequences } from "../umc1000/reads/tables.ts";

/** One configured device: the way to it, and what is known of it. */
export class Device {
  readonly name: string;
  readonly layout: Layout | undefined;
  readonly counts = { inquiries: 0, outcomes: { APPLIED: 0, ACCEPTED: 0, FAILED: 0, UNKNOWN: 0 } };
  readonly line: Line;
  readonly cache: Cache;
  /** Changes take turns, each from its checks to its read-back. */
  readonly changes: Queue;

  constructor(
    readonly config: DeviceConfig,
    around: Surroundings,
  ) {
    const { clock, store } = around;
    const log = around.log.child({ device: config.name });
    this.name = config.name;
    this.changes = new Queue(around.limits.waitingRequests);
    this.layout = config.layout === undefined ? undefined : loadLayout(config.layout);
    this.line = new Line(config, { ...around, log }, (address) => this.cache.copies.moveTo(sourceOf(config, address)));
    const checker = new Checker(config.kind === "umc1000" ? usualSequences : [], clock, () => {
      log.info("The agent has restarted");
      this.line.forgetFirmware();
    });
    this.cache = new Cache(new Copies(sourceOf(config), checker, store, clock), this.line, clock);
  }
}
