import { constant, mapped, repeated, struct, u16, u8 } from "../codec.ts";
import { defineObject, integer, packed, raw, UMC1000 } from "../object.ts";
import { wallClock } from "../wall-clock.ts";

/** Version, revision and point, such as 9.0.2. */
export const release = mapped(
  repeated(3, u8),
  (numbers) => numbers.join("."),
  (text) => text.split(".").map(Number),
);

export const systemClock = defineObject(
  "umc1SystemDateTime",
  "1.1",
  // The MIB does not say what the zone octet means, so the device's configured zone is used in its place.
  packed(11, struct({ zone: u8, ...wallClock, milliseconds: u16, weekday: u8 })),
);

export const LAST_ZONE = 24;

export const cpuFeatures = defineObject("umc1CpuSoftwareFeatures", "1.4", raw(14));

/** The octets of `cpuFeatures`. A CPU that cannot report them sends zeros. */
export const cpuFeaturesRecord = struct({
  format: constant(1),
  version: release,
  checksum: u16,
  standard: u8,
  maxTerminals: u8,
  maxShelves: u8,
  languages: u8,
  maxGr303Groups: u8,
  maxTr08Groups: u8,
  maxPluginTypes: u16,
});

export const agentFeatures = defineObject("umc1MyAgentSoftwareFeatures", "1.16", raw(16));

export const mibVersion = defineObject(
  "umc1MibVersion",
  "1.19",
  packed(4, struct({ format: constant(1), version: release })),
);

export const agentTerminal = defineObject("umc1TopologyThisTerminal", "10.2", integer);

export const restrictedAccess = defineObject("umc1RestrictedAccess", "1.6", integer);
export const restrictedAccessCodes = { enable: 1, disable: 2 } as const;

/** Reading the first two makes the agent send a trap, and a GET in the third can change the system. */
export const dangerousSubtrees = [`${UMC1000}.1.9`, `${UMC1000}.12`, `${UMC1000}.5`];
