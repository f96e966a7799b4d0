import { startRig } from "../../support/rig.ts";
import { ALL_CARDS, cardsIn, cardsOf, FULL, pluginDumps } from "./cards.ts";

const fullRig = (options = {}) => startRig({ systems: { elm: { ...FULL, ...options } } });
const SERIAL = "1.3.6.1.4.1.2067.1.1.2.2.4.1.1.7.";

test("6,864 cards cost at most 180 round trips cold, none while trusted, and one later", async () => {
  const rig = await fullRig();
  const cold = await rig.counting(() => rig.query(ALL_CARDS));
  expect(cardsIn(cold.result.data)).toEqual(cardsOf(rig.system));
  expect(cardsIn(cold.result.data)).toHaveLength(6864);
  expect(cold.roundTrips).toBe(170);
  expect(cold.result.extensions.cost.roundTrips).toBe(cold.roundTrips);

  expect((await rig.counting(() => rig.data(ALL_CARDS))).roundTrips).toBe(0);
  rig.later();
  expect(await rig.counting(() => rig.data(ALL_CARDS))).toEqual({ result: cold.result.data, roundTrips: 1 });
});

test("an added card is taken from the history", async () => {
  const rig = await fullRig();
  const place = { terminal: 7, shelf: 3, slot: 12 };
  rig.system.removePlugin(place);
  await rig.data(ALL_CARDS);
  rig.system.insertPlugin(place, 0x17f);
  rig.later();
  const { result, roundTrips } = await rig.counting(() => rig.data(ALL_CARDS));
  expect(cardsIn(result)).toEqual(cardsOf(rig.system));
  expect(cardsIn(result)).toContain("7-3-12=383");
  expect(roundTrips).toBe(3);
});

test("200 queries at once share one dump", async () => {
  const rig = await fullRig();
  const count = `{ system(name: "elm") { plugins(first: 1) { totalCount } } }`;
  const { result, roundTrips } = await rig.counting(() =>
    Promise.all(Array.from({ length: 200 }, () => rig.query(count))),
  );
  expect(result.map(({ data }) => data.system.plugins.totalCount)).toEqual(Array(200).fill(6864));
  expect(pluginDumps(rig.simulator)).toHaveLength(1);
  expect(roundTrips).toBe(170);
  expect(result.reduce((sum, { extensions }) => sum + extensions.cost.roundTrips, 0)).toBe(roundTrips);
});

test("an extended column comes many to a request, for the page's cards alone, and lasts", async () => {
  const rig = await fullRig();
  await rig.data(ALL_CARDS);
  rig.agent.requests = [];
  const serials = `{ system(name: "elm") { plugins(first: 1000) { nodes { serialNumber } } } }`;
  const { result, roundTrips } = await rig.counting(() => rig.data(serials));

  const cards = rig.system.plugins.slice(0, 1000);
  expect(result.system.plugins.nodes).toEqual(cards.map(({ serialNumber }) => ({ serialNumber })));
  expect(rig.agent.requests.flatMap(({ oids }) => oids)).toEqual(
    cards.map(({ terminal, shelf, slot }) => `${SERIAL}${terminal}.${shelf}.${slot}`),
  );
  expect(1000 / roundTrips).toBeGreaterThan(30);
  rig.later();
  expect((await rig.counting(() => rig.data(serials))).roundTrips).toBe(1);
});

test("one terminal's cards cost that terminal's dump, and one card a GET", async () => {
  const rig = await fullRig();
  const one = await rig.counting(() =>
    rig.data(`{ system(name: "elm") { plugin(terminal: 9, shelf: 2, slot: 5) { type { code } } } }`),
  );
  expect(one.roundTrips).toBe(2);
  expect(rig.simulator.transactions).toEqual([]);

  const { system } = await rig.data(`{ system(name: "elm") { plugins(where: { terminal: 4 }) { totalCount } } }`);
  expect(system.plugins.totalCount).toBe(208);
  expect(pluginDumps(rig.simulator).map(({ argument }) => argument)).toEqual([{ terminal: 4 }]);
});

test("the cards of every terminal, asked terminal by terminal, are one dump", async () => {
  const rig = await fullRig();
  const { system } = await rig.data(`{ system(name: "elm") { terminals { shelves { plugins { slot } } } } }`);
  expect(system.terminals.flatMap(({ shelves }) => shelves.flatMap(({ plugins }) => plugins))).toHaveLength(6864);
  expect(pluginDumps(rig.simulator).map(({ argument }) => argument)).toEqual([{ terminal: 0 }]);
});

test("a filter by status stops asking once the page is full", async () => {
  const rig = await fullRig();
  await rig.data(`{ system(name: "elm") { terminals { number } plugins { totalCount } } }`);
  const { result, roundTrips } = await rig.counting(() =>
    rig.data(`{ system(name: "elm") { plugins(where: { statuses: [IN_SERVICE] }, first: 5) { nodes { status } } } }`),
  );
  expect(result.system.plugins.nodes).toEqual(Array(5).fill({ status: "IN_SERVICE" }));
  expect(roundTrips).toBe(1);
});

test("one GET proves the tables, names and alarms of a system together", async () => {
  const rig = await fullRig();
  const everything = `{ system(name: "elm") {
    terminals { name status shelves { serialNumber } } spans { kind } links { upstream { number } }
    alarms { nodes { description tl1 } } plugins { totalCount } } }`;
  const first = await rig.data(everything);
  rig.later();
  expect(await rig.counting(() => rig.data(everything))).toEqual({ result: first, roundTrips: 1 });
  expect(rig.simulator.dangerousReads).toBe(0);
});

test("a new alarm has only its own terminal's alarms read again", async () => {
  const rig = await startRig();
  const alarms = `{ system(name: "elm") { alarms { totalCount } } }`;
  const before = (await rig.data(alarms)).system.alarms.totalCount;
  rig.system.raiseAlarm({ location: { terminal: 3 }, severity: "MINOR", number: 7 });
  rig.later();
  rig.agent.requests = [];
  expect((await rig.data(alarms)).system.alarms.totalCount).toBe(before + 1);
  const walked = rig.agent.requests.flatMap(({ oids }) => oids).filter((oid) => oid.includes(".2067.1.1.2.8.3."));
  expect(new Set(walked.map((oid) => oid.split(".")[14]))).toEqual(new Set(["3"]));
});

test("a request is cut off at its limit of round trips, and the next is served", async () => {
  const rig = await startRig({ systems: { elm: FULL }, limits: { roundTrips: 20 } });
  const { result, roundTrips } = await rig.counting(() => rig.query(ALL_CARDS));
  expect(result.data.system.plugins).toBeNull();
  expect(result.errors[0].extensions).toEqual({ code: "LIMIT_EXCEEDED", limit: "roundTrips", device: "elm" });
  expect(roundTrips).toBe(20);
  expect((await rig.data(`{ system(name: "elm") { mibVersion } }`)).system.mibVersion).toBe("5.0.3");
});
