import assert from "node:assert";
import { systemClock } from "../src/clock.ts";
import { Session } from "../src/snmp/session.ts";
import { pluginTable, pluginType } from "../src/umc1000/protocol/tables.ts";
import { runCommand } from "../src/umc1000/protocol/transaction.ts";
import { medianMs, report, shown } from "./figures.ts";
import { deviceAt, FULL, run, startGateway, startScript } from "./processes.ts";

const ROUNDS = 7;

export async function cold() {
  const [port] = await startScript("agents.ts")("start", 1, { ...FULL, latencyMs: 1 });
  // One agent under several names, so that each round finds nothing in the cache.
  const devices = Array.from({ length: ROUNDS }, (_, at) => deviceAt(port, `s${at}`, { pollSeconds: 0 }));
  const gateway = await startGateway({ devices });
  const times = [];
  const ours = await medianMs(ROUNDS, async (round) => {
    const start = performance.now();
    const text = await gateway.ask(
      `{ system(name: "s${round}") { plugins(first: 10000) { nodes { location { label } type { code } } } } }`,
    );
    assert.equal(text.match(/"label"/g).length, 6864);
    times.push(performance.now() - start);
  });

  const walkWith = (tool, version) =>
    medianMs(3, async () => {
      const { stdout } = await run(tool, [
        version,
        "-c",
        "public",
        "-m",
        "",
        "-Oqv",
        `127.0.0.1:${port}`,
        pluginType.oid,
      ]);
      assert.equal(stdout.trim().split("\n").length, 6864);
    });
  const [walk, bulk] = [await walkWith("snmpwalk", "-v1"), await walkWith("snmpbulkwalk", "-v2c")];
  const session = new Session(
    { ...devices[0], version: "1", otherAddresses: [], timeoutMs: 3000, retries: 0 },
    systemClock,
  );
  const bare = await medianMs(ROUNDS, () =>
    runCommand({ link: session.link(), timeoutSeconds: 0 }, pluginTable.dump, { terminal: 0 }),
  );
  session.close();

  report(
    "6,864 cards, cold, agent taking 1 ms",
    `${shown(ours)} ms (${shown(times[0])} for the process's first request), ${shown(walk / ours)} times as fast as snmpwalk's ${shown(walk)} ms. ` +
      `snmpbulkwalk ${shown(bulk)} ms, bare command table ${shown(bare)} ms`,
    walk / ours >= 20,
  );
}
