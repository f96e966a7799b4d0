// The CPU's provisioning records. In each method, null data deletes the record.
import { Rows } from "../../../simulator/rows.ts";
import { packFragments } from "../../protocol/fragment.ts";
import { stringIndex } from "../../protocol/object.ts";
import { provisioningTables, type ProvisioningTableName } from "../../protocol/objects/provisioning.ts";
import { sequences, type SequenceName } from "../../protocol/objects/sequences.ts";
import { genericTrapKinds } from "../../protocol/objects/settings.ts";
import { actionOf, sequenceNames, type ChangeLog } from "./change-log.ts";
import { types } from "./hardware.ts";
import type { Settings } from "./settings.ts";

export interface ProvisioningRecord {
  index: Buffer;
  data: Buffer;
}

export interface GenericRecord {
  specifier: number;
  key: Buffer;
  data: Buffer;
}

/** The tables that are read by key. The key is the MIB's index, joined by dots. */
type Keyed<T> = Map<string, T>;

export const tableNames = Object.keys(provisioningTables) as ProvisioningTableName[];
const CHANNEL_ATTRIBUTES_CHANGED = 0x10;
const wide = (number = 0): number[] => [number >> 8, number & 0xff];

export function defaultProvisioning(type: number): Buffer {
  return Buffer.from([1, 0x20, ...wide(type), 0, 1, 0, 0]);
}

export class Database {
  readonly records = Object.fromEntries(
    tableNames.map((name) => [name, new Rows<ProvisioningRecord>(({ index }) => stringIndex(index))]),
  ) as Record<ProvisioningTableName, Rows<ProvisioningRecord>>;
  readonly pluginProvisioning: Keyed<Buffer> = new Map();
  readonly alarmStrings: Keyed<string> = new Map();
  readonly tl1Interfaces: Keyed<Buffer> = new Map();
  readonly generic = new Rows<GenericRecord>(({ specifier, key }) => [specifier, ...key]);
  /** By specifier. */
  readonly genericDefaults = new Map<number, Buffer>();
  /** The circuits that have been rolled over, by `vpi/vci`. */
  readonly endToEnd = new Set<string>();

  constructor(
    private readonly log: ChangeLog,
    private readonly settings: Settings,
  ) {}

  setRecord(table: ProvisioningTableName, index: Buffer, data: Buffer | null): void {
    const rows = this.records[table];
    if (data) rows.put({ index, data });
    else rows.remove((row) => row.index.equals(index));

    const change = [actionOf(data), ...(data ?? index).subarray(1)];
    const sequence = sequenceNames.find((name) => sequences[name] === provisioningTables[table].sequence);
    if (table === "USER_SECURITY") {
      const user = index.subarray(1, 3);
      return this.log.move("userSecurity", Buffer.from([1, actionOf(data), ...user, ...(data?.subarray(2) ?? [])]));
    }
    if (table === "V5") return this.announce(table, "v5", change, packFragments([Buffer.from(change)])[0]);
    const prefix = table === "CHANNEL_ATTRIBUTES" ? [CHANNEL_ATTRIBUTES_CHANGED] : [];
    if (sequence) this.announce(table, sequence, change, Buffer.from([...prefix, 1, ...change]));
  }

  /** By terminal, shelf, slot and plug-in type. */
  setPluginProvisioning(key: number[], data: Buffer | null): void {
    put(this.pluginProvisioning, key, data);
    const change = [...key.slice(0, 3), ...wide(key[3]), actionOf(data), ...(data?.subarray(1) ?? [])];
    this.log.move("pluginProvisioning", Buffer.from([1, ...change]));
  }

  /** By terminal, shelf, slot, facility and plug-in type. */
  setAlarmString(key: number[], text: string | null): void {
    put(this.alarmStrings, key, text);
    const change = [actionOf(text), ...key.slice(0, 4), ...wide(key[4]), ...Buffer.from(text ?? "", "latin1"), 0];
    this.announce("ALARM_STRING", "alarmStrings", change);
  }

  /** By terminal, shelf, slot and interface. */
  setTl1Interface(key: number[], data: Buffer | null): void {
    put(this.tl1Interfaces, key, data);
    const change = [actionOf(data), ...key, ...wide(types.OSI), ...(data?.subarray(2) ?? [])];
    this.announce("TL1_INTERFACE", "tl1Interfaces", change);
  }

  setGenericRecord(specifier: number, key: Buffer, data: Buffer | null): void {
    if (data) this.generic.put({ specifier, key, data });
    else this.generic.remove((row) => row.specifier === specifier && row.key.equals(key));
    this.log.move("genericDatabase", Buffer.from([1, actionOf(data), ...key, ...(data ?? [])]));
  }

  /** The mask decides whether a table's own number moves, or the generic database's. */
  private announce(kind: keyof typeof genericTrapKinds, own: SequenceName, change: number[], ownRow?: Buffer): void {
    const row = Buffer.from([1, ...change]);
    if (this.settings.genericTraps.mask & genericTrapKinds[kind]) this.log.move("genericDatabase", row);
    else this.log.move(own, ownRow ?? row);
  }
}

function put<T>(table: Keyed<T>, key: number[], value: T | null): void {
  if (value === null) table.delete(key.join("."));
  else table.set(key.join("."), value);
}
