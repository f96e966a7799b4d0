import { join } from "node:path";
import { medianMs, report, shown } from "./figures.ts";
import { deviceAt, run, startGateway, stopAll } from "./processes.ts";

export async function mibFolder() {
  const collection = process.env.UMC_MIB_COLLECTION;
  if (!collection) return report("The start, with Cisco's folder", "Skipped: set UMC_MIB_COLLECTION");
  const mibs = ["rfc", "cisco"].map((name) => join(collection, name));
  const peer = await medianMs(5, () => run("snmptranslate", ["-M", mibs.join(":"), "-m", "ALL", "-Ln", ".1.3"]));
  const startWith = async (modules) => {
    let peak = 0;
    const ms = await medianMs(5, async () => {
      const devices = [deviceAt(9, "router", { kind: "snmp", pollSeconds: 0, mibs, modules })];
      const gateway = await startGateway({ devices }, ["--max-old-space-size=4096"]);
      await gateway.ask("{ __typename }");
      peak = Math.max(peak, gateway.peakBytes() / 1e6);
      await stopAll();
    });
    return {
      ms,
      peak,
      text: `${shown(ms)} ms, ${shown(ms / peer)} times snmptranslate's ${shown(peer)}. Peak memory ${shown(peak)} MB`,
    };
  };
  const one = await startWith(["CISCO-ENVMON-MIB"]);
  report("The start, with one module of Cisco's folder", one.text, one.ms <= 2 * peer && one.peak < 300);
  report("The start, with all of Cisco's folder", (await startWith(undefined)).text);
}
