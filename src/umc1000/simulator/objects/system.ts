// The clock, and what the system says about its own software.
import type { Branch } from "../../../simulator/object-tree.ts";
import { encode } from "../../protocol/codec.ts";
import { languages, nationalStandards } from "../../protocol/codes.ts";
import {
  agentFeatures,
  agentTerminal,
  cpuFeatures,
  cpuFeaturesRecord,
  LAST_ZONE,
  mibVersion,
  restrictedAccess,
  restrictedAccessCodes,
  systemClock,
} from "../../protocol/objects/system.ts";
import { MAX_SHELVES, MAX_TERMINALS } from "../../protocol/place.ts";
import { instantOf } from "../../protocol/wall-clock.ts";
import { types } from "../model/hardware.ts";
import type { System } from "../model/system.ts";
import { scalar } from "./branches.ts";
import { among, writable } from "./writable.ts";

const usualFeatures = {
  version: "9.0.2",
  checksum: 0x5ac3,
  standard: nationalStandards.ANSI,
  maxTerminals: MAX_TERMINALS,
  maxShelves: MAX_SHELVES,
  languages: languages.ENGLISH | languages.SPANISH,
  maxGr303Groups: 3,
  maxTr08Groups: 21,
  maxPluginTypes: types.NEWER + 1,
};

export function systemBranches(system: System): Branch[] {
  const { time } = system;
  const { limits } = system.firmware;
  const features = limits
    ? encode(cpuFeaturesRecord, { ...usualFeatures, ...limits })
    : Buffer.alloc(cpuFeatures.bytes);
  return [
    writable(
      scalar(systemClock, () => time.reading),
      systemClock,
      ({ zone, ...reading }) => {
        if (zone > LAST_ZONE || instantOf(reading, time.timeZone) === null) return false;
        return () => {
          time.zoneOctet = zone;
          system.setClock(reading);
        };
      },
    ),
    writable(
      scalar(restrictedAccess, () => restrictedAccessCodes.disable),
      restrictedAccess,
      (code) => among(restrictedAccessCodes)(code) && (() => {}),
    ),
    scalar(cpuFeatures, () => features),
    scalar(agentFeatures, () => Buffer.from([1, 0, 0, 0x1f])),
    scalar(mibVersion, () => ({ version: "5.0.3" })),
    scalar(agentTerminal, () => 1),
  ];
}
