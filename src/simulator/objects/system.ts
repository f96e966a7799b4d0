// The clock, and what the system says about its own software.
import { encode } from "../../umc/codec.ts";
import { languages, nationalStandards } from "../../umc/codes.ts";
import {
  agentFeatures,
  agentTerminal,
  cpuFeatures,
  cpuFeaturesRecord,
  mibVersion,
  systemClock,
} from "../../umc/objects/system.ts";
import { MAX_SHELVES, MAX_TERMINALS } from "../../umc/place.ts";
import type { DeviceClock } from "../model/device-clock.ts";
import { types } from "../model/hardware.ts";
import type { System } from "../model/system.ts";
import type { Branch } from "../snmp/object-tree.ts";
import { scalar } from "./branches.ts";

const features = encode(cpuFeaturesRecord, {
  version: "9.0.2",
  checksum: 0x5ac3,
  standard: nationalStandards.ANSI,
  maxTerminals: MAX_TERMINALS,
  maxShelves: MAX_SHELVES,
  languages: languages.ENGLISH | languages.SPANISH,
  maxGr303Groups: 3,
  maxTr08Groups: 21,
  maxPluginTypes: types.NEWER + 1,
});

function clockReading(time: DeviceClock): ReturnType<typeof systemClock.decode> {
  const shown = time.show();
  const weekday = shown.year === 0 ? 0 : new Date(Date.UTC(shown.year, shown.month - 1, shown.day)).getUTCDay();
  return { zone: time.zoneOctet, ...shown, milliseconds: 0, weekday };
}

export function systemBranches({ time }: System): Branch[] {
  return [
    scalar(systemClock, () => clockReading(time)),
    scalar(cpuFeatures, () => features),
    scalar(agentFeatures, () => Buffer.from([1, 0, 0, 0x1f])),
    scalar(mibVersion, () => ({ version: "5.0.3" })),
    scalar(agentTerminal, () => 1),
  ];
}
