import { mutate } from "../../changes/mutations.ts";
import { readiness } from "../../cluster/cluster.ts";
import { atRest } from "../../events/polled.ts";
import { describeOnBothEngines } from "../../support/databases.ts";
import { describeWithPostgres, startPostgres } from "../../support/postgres.ts";
import { describeWithRedis, PATIENT_MS, startRedis } from "../../support/redis.ts";
import { startTestGateway } from "../../support/rig.ts";
import { until } from "../../support/until.ts";
import { CARD, expectEachAskedOnce, historyOf, runUntil, startCollecting } from "./collecting.ts";

const at = (time) => `2026-07-04T${time}:00Z`;
const ofCard = ({ terminal, shelf, slot }) => terminal === CARD.terminal && shelf === CARD.shelf && slot === CARD.slot;
const COUNTS = "port raw finished erroredSeconds";
const LIVE = `{ system(name: "elm") { plugin(terminal: 2, shelf: 1, slot: 4) { pmBins(type: LINE_15_MIN, last: 4, until: "${at("11:50")}") { start ${COUNTS} } } } }`;
const liveBins = async (rig) => (await rig.data(LIVE)).system.plugin.pmBins;

describeOnBothEngines("the collector", (startEngine) => {
  const start = async (options = {}) => startCollecting({ ...(await startEngine()).settings, ...options });

  test("goes back catchUpHours, newest first and all ports at a time, and then takes each bin as it closes", async () => {
    const rig = await start();
    await runUntil(at("12:44"), rig);
    const asks = rig.asks().filter(ofCard);
    expect(asks.map(({ time, port }) => [(time - asks[0].time) / 900, port])).toEqual(
      [0, -1, -2, -3, 1, 2].map((n) => [n, 0]),
    );
    expectEachAskedOnce(rig);
    expect(await historyOf(rig, at("10:00"), at("12:44"))).toMatchObject({
      starts: ["11:00", "11:15", "11:30", "11:45", "12:00", "12:15"],
      gaps: ["10:00-11:00", "12:30-12:44"],
    });
    expect((await historyOf(rig, at("11:15"), at("11:45"))).starts).toEqual(["11:15", "11:30"]);
  });

  test("its bins are the card's own, and are there while the system is down and after the card has gone", async () => {
    const rig = await start();
    const live = await liveBins(rig);
    await runUntil(at("12:06"), rig);
    rig.system.removePlugin(CARD);
    rig.agent.fault = () => "loseRequest";
    const { result, roundTrips } = await rig.counting(() =>
      historyOf(rig, at("11:00"), at("12:00"), { port: null, fields: COUNTS }),
    );
    expect([result.bins, result.gaps, roundTrips]).toEqual([live, [], 0]);
    expect(live).toHaveLength(24);
    // Those that pmBins had read were not asked for again.
    expectEachAskedOnce(rig);
  });

  test("an outage shorter than catchUpHours leaves no gap, and a longer one exactly its own", async () => {
    const rig = await start({ device: { catchUpHours: 2 } });
    // The bin of 12:00 has just closed, and is not yet due.
    await runUntil("2026-07-04T12:15:30Z", rig);
    await rig.restart("2026-07-04T14:15:20Z");
    await runUntil(at("14:29"), rig);
    await rig.restart(at("18:05"));
    await runUntil(at("18:06"), rig);
    await rig.restart();
    await runUntil(at("18:07"), rig);
    expect((await historyOf(rig, at("10:00"), at("18:00"))).gaps).toEqual(["14:15-16:00"]);
    expectEachAskedOnce(rig);
  });
});

test.each([
  ["begins", "2026-03-08", 23, [], 0],
  ["ends", "2026-11-01", 25, ["06:00-07:00"], 4],
])("when daylight saving %s, each bin is asked for once, across a restart", async (_, day, hours, gaps, repeats) => {
  const on = (time) => `${day}T${time}:00Z`;
  const device = { collect: ["LINE_15_MIN", "LINE_DAILY"] };
  const rig = await startCollecting({ at: on("05:20"), device, simulator: { timeZone: "America/Chicago" } });
  await runUntil(on("07:20"), rig);
  await rig.restart();
  await runUntil(on("09:14"), rig);
  const found = await historyOf(rig, on("05:00"), on("09:00"), { fields: "repeated" });
  expect([found.gaps, found.bins.length, found.bins.filter(({ repeated }) => repeated).length]).toEqual([
    gaps,
    16 - repeats,
    repeats,
  ]);

  const midnight = Date.parse(on(hours === 23 ? "06:00" : "05:00"));
  const [from, to, later] = [0, hours, hours + 0.1].map((h) => new Date(midnight + h * 3_600_000).toISOString());
  await rig.restart(later);
  await runUntil(new Date(Date.parse(later) + 510_000).toISOString(), rig);
  expect(await historyOf(rig, from, to, { type: "LINE_DAILY" })).toMatchObject({ bins: [{ start: from }], gaps: [] });
  expectEachAskedOnce(rig);
});

test("it stops at a card's first refusal, and does not ask for that bin again", async () => {
  const rig = await startCollecting({
    device: { catchUpHours: 8 },
    simulator: { firmware: { keptBins: { quarterHours: 3, days: 1 } } },
  });
  await runUntil(at("12:06"), rig);
  expect(rig.asks().filter(ofCard)).toHaveLength(4);
  await rig.restart();
  await runUntil(at("12:29"), rig);
  expect((await historyOf(rig, at("11:00"), at("12:15"))).gaps).toEqual(["11:00-11:15"]);
  expectEachAskedOnce(rig);
});

test.each([
  ["the card refuses everything", ({ system }, on) => system.failCommands(CARD, on ? "genErr" : undefined)],
  ["its terminal is out of reach", ({ system }, on) => system.setReachable(2, !on)],
  ["the agent is silent", ({ agent }, on) => (agent.fault = on ? () => "loseRequest" : undefined)],
])("the bins of a time when %s are collected afterwards", async (_, setFault) => {
  const rig = await startCollecting();
  await runUntil(at("12:14"), rig);
  setFault(rig, true);
  await runUntil(at("12:44"), rig);
  expect((await historyOf(rig, at("11:00"), at("12:30"))).gaps).toEqual(["12:00-12:30"]);
  setFault(rig, false);
  await runUntil(at("12:59"), rig);
  expect((await historyOf(rig, at("11:00"), at("12:45"))).gaps).toEqual([]);
});

test("/readyz and /metrics say how far it is behind", async () => {
  const rig = await startCollecting();
  const behind = async () => {
    const metrics = await (await fetch(new URL("/metrics", rig.url))).text();
    return [
      (await readiness(rig)).collector.behindSeconds,
      Number(/behind_seconds{device="elm"} (\d+)/.exec(metrics)[1]),
    ];
  };
  await runUntil(at("12:14"), rig);
  expect(await behind()).toEqual([0, 0]);
  rig.agent.fault = () => "loseRequest";
  await runUntil(at("13:01"), rig);
  for (const seconds of await behind()) expect(Math.round(seconds / 60)).toBe(30);
});

test.each([
  ["an hour ahead", { clock: 3_600_000 }, "60 minutes ahead"],
  ["years behind", { clock: -1e12 }, "minutes behind"],
  ["without the command table", { firmware: { commandTable: false } }, "command"],
])(
  "a system that is %s is not collected, falls behind, and the log says why",
  async (_, { clock = 0, firmware }, reason) => {
    const rig = await startCollecting({ simulator: { firmware } });
    rig.system.setClock(rig.clock.now() + clock);
    await runUntil(at("12:10"), rig);
    expect((await historyOf(rig, at("00:00"), at("23:00"))).bins).toEqual([]);
    expect(rig.logs.filter(({ msg }) => msg.includes("cannot be collected"))).toMatchObject([
      { reason: expect.stringContaining(reason) },
    ]);
    expect((await readiness(rig)).collector.behindSeconds).toBeGreaterThan(240);
  },
);

test.each([
  ["cleared", (rig) => mutate(rig, "clearPmBins")],
  [
    "replaced",
    async (rig) => {
      for (const swap of [() => rig.system.removePlugin(CARD), () => rig.system.insertPlugin(CARD, 0x7f)]) {
        swap();
        rig.clock.advance(10_000);
        await atRest(rig.gateway);
      }
    },
  ],
])("the bins that a card lost when it was %s are a gap, and not zeros", async (_, wipe) => {
  const rig = await startCollecting({ device: { writable: true, pollSeconds: 10 } });
  await runUntil("2026-07-04T12:15:10Z", rig);
  await atRest(rig.gateway);
  await wipe(rig);
  await runUntil(at("12:59"), rig);
  expect((await historyOf(rig, at("11:00"), at("12:45"))).gaps).toEqual(["12:00-12:30"]);
});

test("a clear is placed by the system's clock, where that is ahead of the gateway's", async () => {
  const rig = await startCollecting({ device: { writable: true } });
  await runUntil(at("12:06"), rig);
  await mutate(rig, "setClock", { time: at("12:20"), idempotencyKey: "clock" });
  await runUntil(at("12:14"), rig);
  await mutate(rig, "clearPmBins");
  await runUntil(at("12:59"), rig);
  const { starts } = await historyOf(rig, at("12:15"), at("12:45"));
  expect(starts).toEqual(["12:30"]);
});

test("it spreads a round over the quarter of an hour", async () => {
  const rig = await startCollecting({ simulator: { terminals: 6, shelves: 2 } });
  // It owes more in every round, which must not hurry the others.
  rig.system.failCommands(CARD, "genErr");
  await runUntil(at("12:14"), rig);
  const counts = [rig.asks().length];
  for (let minute = 16; minute <= 30; minute++)
    counts.push((await runUntil(at(`12:${minute}`), rig), rig.asks().length));
  const perMinute = counts.slice(1).map((count, n) => count - counts[n]);
  expect([Math.max(...perMinute), counts.at(-1) - counts[0]]).toEqual([8, (counts[0] - 1) / 4 + 1]);
});

test("it catches up at once, though each card owes only one daily bin", async () => {
  const rig = await startCollecting({ device: { collect: ["LINE_15_MIN", "LINE_DAILY"], catchUpHours: 13 } });
  await runUntil(at("12:06"), rig);
  expect((await historyOf(rig, at("00:00"), at("12:00"))).gaps).toEqual([]);
});

test("it goes behind every other read", async () => {
  const rig = await startCollecting({ device: { collect: [] } });
  const { connection } = rig.gateway.fleet.devices.get("elm");
  const order = [];
  const job = (priority) => connection.run(async () => void order.push(priority), { priority });
  await Promise.all([job("background"), job("background"), job("ordinary"), job("urgent"), job("ordinary")]);
  expect(order).toEqual(["background", "urgent", "ordinary", "ordinary", "background"]);
});

describe("pmBins", () => {
  async function collected() {
    const rig = await startCollecting({ device: { writable: true } });
    await runUntil(at("12:06"), rig);
    await rig.restart();
    return { rig, asked: rig.asks().length };
  }

  test("takes collected bins from the database, for one round trip beside the card's own", async () => {
    const { rig, asked } = await collected();
    const { result, roundTrips } = await rig.counting(() => liveBins(rig));
    expect(result).toEqual((await historyOf(rig, at("11:00"), at("12:00"), { port: null, fields: COUNTS })).bins);
    expect([rig.asks().length, roundTrips]).toEqual([asked, 3]);
  });

  test.each([
    ["they have been cleared", (rig) => mutate(rig, "clearPmBins")],
    ["the card has been replaced", ({ system }) => (system.removePlugin(CARD), system.insertPlugin(CARD, 0x7f))],
    ["the agent has restarted", ({ simulator }) => simulator.restart()],
  ])("asks the card once %s", async (_, change) => {
    const { rig, asked } = await collected();
    await change(rig);
    await rig.restart();
    await liveBins(rig);
    expect(rig.asks()).toHaveLength(asked + 4);
  });
});

describeWithPostgres("with two gateways", () =>
  describeWithRedis("on Redis", () => {
    test("one collects, and the other carries on where it stopped", async () => {
      const [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
      const rig = await startCollecting({
        database: postgres.settings,
        redis: { url: redis.url, timeoutMs: PATIENT_MS },
      });
      const collectorOf = ({ gateway }) => gateway.collectors.byDevice.get("elm");
      await until(() => collectorOf(rig).wakesAt);
      const other = await startTestGateway(rig.settings, rig);
      await runUntil(at("12:06"), rig, other);
      expect([collectorOf(rig).counts.collected > 0, collectorOf(other).counts.collected]).toEqual([true, 0]);
      await rig.gateway.close();
      await until(() => (rig.clock.advance(1000), collectorOf(other).wakesAt));
      await runUntil(at("12:44"), other);
      expect((await historyOf(other, at("11:00"), at("12:30"))).gaps).toEqual([]);
      expectEachAskedOnce(rig);
    });
  }),
);
