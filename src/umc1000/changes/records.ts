// The provisioning tables whose records are an index and data.
import { Refusal } from "../../changes/change.ts";
import type { DeviceView } from "../../fleet/device-view.ts";
import { readUncached } from "../../fleet/uncached.ts";
import { decodeGiven } from "../protocol/given-records.ts";
import { stringIndex } from "../protocol/object.ts";
import { provisioningTables, type ProvisioningTableName } from "../protocol/objects/provisioning.ts";
import { channelAttributesRecord, recordIndexes, type RecordKey } from "../protocol/objects/record-formats.ts";
import { indexNamed, MAX_INDEX_BYTES, type RecordName } from "../protocol/record-index.ts";
import { exceededLimit, type Limit } from "../reads/limits.ts";
import { byEitherSpelling } from "../reads/provisioning/tables.ts";
import { planSet, type Writable } from "./assignments.ts";
import { defineChange } from "./define-change.ts";
import { invalid, requireExpected } from "./preconditions.ts";

/** The version and the DB specifier, with which every index and every record starts. Alone, they delete the record. */
export const HEADER_BYTES = 2;

export interface Expecting {
  expectedData?: Buffer | null;
}

type Named = RecordName & Expecting;

export const isAbsent = (found: Buffer | null): boolean => !found || found.length <= HEADER_BYTES;

export function noSuchRecord(field: string): Refusal {
  return new Refusal("NOT_FOUND", "There is no such record", field);
}

export function requireRecord(field: string, bytes: Buffer, max = 255): void {
  if (bytes[0] !== 1) throw invalid(field, "must start with the version, 01, and the DB specifier");
  if (bytes.length > HEADER_BYTES && bytes.length <= max) return;
  const why = field === "data" && bytes.length === HEADER_BYTES ? ". Two alone would delete the record" : "";
  throw invalid(field, `must have from 3 to ${max} octets${why}`);
}

function decodeIndex(input: Named): RecordKey {
  return decodeGiven(recordIndexes[input.table], indexNamed(input), "index");
}

const groupLimits: Partial<Record<ProvisioningTableName, Limit>> = {
  GR303_GROUP: "maxGr303Groups",
  TR08_GROUP: "maxTr08Groups",
};

async function requireRoom(system: DeviceView, { table, key }: Named, parts: RecordKey): Promise<void> {
  const limits = [
    ["terminal", "maxTerminals"],
    ["shelf", "maxShelves"],
    ["group", groupLimits[table]],
  ] as const;
  for (const [part, limit] of limits) {
    const number = parts[part];
    const max = limit && number != null ? await exceededLimit(system, limit, number) : undefined;
    if (max === undefined) continue;
    const [field, has] = key ? [`key.${part}`, "is"] : ["index", `has the ${part}`];
    throw invalid(field, `${has} ${number}, and this system's limit is ${max}`);
  }
}

/** Checks the record against what the caller expects, and gives where it is, as this agent spells that. */
async function locate(system: DeviceView, input: Named): Promise<{ instance: Writable<Buffer>; exists: boolean }> {
  const index = indexNamed(input);
  requireRecord("index", index, MAX_INDEX_BYTES);
  const object = provisioningTables[input.table].data;
  const found = await byEitherSpelling(index, (arcs) => readUncached(system, { object, index: arcs }));
  const current = found && !isAbsent(found.data) ? found.data : null;
  requireExpected(input.expectedData, current);
  return { instance: { object, index: found?.arcs ?? stringIndex(index) }, exists: current !== null };
}

const isSecret = ({ table }: Named): boolean => table === "USER_SECURITY";
const nameOfRecord = (input: Named): string => `${input.table} record ${indexNamed(input).toString("hex")}`;
const roleFor = (input: Named): "admin" | "operator" => (isSecret(input) ? "admin" : "operator");

/** The MIB has zeros delete a user, and the default record delete the other two. It does not give the defaults. */
const deletedByZeros: ProvisioningTableName[] = ["USER_SECURITY", "ATM_PROTECTION_GROUP", "PORT_PROFILE"];

export const setProvisioningRecord = defineChange<Named & { data: Buffer }>({
  kind: "setProvisioningRecord",
  summary: (input) => `Set ${nameOfRecord(input)}`,
  role: roleFor,
  secret: isSecret,
  async plan(system, input) {
    const { table, data } = input;
    requireRecord("data", data);
    if (deletedByZeros.includes(table) && data.subarray(HEADER_BYTES).every((octet) => octet === 0)) {
      throw invalid("data", "is all zeros, which the agent may take for a delete");
    }
    // The command for this table takes a length of 0 for a delete.
    if (table === "CHANNEL_ATTRIBUTES" && decodeGiven(channelAttributesRecord, data, "data").attributes.length === 0) {
      throw invalid("data", "has a length of 0, which the agent may take for a delete");
    }
    const parts = decodeIndex(input);
    const { instance, exists } = await locate(system, input);
    if (!exists) await requireRoom(system, input, parts);
    return planSet([{ ...instance, value: data, secret: isSecret(input) }]);
  },
});

export const deleteProvisioningRecord = defineChange<Named>({
  kind: "deleteProvisioningRecord",
  summary: (input) => `Delete ${nameOfRecord(input)}`,
  role: roleFor,
  secret: isSecret,
  async plan(system, input) {
    if (input.table === "CHANNEL_ATTRIBUTES") {
      throw invalid("table", "has no delete of this kind. Use deleteChannelAttributes");
    }
    const { instance, exists } = await locate(system, input);
    if (!exists) {
      // Only now, since a record that the system has must be deletable whatever its index.
      decodeIndex(input);
      throw noSuchRecord(input.key ? "key" : "index");
    }
    return planSet([{ ...instance, value: indexNamed(input).subarray(0, HEADER_BYTES), shownBy: isAbsent }]);
  },
});
