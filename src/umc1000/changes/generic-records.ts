// The generic database reaches any record, the users' included, so it is for admins and its data is never recorded.
import type { DeviceView } from "../../fleet/device-view.ts";
import { EVERY_TOPIC } from "../../store/coordinator.ts";
import { encode } from "../protocol/codec.ts";
import { stringIndex } from "../protocol/object.ts";
import { genericData, genericKey, genericRecord } from "../protocol/objects/provisioning.ts";
import { findGenericRecord } from "../reads/provisioning/generic-database.ts";
import { planSet, type Writable } from "./assignments.ts";
import { defineChange } from "./define-change.ts";
import { invalid, requireExpected } from "./preconditions.ts";
import { noSuchRecord, type Expecting } from "./records.ts";

interface Key extends Expecting {
  specifier: number;
  key: Buffer;
}

function recordAt({ specifier, key }: Key, operation: "write" | "delete"): Writable<Buffer> {
  return { object: genericRecord, index: stringIndex(encode(genericKey, { specifier, key, operation })) };
}

/** A record is read with its key before its data, and written without. Where there is none, its default is read. */
function read(system: DeviceView, { specifier, key }: Key, operation: "exact" | "default"): Promise<Buffer | null> {
  return findGenericRecord(system, { specifier, key, operation });
}

export const setGenericRecord = defineChange<Key & { data: Buffer }>({
  kind: "setGenericRecord",
  summary: ({ specifier }) => `Set a record of generic database ${specifier}`,
  role: "admin",
  secret: () => true,
  async plan(system, input) {
    const { key, data, expectedData } = input;
    if (data.length === 0) throw invalid("data", "must not be empty, which the agent may take for a delete");
    const assignment = { ...recordAt(input, "write"), value: encode(genericData, { data }), secret: true };
    if (expectedData) requireExpected(expectedData, await read(system, input, "exact"));
    const readBack = async (): Promise<boolean> => {
      const found = await read(system, input, "exact");
      return [Buffer.concat([key, data]), data].some((whole) => found?.equals(whole));
    };
    return { request: planSet([assignment]).request, drops: [EVERY_TOPIC], readBack };
  },
});

export const deleteGenericRecord = defineChange<Key>({
  kind: "deleteGenericRecord",
  summary: ({ specifier }) => `Delete a record of generic database ${specifier}`,
  role: "admin",
  secret: () => true,
  async plan(system, input) {
    const { request } = planSet([{ ...recordAt(input, "delete"), value: Buffer.from([1]) }]);
    const current = await read(system, input, "exact");
    requireExpected(input.expectedData, current);
    if (!current) throw noSuchRecord("key");
    const readBack = async (): Promise<boolean> => {
      const found = await read(system, input, "exact");
      return !found || ((await read(system, input, "default"))?.equals(found) ?? false);
    };
    return { request, drops: [EVERY_TOPIC], readBack };
  },
});
