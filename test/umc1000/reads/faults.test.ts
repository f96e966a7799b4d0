import { codesOf, startRig } from "../../support/rig.ts";
import { until } from "../../support/until.ts";
import { ALL_CARDS, atFragment, cardsIn, cardsOf, FULL, isFragment, pluginDumps } from "./cards.ts";

const MEDIUM = { terminals: 4, shelves: 3, full: true };
const mediumRig = (firmware = {}, device = {}) => startRig({ systems: { elm: { ...MEDIUM, firmware, device } } });
const expectAllCards = async (rig) => expect(cardsIn(await rig.data(ALL_CARDS))).toEqual(cardsOf(rig.system));

describe.each(["nextObject", "noSuchName"])("where a transaction ends with %s", (endOfTransaction) => {
  test.each([1, 4, 8])("a restart before fragment %i gives no short list", async (n) => {
    const rig = await mediumRig({ endOfTransaction });
    atFragment(rig.agent, n, () => rig.simulator.restart());
    await expectAllCards(rig);
    expect(rig.logs.map(({ msg }) => msg)).toContain("The agent has restarted");
  });

  test("a transaction that the agent drops gives no short list", async () => {
    const rig = await mediumRig({ endOfTransaction });
    atFragment(rig.agent, 4, () => rig.simulator.forgetTransactions());
    await expectAllCards(rig);
  });
});

test("another manager's rows are not taken for ours", async () => {
  const rig = await mediumRig();
  rig.simulator.otherManager = true;
  await expectAllCards(rig);
  expect(pluginDumps(rig.simulator)).toHaveLength(1);
});

test.each([
  "loseRequest",
  "loseReply",
  "doubleRequest",
  "doubleReply",
  "garble",
  "junkFirst",
  { delayMs: 1100 },
  { delayRequestMs: 1100 },
])("%j at any one request costs nothing but time", async (fault) => {
  const clean = await mediumRig();
  const { roundTrips } = await clean.counting(() => clean.data(ALL_CARDS));
  for (let n = 1; n <= roundTrips; n++) {
    const rig = await mediumRig();
    rig.agent.fault = () => (rig.agent.count === n ? fault : undefined);
    await expectAllCards(rig);
  }
});

test("a card removed in the middle of a dump gives no mixed list", async () => {
  const rig = await mediumRig();
  atFragment(rig.agent, 4, () => {
    rig.system.removePlugin({ terminal: 1, shelf: 1, slot: 9 });
    rig.system.removePlugin({ terminal: 4, shelf: 3, slot: 9 });
  });
  await expectAllCards(rig);
});

test("a card added in the middle of a dump is patched in without a second dump", async () => {
  const rig = await mediumRig();
  atFragment(rig.agent, 4, () => void rig.system.insertPlugin({ terminal: 1, shelf: 1, slot: 9 }, 0x80));
  await expectAllCards(rig);
  expect(pluginDumps(rig.simulator)).toHaveLength(1);
});

test("a table that changes during every attempt is an error", async () => {
  const rig = await mediumRig();
  rig.agent.fault = (request) => void (isFragment(request) && rig.system.removePlugin(rig.system.plugins.at(-5)));
  const result = await rig.query(ALL_CARDS);
  expect([result.data.system.plugins, codesOf(result)]).toEqual([null, ["DEVICE_BUSY"]]);
});

test("an error in the middle of a dump is an error, and is not kept", async () => {
  const rig = await mediumRig();
  atFragment(rig.agent, 4, () => "genErr");
  const result = await rig.query(ALL_CARDS);
  expect([result.data.system.plugins, codesOf(result)]).toEqual([null, ["DEVICE_ERROR"]]);
  await expectAllCards(rig);
});

test("a dead system costs only its own fields", async () => {
  const rig = await startRig({ systems: { elm: {}, oak: { device: { timeoutMs: 600_000 } } } });
  rig.agent.down = true;
  const { data, errors } = await rig.query(`{ systems { nodes { name device { reachable } terminals { number } } } }`);
  expect(data.systems.nodes).toEqual([
    { name: "elm", device: { reachable: false }, terminals: null },
    { name: "oak", device: { reachable: true }, terminals: [1, 2, 3, 4, 5, 6].map((number) => ({ number })) },
  ]);
  expect(errors).toMatchObject([
    { path: ["systems", "nodes", 0, "terminals"], extensions: { code: "DEVICE_UNREACHABLE", device: "elm" } },
  ]);
});

test("a silent system does not hold up a query to another", async () => {
  const rig = await startRig({ systems: { elm: {}, oak: {} } });
  Object.assign(rig.agent, { down: true, onSilence: undefined });
  const waiting = rig.query(ALL_CARDS);
  await until(() => rig.agent.count > 0);
  expect((await rig.data(`{ system(name: "oak") { mibVersion } }`)).system.mibVersion).toBe("5.0.3");
  rig.agent.down = false;
  rig.clock.advance(100);
  expect((await waiting).errors).toBeUndefined();
});

test("after repeated time-outs queries fail at once, and a probe finds the device again", async () => {
  const rig = await mediumRig();
  rig.agent.down = true;
  await rig.query(ALL_CARDS);
  await until(() => rig.logs.some(({ msg }) => msg === "The device does not answer"));
  const { result, roundTrips } = await rig.counting(() => rig.query(ALL_CARDS));
  expect([codesOf(result), roundTrips]).toEqual([["DEVICE_UNREACHABLE"], 0]);

  rig.agent.down = false;
  rig.clock.advance(30_000);
  await until(() => rig.logs.some(({ msg }) => msg === "The device answers again"));
  await expectAllCards(rig);
});

test("too many requests waiting on one device are refused", async () => {
  const rig = await startRig({ limits: { waitingRequests: 2 } });
  Object.assign(rig.agent, { down: true, onSilence: undefined });
  const ask = (slot) => rig.query(`{ system(name: "elm") { plugin(terminal: 1, shelf: 1, slot: ${slot}) { slot } } }`);
  const asked = [1, 2, 3, 4].map(ask);
  expect((await Promise.race(asked)).errors[0].extensions).toMatchObject({
    code: "DEVICE_BUSY",
    limit: "waitingRequests",
  });
  rig.agent.down = false;
  rig.clock.advance(100);
  await Promise.all(asked);
});

test("a read whose callers have all gone stops using the device", async () => {
  const rig = await startRig({ systems: { elm: FULL } });
  const hangUp = new AbortController();
  rig.agent.onSilence = undefined;
  atFragment(rig.agent, 5, () => (hangUp.abort(), { delayMs: 10 }));
  const url = `${rig.url}?query=${encodeURIComponent(ALL_CARDS)}`;
  await expect(fetch(url, { signal: hangUp.signal })).rejects.toThrow();
  await rig.data(`{ __typename }`);
  rig.clock.advance(10);
  await rig.data(`{ device(name: "elm") { description } }`);
  expect(rig.agent.requests.filter(isFragment).length).toBeLessThan(30);
});
