// A caller names a provisioning record by the octets of its index, or by their parts.
import { badInput } from "../../errors.ts";
import { encodeGiven, notOneOf } from "./given-records.ts";
import type { ProvisioningTableName } from "./objects/provisioning.ts";
import { recordIndexes, type RecordKey } from "./objects/record-formats.ts";

/** An OID's 128 numbers leave room for an index of this length. */
export const MAX_INDEX_BYTES = 112;

export interface RecordName {
  table: ProvisioningTableName;
  index?: Buffer | null;
  key?: RecordKey | null;
}

export function indexNamed({ table, index, key }: RecordName): Buffer {
  if (index && !key) return index;
  if (!key || index) throw notOneOf("index", "key");
  const bytes = encodeGiven(recordIndexes[table], key, "key");
  if (!key.rest) return bytes;
  const room = MAX_INDEX_BYTES - (bytes.length - key.rest.length);
  if (key.rest.length >= 1 && key.rest.length <= room) return bytes;
  throw badInput("key.rest", `must be from 1 to ${room} octets long, not ${key.rest.length}`);
}
