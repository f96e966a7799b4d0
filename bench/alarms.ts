import { setTimeout } from "node:timers/promises";
import { median, megabytes, report, shown, timed } from "./figures.ts";
import { deviceAt, startGateway, startScript, stopAll } from "./processes.ts";

const POLL_SECONDS = 30;
/** 208 cards, and five alarms. */
const SYSTEM = { terminals: 4, shelves: 2, full: true };
const [WARM_UP, QUERIES] = [10, 40];
/** No two are alike, so that no answer is simply sent again. */
const pageOf = (n) => `query Page${n} { alarms(first: 100) { totalCount counts { critical major minor } missing { code }
  nodes { id severity raisedAt description location { label } terminal { number system { name } } } } }`;

async function measure(count) {
  const ports = await startScript("agents.ts")("start", count, SYSTEM);
  const devices = ports.map((port, at) => deviceAt(port, `s${at}`, { pollSeconds: POLL_SECONDS }));
  const gateway = await startGateway({ devices });
  await setTimeout(1500 * POLL_SECONDS);
  let asked = 0;
  async function series(maxAge) {
    const queries = [];
    while (queries.length < WARM_UP + QUERIES) {
      const headers = { "cache-control": `max-age=${maxAge}` };
      const { ms, result } = await timed(() => gateway.ask(pageOf(asked++), { headers }));
      const { data, extensions } = JSON.parse(result);
      if (data.alarms.totalCount !== 5 * count) throw new Error(`${data.alarms.totalCount} alarms in ${count} systems`);
      queries.push({ ms, roundTrips: extensions.cost.roundTrips });
      await setTimeout(100);
    }
    const ms = median(queries.slice(WARM_UP).map((query) => query.ms));
    return { ms, roundTrips: Math.max(...queries.map((query) => query.roundTrips)) };
  }
  const figures = { lenient: await series(POLL_SECONDS + 5), fresh: await series(0), peak: gateway.peakBytes() };
  await stopAll();
  return figures;
}

export async function alarms() {
  const [few, many] = [await measure(50), await measure(500)];
  for (const [name, maxAge, each] of [
    ["lenient", "above the poll interval", 0],
    ["fresh", "0", 1],
  ]) {
    report(
      `A page of alarms over 500 polled systems, beside 50, with max-age ${maxAge}`,
      `${shown(many[name].ms)} ms beside ${shown(few[name].ms)}, in at most ${many[name].roundTrips} round trips beside ${few[name].roundTrips}`,
      many[name].ms <= 10 * few[name].ms && many[name].roundTrips <= 500 * each,
    );
  }
  report("Peak memory meanwhile", `${megabytes(many.peak)} beside ${megabytes(few.peak)}`, many.peak <= 10 * few.peak);
}
