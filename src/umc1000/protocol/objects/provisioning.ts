import { checkRange } from "../../../errors.ts";
import { constant, counted, oneOf, rawBytes, struct, u8 } from "../codec.ts";
import { dataOperations } from "../command.ts";
import { dumpOf, type Dump } from "../commands/read-table.ts";
import { defineObject, displayString, raw, type MibObject } from "../object.ts";
import { sequences } from "./sequences.ts";

/** A table of two octet strings, both of which start with a version and a DB specifier. */
export interface ProvisioningTable {
  index: MibObject<Buffer>;
  data: MibObject<Buffer>;
  sequence: MibObject<number>;
  /** Its records have no boundary between index and data, so it can only tell whether the table is empty. */
  dump?: Dump<Buffer>;
}

function table(
  entry: string,
  index: string,
  data: string,
  sequence: MibObject<number>,
  dump?: number,
): ProvisioningTable {
  return {
    index: defineObject(index, `${entry}.1`, raw(16)),
    data: defineObject(data, `${entry}.2`, raw(48)),
    sequence,
    dump: dump === undefined ? undefined : dumpOf(dump, rawBytes),
  };
}

export const provisioningTables = {
  CROSS_CONNECT: table("1.8.2.1", "umc1XCIndex", "umc1XCData", sequences.crossConnects, 110),
  GR303_GROUP: table("1.7.1.2.1", "umc1Gr303Index", "umc1Gr303Data", sequences.gr303Groups, 130),
  TR08_GROUP: table("1.7.3.2.1", "umc1TR8Index", "umc1TR8Data", sequences.tr08Groups, 140),
  V5: table("1.7.5.2.1", "umc1V5Index", "umc1V5Data", sequences.v5),
  ATM_PROTECTION_GROUP: table(
    "1.11.1",
    "umc1AtmProtGrpIndex",
    "umc1AtmProtGrpData",
    sequences.atmProtectionGroups,
    150,
  ),
  PORT_PROFILE: table("1.14.1", "umc1PortProfIndex", "umc1PortProfData", sequences.portProfiles, 160),
  CHANNEL_ATTRIBUTES: table("1.2.11.1", "umc1SystemSysProvCAIndex", "umc1SystemSysProvCAData", sequences.settings),
  /** Credentials. */
  USER_SECURITY: table("1.17.2.1", "umc1SecurityDataTableIndex", "umc1SecurityDataTableData", sequences.userSecurity),
};

export type ProvisioningTableName = keyof typeof provisioningTables;

// The tables below are read by key. All but the defaults refuse GETNEXT.

/** By terminal, shelf, slot and plug-in type. */
export const pluginProvisioning = defineObject("umc1SystemPitProvData", "1.3.1.1.5", raw(64));
export const defaultPluginProvisioning = defineObject("umc1SystemDefPitProvData", "1.3.2.1.5", raw(64));

export const MAX_ALARM_STRING_LENGTH = 20;
/** By terminal, shelf, slot, facility and plug-in type. A lone NUL deletes one. */
export const alarmString = defineObject("umc1FacAlmStringData", "1.3.6.1.6", displayString(MAX_ALARM_STRING_LENGTH));
export const NO_FACILITY = 0xff;

/** A card that has no ports has its string under no port. */
export function facilityOf(port?: number | null): number {
  return port == null ? NO_FACILITY : checkRange("port", port, 0, NO_FACILITY - 1);
}

/** By terminal, shelf, slot and interface. */
export const tl1Interface = defineObject("umc1TL1IfProvData", "1.3.9.1.6", raw(15));
export const MAX_TL1_INTERFACES = 6;

/** By the string that `genericKey` makes. A lone version octet deletes one. */
export const genericRecord = defineObject("umc1SystemGenericDbProvData", "1.18.2.1.2", raw(64));
/** An OID's 128 numbers leave room for a key of this length. */
const MAX_GENERIC_KEY_LENGTH = 108;
export const genericKey = struct({
  version: constant(1),
  specifier: u8,
  operation: oneOf(dataOperations),
  key: counted(MAX_GENERIC_KEY_LENGTH),
});
export const genericData = struct({ version: constant(1), data: counted(253) });
