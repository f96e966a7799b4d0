import { join } from "node:path";
import { medianMs, report, shown } from "./figures.ts";
import { deviceAt, startGateway } from "./processes.ts";

export async function start() {
  const folder = process.env.UMC_REFERENCE_DIR;
  if (!folder) return report("The start, with three vendors' MIBs", "Skipped: set UMC_REFERENCE_DIR");
  const vendors = ["fore-switch-bundle.mib", "LBHUB-MSH-MIB.mib", "LBHUB-MSH4PTBRDG-MIB.mib"].map((name) =>
    join(folder, "mibs", name),
  );
  const startWith = (mibs) =>
    medianMs(3, async () => {
      const gateway = await startGateway({ devices: [deviceAt(9, "switch", { kind: "snmp", pollSeconds: 0, mibs })] });
      await gateway.ask("{ __typename }");
    });
  const [plain, loaded] = [await startWith([]), await startWith(vendors)];
  report(
    "From the start to the first answer",
    `${shown(plain)} ms. Three vendors' MIBs add ${shown(loaded - plain)} ms`,
    loaded - plain <= 2000,
  );
}
