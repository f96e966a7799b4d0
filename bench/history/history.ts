// The history at 10 million bins and a million events, beside a tenth of that, on one engine.
import { resolve } from "node:path";
import { megabytes, report, shown } from "../figures.ts";
import { deviceAt, FULL, startGateway, startScript } from "../processes.ts";
import { disk } from "./disk.ts";
import { CARDS, DAYS, Past, PORTS } from "./past.ts";
import { scaling } from "./scaling.ts";
import { seed } from "./seed.ts";
import { whileCollecting } from "./while-collecting.ts";
import { whileDeleting } from "./while-deleting.ts";
import { whileSearching } from "./while-searching.ts";

/** A seeded database, and what starts a gateway on it. `peaks` gains each gateway's memory as it stops. */
async function prepare(engine, past, port) {
  const database = await engine.create();
  const seeded = past.names.map((name) =>
    deviceAt(port, name, { pollSeconds: 0, layout: resolve("layouts/simulator.yml") }),
  );
  const peaks = [];
  /** The warm query's system is `elm`. */
  async function start({ elm = {}, devices = [], ...settings } = {}) {
    const all = [deviceAt(port, "elm", elm), ...seeded, ...devices];
    const gateway = await startGateway({ ...database.settings, ...settings, devices: all });
    return { ...gateway, stop: () => (peaks.push(gateway.peakBytes()), gateway.stop()) };
  }
  // It makes the tables.
  await (await startGateway({ ...database.settings, devices: seeded })).stop();
  await seed(database, past);
  return { past, database, start, peaks };
}

const shapeOf = ({ names, bins, events, alarms }) =>
  `${names.length} systems, ${shown(bins)} bins, ${shown(events)} events and ${shown(alarms)} alarms`;

export async function history(engine) {
  const { name } = engine;
  const agents = startScript("agents.ts");
  const [port] = await agents("start", 1, FULL);
  const now = Date.now();
  const [large, small] = [
    await prepare(engine, new Past(100, now), port),
    await prepare(engine, new Past(10, now), port),
  ];
  report(
    `${name}: ${DAYS} days of systems with ${CARDS} cards of ${PORTS.length} ports`,
    `${shapeOf(large.past)}, beside ${shapeOf(small.past)}`,
  );
  await disk(name, large);

  const [many, few] = [
    { ...large, gateway: await large.start() },
    { ...small, gateway: await small.start() },
  ];
  await scaling(name, many, few);
  const queried = many.gateway.peakBytes();
  await few.gateway.stop();
  await whileSearching(name, many);
  await many.gateway.stop();
  await whileCollecting(name, large, agents);
  await whileDeleting(name, large);

  const peak = Math.max(...large.peaks);
  report(
    `${name}: the gateway's peak memory`,
    `${megabytes(queried)} beside ${megabytes(small.peaks[0])} after the queries alone, and ${megabytes(peak)} at most under load`,
    peak < 512 * 2 ** 20,
  );
}
