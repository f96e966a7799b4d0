import type { Config } from "../config/config.ts";
import type { DeviceConfig } from "../config/device.ts";
import { checkDatabase } from "./checks/database.ts";
import { checkJwks } from "./checks/jwks.ts";
import { checkSharedAgents } from "./checks/shared-agents.ts";
import { checkStateFolder } from "./checks/state-folder.ts";
import { examine } from "./examine.ts";
import { takingTurns, type Options } from "./locks.ts";
import { REPORT_FORMAT, type DeviceReport, type Finding, type Report } from "./report.ts";

const DEVICES_AT_ONCE = 8;

export function diagnose(config: Config, devices: readonly DeviceConfig[], options: Options): Promise<Report> {
  return takingTurns(config, options, async (services, redis) => {
    const collecting = devices.filter((device) => options.collectionRules?.get(device.kind)?.collects(device));
    const gateway: Finding[] = [
      ...[...options.doctors.values()].flatMap((doctor) => doctor.checkFiles?.(devices) ?? []),
      ...(redis ?? (config.database ? [] : [{ check: "state-folder", ...(await checkStateFolder(config)) }])),
      ...(await checkDatabase(
        config,
        collecting.map(({ name }) => name),
        options.clock.now(),
      )),
      ...(await checkJwks(config)),
      ...(await checkSharedAgents(config, devices)),
    ];
    const reports: DeviceReport[] = [];
    const waiting = devices.entries();
    const work = async (): Promise<void> => {
      for (const [at, device] of waiting) {
        const { name, kind } = device;
        const checks = options.doctors.get(kind)?.checks() ?? {};
        const findings = await examine(device, checks, services, (step) => options.progress(`${name}: ${step}`));
        reports[at] = { name, kind, findings };
      }
    };
    await Promise.all(Array.from({ length: DEVICES_AT_ONCE }, work));
    const all = [...gateway, ...reports.flatMap(({ findings }) => findings)];
    return { format: REPORT_FORMAT, ok: all.every(({ status }) => status !== "problem"), gateway, devices: reports };
  });
}
