import type { DeviceConfig } from "../config/device.ts";
import type { Oid } from "../snmp/oid.ts";
import type { CopySource } from "../store/coordinator.ts";
import { Cache } from "./cache/cache.ts";
import { Copies, sourceOf } from "./cache/copies.ts";
import { SequenceChecker } from "./cache/sequence-check.ts";
import { DeviceConnection } from "./device-connection.ts";
import { Queue } from "./queue.ts";
import type { Services } from "./services.ts";

/** What the families have made of the files that a device lists. Each family declares its own keys. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface DeviceFiles {}

/** What the cache needs to know of a family. */
export interface CacheRules {
  /** Asked for from the first check on, so that one GET proves the copies that most queries use. */
  sequenceNumbers: readonly Oid[];
  /** The settings that change what a device of any kind is asked. Gateways that differ in them share no copies. */
  settingsOf(config: DeviceConfig): unknown;
}

/** One configured device: the way to it, and what is known of it. */
export class Device {
  readonly name: string;
  readonly counts = { requests: 0, outcomes: { APPLIED: 0, ACCEPTED: 0, FAILED: 0, UNKNOWN: 0 } };
  /** Whether it has a poller here, without which its history stands still. */
  isPolled = false;
  readonly connection: DeviceConnection;
  readonly cache: Cache;
  /** Changes take turns, each from its checks to its read-back. */
  readonly changes: Queue;

  constructor(
    readonly config: DeviceConfig,
    readonly files: DeviceFiles,
    rulesByKind: ReadonlyMap<string, CacheRules>,
    services: Services,
  ) {
    const { clock, store } = services;
    const log = services.log.child({ device: config.name });
    this.name = config.name;
    this.changes = new Queue(services.limits.waitingRequests);
    const settings = [...rulesByKind.values()].map((rules) => rules.settingsOf(config));
    const sourceAt = (address: string): CopySource => sourceOf(config, address, settings);
    this.connection = new DeviceConnection(config, { ...services, log }, (address) =>
      this.cache.copies.moveTo(sourceAt(address)),
    );
    const checker = new SequenceChecker(rulesByKind.get(config.kind)?.sequenceNumbers ?? [], clock, () => {
      log.info("The agent has restarted");
      this.connection.forgetFirmware();
    });
    this.cache = new Cache(
      new Copies(sourceAt(config.host), checker, store.coordinator, clock),
      this.connection,
      clock,
    );
  }
}
