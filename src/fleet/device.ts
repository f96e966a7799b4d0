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

/** What goes with a device's name, whatever its settings become. So old and new settings never ask an agent at once. */
export class DeviceSlot {
  readonly counts = { requests: 0, outcomes: { APPLIED: 0, ACCEPTED: 0, FAILED: 0, UNKNOWN: 0 } };
  readonly jobs: Queue;
  /** Changes take turns, each from its checks to its read-back. */
  readonly changes: Queue;

  constructor({ limits }: Services) {
    this.jobs = new Queue(limits);
    this.changes = new Queue(limits);
  }
}

/** One configured device: the way to it, and what is known of it. Each reload makes a new one. */
export interface Device extends Pick<DeviceSlot, "counts" | "changes"> {
  readonly name: string;
  readonly config: DeviceConfig;
  readonly files: DeviceFiles;
  readonly connection: DeviceConnection;
  readonly cache: Cache;
  /** Whether it has a poller here, without which its history stands still. */
  isPolled: boolean;
}

/** With no copies yet. Nothing is sent until it is asked. */
export function newDevice(
  config: DeviceConfig,
  files: DeviceFiles,
  { counts, jobs, changes }: DeviceSlot,
  rulesByKind: ReadonlyMap<string, CacheRules>,
  services: Services,
): Device {
  const { clock, store } = services;
  const log = services.log.child({ device: config.name });
  const settings = [...rulesByKind.values()].map((rules) => rules.settingsOf(config));
  const sourceAt = (address: string): CopySource => sourceOf(config, address, settings);
  const onAddress = (address: string): void => copies.moveTo(sourceAt(address));
  const connection = new DeviceConnection(config, { ...services, log }, onAddress, jobs);
  const checker = new SequenceChecker(rulesByKind.get(config.kind)?.sequenceNumbers ?? [], clock, () => {
    log.info("The agent has restarted");
    connection.forgetFirmware();
  });
  const copies = new Copies(sourceAt(config.host), checker, store.coordinator, clock);
  const cache = new Cache(copies, connection, clock);
  return { name: config.name, config, files, connection, cache, counts, changes, isPolled: false };
}
