import type { DeviceConfig } from "../../config/device.ts";
import { messageSize } from "../../doctor/checks/message-size.ts";
import { given, type Check } from "../../doctor/family-doctor.ts";
import { note, ok, problem, STOPS_THE_START, untested, type Finding, type Verdict } from "../../doctor/report.ts";
import { SetupError } from "../../errors.ts";
import { Catalog } from "../catalog/catalog.ts";
import type { Hazards } from "../catalog/hazards.ts";

export const checks: Record<string, Check> = {
  "message-size": messageSize,
  clock: given(untested("The gateway reads no clock on this kind of device", "Nothing: its timeZone is not used")),
};

export function checkMibs(devices: readonly DeviceConfig[], hazards: Hazards): Finding[] {
  return verdictsOn(devices, hazards).map((verdict) => ({ check: "mibs", ...verdict }));
}

function verdictsOn(devices: readonly DeviceConfig[], hazards: Hazards): Verdict[] {
  try {
    const { outlines, warnings } = new Catalog(devices, hazards);
    if (warnings.length === 0) return [ok(`${outlines.length} modules load with no warning`)];
    return warnings.map((warning) => note(warning, "The rest is served. Mend the MIB if you need what is left out"));
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    return [problem(error.message, STOPS_THE_START)];
  }
}
