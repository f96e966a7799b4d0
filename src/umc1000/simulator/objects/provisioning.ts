// The provisioning tables that can be walked.
import type { Branch } from "../../../simulator/object-tree.ts";
import { provisioningTables, type ProvisioningTableName } from "../../protocol/objects/provisioning.ts";
import { tableNames } from "../model/database.ts";
import type { System } from "../model/system.ts";
import { column, stringIn } from "./branches.ts";
import { creatable, restricted } from "./writable.ts";

/** A version of 1 and a DB specifier, then the rest. */
export function isRecord(octets: Buffer): boolean {
  return octets[0] === 1 && octets.length >= 2 && octets.length <= 255;
}

function isDelete(table: ProvisioningTableName, data: Buffer): boolean {
  const zerosFrom = (at: number): boolean => data.length > 0 && data.subarray(at).every((octet) => octet === 0);
  if (table === "USER_SECURITY" && zerosFrom(0)) return true;
  // Setting the default record deletes these two. Here the default is all zeros.
  const hasDefault = table === "ATM_PROTECTION_GROUP" || table === "PORT_PROFILE";
  return isRecord(data) && (data.length === 2 || (hasDefault && zerosFrom(2)));
}

export function provisioningBranches({ database }: System): Branch[] {
  return tableNames.flatMap((table) => {
    const [objects, rows] = [provisioningTables[table], database.records[table]];
    const plan = restricted((data: Buffer, assignment) => {
      const index = stringIn(assignment.index);
      if (!index || !isRecord(index)) return false;
      if (isDelete(table, data)) return () => database.setRecord(table, index, null);
      return isRecord(data) && (() => database.setRecord(table, index, data));
    });
    return [
      column(objects.index, rows, ({ index }) => index),
      creatable(
        column(objects.data, rows, ({ data }) => data),
        objects.data,
        plan,
      ),
    ];
  });
}
