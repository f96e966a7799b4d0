import { requireRole } from "../../../fleet/access.ts";
import type { DeviceView } from "../../../fleet/device-view.ts";
import { readUncached } from "../../../fleet/uncached.ts";
import { encode } from "../../protocol/codec.ts";
import { genericData, genericKey, genericRecord } from "../../protocol/objects/provisioning.ts";
import { decoded } from "../decoded.ts";
import { byEitherSpelling } from "./tables.ts";

export interface GenericAsk {
  specifier: number;
  key: Buffer;
  operation: "exact" | "progressive" | "default";
}

/** The record as the database holds it. Any specifier may be the one of the user security records. */
export async function findGenericRecord(system: DeviceView, ask: GenericAsk): Promise<Buffer | null> {
  requireRole(system.context.caller, "admin", "read the generic database, which holds credentials");
  const found = await byEitherSpelling(encode(genericKey, ask), (index) =>
    readUncached(system, { object: genericRecord, index }),
  );
  return found && decoded(system, genericData, found.data).data;
}
