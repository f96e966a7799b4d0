import { setTimeout } from "node:timers/promises";
import { median, megabytes, report, shown, timed } from "./figures.ts";
import { deviceAt, NO_HEAP_LIMIT, startGateway, startScript, stopAll } from "./processes.ts";

const POLL_SECONDS = 30;
/** A poll counts as late when it reaches the agent this long after its period has ended. */
const LATE_SECONDS = 1;
/** 208 cards. */
const SYSTEM = { terminals: 4, shelves: 2, full: true, lively: true };
const pageOf = (
  n,
) => `query Page${n} { alarms(first: 100) { totalCount counts { critical major minor } missing { code terminals }
  nodes { id severity raisedAt description location { label } terminal { number system { name } } } } }`;

/** Alarms come and go on one system in `livelyEvery`. Where that is not all of them, each also has five that stand. */
async function measure(count, livelyEvery) {
  // 5,000 simulators take 3 GB.
  const agents = startScript("agents.ts", ["--max-old-space-size=8192", "--max-semi-space-size=64"]);
  const ports = await agents("start", count, SYSTEM, 10, livelyEvery);
  if (livelyEvery > 1) await agents("raiseAlarms", 5);
  await agents("watchPolls");
  const devices = ports.map((port, at) => deviceAt(port, `s${at}`, { pollSeconds: POLL_SECONDS }));
  const gateway = await startGateway({ devices }, NO_HEAP_LIMIT);
  const firstRound = await timed(async () => {
    while ((await agents("unpolled")) > 0) await setTimeout(1000);
  });
  await setTimeout(POLL_SECONDS * 1000);
  const cpuSoFar = gateway.cpuSeconds();
  await setTimeout(2 * POLL_SECONDS * 1000);
  const cpu = gateway.cpuSeconds() - cpuSoFar;

  let asked = 0;
  async function askAlarms(maxAge, times) {
    const queries = [];
    while (queries.length < times) {
      const headers = { "cache-control": `max-age=${maxAge}` };
      const { ms, result } = await timed(() => gateway.ask(pageOf(asked++), { headers }));
      const { nodes, missing } = JSON.parse(result).data.alarms;
      const dead = missing.filter(({ terminals }) => !terminals?.length).length;
      if (nodes.length < 100 || dead !== count / 10) throw new Error(`${nodes.length} alarms, ${dead} systems missing`);
      queries.push(ms);
      await setTimeout(3000);
    }
    return median(queries);
  }
  const lenientMs = await askAlarms(POLL_SECONDS + 5, 10);
  // A fresh query's checks would look like polls to the agents.
  const longestGap = (await agents("longestGapMs")) / 1000;
  const freshMs = await askAlarms(0, 5);
  const peak = gateway.peakBytes();
  await stopAll();
  return { cpu, peak, longestGap, lenientMs, freshMs, firstRound: firstRound.ms / 1000 };
}

export async function largeFleet(livelyEvery) {
  const few = await measure(500, livelyEvery);
  const many = await measure(5000, livelyEvery);
  const both = (name, show = shown) => `${show(many[name])} beside ${show(few[name])}`;
  const work = "5,000 systems of 208 cards, a tenth dead, polled every 30 s, beside 500";
  report(`${work}: peak memory`, both("peak", megabytes), many.peak < 768 * 2 ** 20);
  report("Seconds of CPU in a minute", both("cpu"), many.cpu <= 10 * few.cpu);
  report("The most seconds between two polls", both("longestGap"), many.longestGap <= POLL_SECONDS + LATE_SECONDS);
  report("Seconds until every system has been polled once", both("firstRound"));
  report("A page of the fleet's alarms, in ms", `${both("lenientMs")}. With max-age=0, ${both("freshMs")}`);
}
