import { setTimeout } from "node:timers/promises";
import { megabytes, report, shown } from "../figures.ts";
import { deviceAt, freeUdpPort, startGateway, startScript } from "../processes.ts";
import { startReceiver } from "./receiver.ts";
import { reloadOften, rollOutOften } from "./routine.ts";
import { exercise } from "./system.ts";

const SECONDS = Number(process.env.BENCH_SOAK_SECONDS ?? 600);
const SYSTEMS = 4;
const DEVICE = { timeoutMs: 50, retries: 4, commandTimeoutSeconds: 1, pollSeconds: 5, writable: true };
const COLLECTING = { collect: ["LINE_15_MIN"], catchUpHours: 8 };
// In the same tick as the collection, or the figure would take in the next requests' garbage.
const WEIGHING = `import { getHeapCodeStatistics as code } from "node:v8";
  process.on("SIGUSR2", () => (gc(), console.log(JSON.stringify({ ...process.memoryUsage(), ...code() }))))`;

export async function soak() {
  const agents = startScript("agents.ts");
  // The rate is of exchanges, each of two datagrams.
  const system = { terminals: 6, shelves: 3, full: true, lively: true, record: true, lossRate: 1 - 0.95 ** 2 };
  const ports = await agents("start", SYSTEMS + 1, system);
  const [spare, ...devices] = [ports.pop(), ...ports].map((port, at) =>
    deviceAt(port, at ? `s${at - 1}` : "spare", { ...DEVICE, ...COLLECTING }),
  );
  const counts = { answers: 0, errors: 0, wrong: 0, changes: 0, reloads: 0, rollouts: 0, steps: 0 };
  const wrong = (what) => console.error("Wrong", ++counts.wrong, what);
  const receiver = await startReceiver(wrong);
  const traps = { host: "127.0.0.1", port: await freeUdpPort() };
  const settings = { traps, devices, webhooks: [receiver.webhook] };
  const gateway = await startGateway(settings, ["--expose-gc", "--import", `data:text/javascript,${WEIGHING}`]);
  await agents("trapsTo", traps.port);

  const end = performance.now() + SECONDS * 1000;
  const loop = async (pauseMs, step) => {
    while (performance.now() < end) await step().then(() => setTimeout(pauseMs));
  };
  const judge = async (query, options, isRight) => {
    const { data, errors } = JSON.parse(await gateway.ask(query, options));
    counts.answers++;
    if (errors) console.error("Error", ++counts.errors, errors[0].message);
    else if (!(await isRight(data))) wrong(query);
  };
  const run = { agents, gateway, counts, loop, judge, wrong };

  const heaps = [];
  gateway.lines.on("line", (line) => line.includes("heapUsed") && heaps.push(JSON.parse(line)));
  await Promise.all([
    loop(SECONDS * 49, async () => gateway.child.kill("SIGUSR2")),
    reloadOften(run, settings, spare),
    rollOutOften(run, SYSTEMS),
    ...devices.map((_, at) => exercise(run, at)),
  ]);
  const delivered = await receiver.compareWith(gateway);
  const bins = await gateway.metric("umc_gateway_collector_bins_total");

  const count = (number) => number.toLocaleString("en-US");
  report(
    `${shown(SECONDS / 60)} minutes of mixed load, 5% of datagrams lost`,
    `${counts.wrong} wrong of ${count(counts.answers)} answers, ${counts.errors} errors, ${count(counts.changes)} changes, ` +
      `${count(bins)} bins collected, ${count(delivered)} events delivered, ${counts.reloads} reloads, ` +
      `${counts.rollouts} rollouts that activated ${counts.steps} cards`,
    counts.wrong === 0 && [bins, delivered, counts.reloads, counts.steps].every((done) => done > 0),
  );
  const codeOf = (heap) => heap.code_and_metadata_size + heap.bytecode_and_metadata_size;
  const [early, middle, late] = [heaps[4], heaps[10], heaps.at(-1)];
  report(
    "The live heap a fifth of the way in, halfway and at the end",
    [early, middle, late].map((heap) => `${megabytes(heap.heapUsed)} (code ${megabytes(codeOf(heap))})`).join(", "),
    late.heapUsed <= early.heapUsed * 1.2 && late.heapUsed <= middle.heapUsed * 1.02,
  );
  report("The same every half a minute", heaps.map(({ heapUsed }) => shown(heapUsed / 2 ** 20)).join(" "));
}
