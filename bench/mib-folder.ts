import { join } from "node:path";
import { median, medianMs, report, shown, timed } from "./figures.ts";
import { deviceAt, NO_HEAP_LIMIT, run, startGateway, stopAll } from "./processes.ts";

export async function mibFolder() {
  const collection = process.env.UMC_MIB_COLLECTION;
  if (!collection) return report("The start, with Cisco's folder", "Skipped: set UMC_MIB_COLLECTION");
  const mibs = ["rfc", "cisco"].map((name) => join(collection, name));
  const peer = await medianMs(5, () => run("snmptranslate", ["-M", mibs.join(":"), "-m", "ALL", "-Ln", ".1.3"]));
  const startWith = async (modules) => {
    const devices = [deviceAt(9, "router", { kind: "snmp", pollSeconds: 0, mibs, modules })];
    const start = async () => {
      const gateway = await startGateway({ devices }, NO_HEAP_LIMIT);
      await gateway.ask("{ __typename }");
      return gateway.peakBytes() / 1e6;
    };
    const rounds = [];
    for (let round = 0; round < 5; round++) rounds.push(await timed(start).finally(stopAll));
    const [ms, peak] = [median(rounds.map(({ ms }) => ms)), Math.max(...rounds.map(({ result }) => result))];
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
