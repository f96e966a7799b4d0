import { setTimeout } from "node:timers/promises";
import { median, megabytes, report, shown, timed } from "./figures.ts";
import { deviceAt, startGateway, startScript, stopAll } from "./processes.ts";

const POLL_SECONDS = 30;
/** Alarms come and go all the while. Back to back, the longer query would find ten times as many changes in each system. */
const QUERY_EVERY_MS = 2000;
/** 208 cards. */
const SYSTEM = { terminals: 4, shelves: 2, full: true, lively: true };
const COUNTS = `{ systems(first: 1000) { nodes { plugins(first: 1) { totalCount } alarms { totalCount } } } }`;

async function measure(count) {
  const ports = await startScript("agents.ts")("start", count, SYSTEM, 10);
  const gateway = await startGateway({
    devices: ports.map((port, at) => deviceAt(port, `s${at}`, { pollSeconds: POLL_SECONDS })),
  });
  let peak = 0;
  const watch = async (seconds) => {
    for (let waited = 0; waited < seconds; waited += 5) {
      await setTimeout(5000);
      peak = Math.max(peak, await gateway.metric("process_resident_memory_bytes"));
    }
    return gateway.metric("process_cpu_seconds_total");
  };
  const afterFirstRound = await watch(POLL_SECONDS);
  const cpu = (await watch(2 * POLL_SECONDS)) - afterFirstRound;
  const askAll = async () => {
    const { data, extensions } = JSON.parse(await gateway.ask(COUNTS, { headers: { "cache-control": "max-age=0" } }));
    const answering = data.systems.nodes.filter(({ plugins }) => plugins?.totalCount === 208).length;
    if (answering !== count * 0.9) throw new Error(`${answering} of ${count} systems answered`);
    return extensions.cost.roundTrips;
  };
  const queries = [];
  while (queries.length < 20) queries.push((await Promise.all([timed(askAll), setTimeout(QUERY_EVERY_MS)]))[0]);
  // The first few read whatever has changed since the last poll.
  const [queryMs, roundTrips] = ["ms", "result"].map((name) => median(queries.slice(5).map((query) => query[name])));
  await watch(5);
  await stopAll();
  return { cpu, queryMs, roundTrips, peak };
}

export async function fleet() {
  const [few, many] = [await measure(50), await measure(500)];
  const growth = (name) => many[name] / few[name];
  report(
    "500 systems of 208 cards, polled every 30 s, a tenth dead, beside 50",
    `CPU in a minute ${shown(many.cpu)} s beside ${shown(few.cpu)}. A fresh query over all ${shown(many.queryMs)} ms beside ${shown(few.queryMs)}, ` +
      `in ${shown(many.roundTrips)} round trips beside ${shown(few.roundTrips)}. ` +
      `Peak memory ${megabytes(many.peak)} beside ${megabytes(few.peak)}`,
    ["cpu", "queryMs", "peak"].every((name) => growth(name) <= 10) && many.peak < 512 * 2 ** 20,
  );
}
