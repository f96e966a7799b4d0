import { badInput } from "../../../errors.ts";
import { requireRole } from "../../../fleet/access.ts";
import type { CachedResource } from "../../../fleet/cache/resource.ts";
import type { DeviceView } from "../../../fleet/device-view.ts";
import { readObject } from "../../../fleet/objects.ts";
import { readUncached } from "../../../fleet/uncached.ts";
import type { MaybePromise } from "../../../maybe-promise.ts";
import { arcsOf, MAX_OID_LENGTH, type Oid } from "../../../snmp/oid.ts";
import { encode } from "../../protocol/codec.ts";
import { stringIndex, type MibObject } from "../../protocol/object.ts";
import { provisioningTables, type ProvisioningTableName } from "../../protocol/objects/provisioning.ts";
import { recordIndexes, type RecordKey } from "../../protocol/objects/record-formats.ts";
import { sequences } from "../../protocol/objects/sequences.ts";
import { readProvisioning, type ProvisioningRow } from "../../protocol/read-provisioning.ts";
import { indexNamed, type RecordName } from "../../protocol/record-index.ts";
import { decoded } from "../decoded.ts";
import { numbersOf } from "../tables.ts";

export interface ProvisioningRecord extends ProvisioningRow {
  table: ProvisioningTableName;
}

export interface ShownRecord extends ProvisioningRecord {
  system: DeviceView;
}

/** A setting of the agent's can have any table's changes counted as the generic database's. */
export function provisioningNumbers(own: MibObject<number>): Oid[] {
  return numbersOf(own, sequences.genericDatabase);
}

const records: CachedResource<ProvisioningTableName, ProvisioningRecord[]> = {
  id: (table) => `provisioning/${table}`,
  topic: (table) => provisioningTables[table].data.name,
  provedBy: (table) => provisioningNumbers(provisioningTables[table].sequence),
  recheck: "exact",
  batch: 1,
  read: (agent, tables) =>
    Promise.all(
      tables.map(async (table) =>
        (await readProvisioning(agent, provisioningTables[table])).map((row) => ({ ...row, table })),
      ),
    ),
};
const secretRecords = { ...records, secret: true };

export function requireAccess({ context }: DeviceView, table: ProvisioningTableName): void {
  if (table === "USER_SECURITY") requireRole(context.caller, "admin", "read the user security records");
}

/** In the order of their indexes. */
export function provisioningOf(system: DeviceView, table: ProvisioningTableName): MaybePromise<ProvisioningRecord[]> {
  requireAccess(system, table);
  return system.read(table === "USER_SECURITY" ? secretRecords : records, table);
}

/** One record, by GET. */
export async function findProvisioningRecord(system: DeviceView, name: RecordName): Promise<ShownRecord | null> {
  const { table } = name;
  requireAccess(system, table);
  const index = indexNamed(name);
  const { data: object, sequence } = provisioningTables[table];
  const longest = MAX_OID_LENGTH - arcsOf(object.oid).length - 1;
  if (index.length < 2 || index.length > longest) {
    throw badInput("index", `must be from 2 to ${longest} octets long, not ${index.length}`);
  }
  const read = table === "USER_SECURITY" ? readUncached : readObject;
  const provedBy = provisioningNumbers(sequence);
  const found = await byEitherSpelling(index, (arcs) => read(system, { object, index: arcs, provedBy }));
  return found && { system, table, index: index.toString("hex"), data: found.data.toString("hex") };
}

export function keyOf({ system, table, index }: ShownRecord): RecordKey {
  const bytes = Buffer.from(index, "hex");
  const key = decoded(system, recordIndexes[table], bytes);
  // Without the further octets, the key would name another record.
  if (encode(recordIndexes[table], key).length === bytes.length) return key;
  throw system.error("BAD_DEVICE_DATA", `The index ${index} is longer than its table's format. Use index, and not key`);
}

/** Agents differ on whether a string index has its length before it. The standard's way is tried first. */
export async function byEitherSpelling(
  index: Buffer,
  read: (arcs: number[]) => MaybePromise<Buffer | null>,
): Promise<{ arcs: number[]; data: Buffer } | null> {
  // An index starts with a version of 1, which no length is. Any other could be taken for a different record's.
  for (const arcs of index[0] === 1 ? [stringIndex(index), [...index]] : [stringIndex(index)]) {
    const data = await read(arcs);
    if (data) return { arcs, data };
  }
  return null;
}
