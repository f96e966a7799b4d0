// The extended shelf and plug-in tables, which have no dump, and the table of plug-in names.
import { mapped, struct, u8, type Codec } from "../codec.ts";
import { defineObject, displayString, hardwareLabel, integer, packed } from "../object.ts";
import { release } from "./system.ts";

// The MIB's example is "5" and "D", and does not say whether either is a character or a number.
function mark(octet: number): string {
  const character = String.fromCharCode(octet);
  return /[0-9A-Za-z]/.test(character) ? character : String(octet);
}

/** Such as 5D, or 5.2 where the revision is no letter. Null on hardware too old to say. */
const hardwareVersion: Codec<string | null> = mapped(
  struct({ version: u8, revision: u8 }),
  ({ version, revision }) => {
    if (version === 0xff && revision === 0xff) return null;
    return [mark(version), mark(revision)].join(/\d/.test(mark(revision)) ? "." : "");
  },
  (text) => {
    if (text === null) return { version: 0xff, revision: 0xff };
    const [, version, letter, revision] = /^(\d+)(?:([A-Za-z])|\.(\d+))$/.exec(text) ?? [];
    return { version: Number(version), revision: letter?.charCodeAt(0) ?? Number(revision) };
  },
);

export interface PluginVersions {
  hardware: string | null;
  boot: string;
  active: string;
  /** Null when the standby bank is empty. */
  standby: string | null;
}

const pluginVersions: Codec<PluginVersions> = mapped(
  struct({ hasStandby: u8, hardware: hardwareVersion, boot: release, active: release, standby: release }),
  ({ hasStandby, ...versions }): PluginVersions => ({ ...versions, standby: hasStandby ? versions.standby : null }),
  (versions) => ({ ...versions, hasStandby: Number(versions.standby !== null), standby: versions.standby ?? "0.0.0" }),
);

export const shelfColumns = {
  hardwareVersion: defineObject("umc1InventoryShelfExtendedVersion", "2.2.1.1.3", packed(2, hardwareVersion)),
  assemblyNumber: defineObject("umc1InventoryShelfExtendedAssemblyNumber", "2.2.1.1.4", hardwareLabel(9)),
  serialNumber: defineObject("umc1InventoryShelfExtendedSerialNumber", "2.2.1.1.5", hardwareLabel(11)),
  cleiCode: defineObject("umc1InventoryShelfExtendedCLEICode", "2.2.1.1.6", hardwareLabel(10)),
};

export const pluginColumns = {
  status: defineObject("umc1InventoryPluginExtendedStatus", "2.4.1.1.4", integer),
  versions: defineObject("umc1InventoryPluginExtendedVersion", "2.4.1.1.5", packed(12, pluginVersions)),
  assemblyNumber: defineObject("umc1InventoryPluginExtendedAssemblyNumber", "2.4.1.1.6", hardwareLabel(9)),
  serialNumber: defineObject("umc1InventoryPluginExtendedSerialNumber", "2.4.1.1.7", hardwareLabel(11)),
  cleiCode: defineObject("umc1InventoryPluginExtendedCLEICode", "2.4.1.1.8", hardwareLabel(10)),
};

/** By plug-in type. It refuses GETNEXT. */
export const pluginName = defineObject("umc1DsPlugInName", "11.1.1.2", displayString(16));
