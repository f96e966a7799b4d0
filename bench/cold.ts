import assert from "node:assert";
import { systemClock } from "../src/clock.ts";
import { Session } from "../src/snmp/session.ts";
import { pluginTable, pluginType } from "../src/umc1000/protocol/tables.ts";
import { runCommand } from "../src/umc1000/protocol/transaction.ts";
import { median, medianMs, report, shown, timed } from "./figures.ts";
import { deviceAt, FULL, run, startGateway, startScript } from "./processes.ts";

const ROUNDS = 7;

export async function cold() {
  const [port] = await startScript("agents.ts")("start", 1, { ...FULL, latencyMs: 1 });
  const QUERY = (name) =>
    `{ system(name: "${name}") { plugins(first: 10000) { nodes { location { label } type { code } } } } }`;
  const timeOf = async (gateway, name) => {
    const { ms, result } = await timed(() => gateway.ask(QUERY(name)));
    assert.equal(result.match(/"label"/g).length, 6864);
    return ms;
  };
  // One agent under several names, so that each round finds nothing in the cache.
  const devices = Array.from({ length: ROUNDS }, (_, at) => deviceAt(port, `s${at}`, { pollSeconds: 0 }));
  const [later, first] = [[], []];
  // This also warms up the agent and the client, whose own first requests are not the gateway's.
  const running = await startGateway({ devices });
  for (const { name } of devices) later.push(await timeOf(running, name));
  await running.stop();
  while (first.length < ROUNDS) {
    const gateway = await startGateway({ devices: devices.slice(0, 1) });
    first.push(await timeOf(gateway, "s0"));
    await gateway.stop();
  }
  const ours = median(first);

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
    "6,864 cards, cold, as a new process's first request, agent taking 1 ms",
    `${shown(ours)} ms, ${shown(walk / ours)} times as fast as snmpwalk's ${shown(walk)} ms, and ${shown(ours / bare)} times ` +
      `the bare command table's ${shown(bare)} ms. Later requests ${shown(median(later))} ms, snmpbulkwalk ${shown(bulk)} ms`,
    walk / ours >= 30 || ours / bare <= 1.2,
  );
}
