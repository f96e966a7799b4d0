import { Command } from "commander";
import { systemClock } from "../clock.ts";
import { reportText } from "../doctor/report.ts";
import { deviceNamed } from "./flags.ts";

const help = `
It checks that each device answers, its clock and zone, the MIBs, a JWT issuer's
keys, the database, Redis and the collector. On a UMC1000 it also compares each
dump with the plain table, and tests what the gateway assumes of the protocol.
It only reads, and with Redis it takes turns with the running gateways.

Each finding is ok, a note (the gateway copes), a problem, or untested, and says
what to do. Progress goes to stderr. The exit status is 1 if there is a problem.

Examples:
  umc-gateway doctor --config gateway.yml
  umc-gateway doctor --config gateway.yml --device elm --json > elm.json`;

export const doctor = new Command("doctor")
  .description("read each device, change nothing, and say what works and what to fix")
  .requiredOption("-c, --config <file>", "the configuration, in YAML")
  .option("-d, --device <name>", "check this device alone")
  .option("--json", "print the findings as one JSON document")
  .addHelpText("after", help)
  .action(async (flags: { config: string; device?: string; json?: boolean }) => {
    const { diagnose } = await import("../doctor/doctor.ts");
    const { loadConfig } = await import("./config.ts");
    const { doctors, collectionRules } = await import("./families.ts");
    const config = loadConfig(flags.config);
    const devices = flags.device === undefined ? config.devices : [deviceNamed(config, flags.device)];
    const report = await diagnose(config, devices, {
      doctors,
      collectionRules,
      clock: systemClock,
      progress: console.error,
    });
    console.log(flags.json ? JSON.stringify(report, null, 2) : reportText(report));
    if (!report.ok) process.exitCode = 1;
  });
