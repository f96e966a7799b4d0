import type { Config } from "../config/config.ts";
import type { DeviceConfig } from "../config/device.ts";
import { SetupError } from "../errors.ts";
import { Catalog } from "../mib/catalog/catalog.ts";
import { checkJwks } from "./checks/jwks.ts";
import { checkSharedAgents } from "./checks/shared-agents.ts";
import { checkStateFolder } from "./checks/state-folder.ts";
import { examine } from "./examine.ts";
import {
  note,
  ok,
  problem,
  REPORT_FORMAT,
  STOPS_THE_START,
  type DeviceReport,
  type Finding,
  type Report,
  type Verdict,
} from "./report.ts";
import { takingTurns, type Options } from "./locks.ts";

const DEVICES_AT_ONCE = 8;

export function diagnose(config: Config, devices: readonly DeviceConfig[], options: Options): Promise<Report> {
  return takingTurns(config, options, async (around, redis) => {
    const gateway: Finding[] = [
      ...checkMibs(devices).map((verdict) => ({ check: "mibs", ...verdict })),
      ...(redis ?? [{ check: "state-folder", ...(await checkStateFolder(config)) }]),
      ...(await checkJwks(config)),
      ...(await checkSharedAgents(config, devices)),
    ];
    const reports: DeviceReport[] = [];
    const waiting = devices.entries();
    const work = async (): Promise<void> => {
      for (const [at, device] of waiting) {
        const { name, kind } = device;
        const findings = await examine(device, around, (step) => options.progress(`${name}: ${step}`));
        reports[at] = { name, kind, findings };
      }
    };
    await Promise.all(Array.from({ length: DEVICES_AT_ONCE }, work));
    const all = [...gateway, ...reports.flatMap(({ findings }) => findings)];
    return { format: REPORT_FORMAT, ok: all.every(({ status }) => status !== "problem"), gateway, devices: reports };
  });
}

function checkMibs(devices: readonly DeviceConfig[]): Verdict[] {
  try {
    const { outlines, warnings } = new Catalog(devices);
    if (warnings.length === 0) return [ok(`${outlines.length} modules load with no warning`)];
    return warnings.map((warning) => note(warning, "The rest is served. Mend the MIB if you need what is left out"));
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    return [problem(error.message, STOPS_THE_START)];
  }
}
