import { startSimulator } from "../../../src/umc1000/simulator/simulator.ts";
import { mutate, startWritableRig } from "../../changes/mutations.ts";
import { atRest, LOOPBACK, POLL_MS, startPolled } from "../../events/polled.ts";
import { afterTest, scratchFolder } from "../../support/clean-up.ts";
import { codesOf, startRig, startTestGateway } from "../../support/rig.ts";
import { until } from "../../support/until.ts";
import { expectEachAskedOnce, runUntil, startCollecting } from "../../umc1000/history/collecting.ts";
import { devicesWith, namesOf, refusalIn, tokenOf } from "./reloading.ts";

const cardsOf = (name) => `{ system(name: "${name}") { plugins { nodes { location { label } } } } }`;
const TERMINALS = `{ system(name: "elm") { terminals { number } } }`;
const terminalsOf = async (rig) => (await rig.data(TERMINALS)).system.terminals.length;

/** The agent answers a SET when the clock is next moved. */
function holdBackSets({ agent }) {
  agent.onSilence = undefined;
  agent.fault = ({ type }) => (type === "set" ? { delayMs: 1 } : undefined);
}

test("an address in its longest spelling, with a zone, is taken like any other", async () => {
  const rig = await startRig();
  const host = "0000:0000:0000:0000:0000:ffff:127.100.100.100%lo";
  const devices = [...rig.settings.devices, { name: "oak", host, community: "public", pollSeconds: 0 }];
  expect(await rig.reload({ devices })).toBe(true);
  expect(await namesOf(rig)).toEqual(["elm", "oak"]);
});

test("devices come and go, and one that is untouched keeps its copies", async () => {
  const rig = await startRig({ systems: { elm: {}, oak: {} } });
  await rig.reload(devicesWith(rig, { oak: null }));
  expect([await namesOf(rig), await rig.data(cardsOf("oak"))]).toEqual([["elm"], { system: null }]);
  const cards = await rig.data(cardsOf("elm"));

  const [elm, oak] = rig.settings.devices;
  expect(await rig.reload({ devices: [elm, { ...oak, name: "ash" }] })).toBe(true);
  expect(rig.logs.at(-1)).toMatchObject({ added: ["ash"], changed: [], removed: [] });
  expect(await namesOf(rig)).toEqual(["ash", "elm"]);
  expect(await rig.counting(() => rig.data(cardsOf("elm")))).toEqual({ result: cards, roundTrips: 0 });
  expect((await rig.data(cardsOf("ash"))).system.plugins.nodes).not.toEqual([]);
});

test("a device at a new address gives no answer of the old one's, not even a repeated one", async () => {
  const rig = await startRig({ systems: { elm: { terminals: 2 }, oak: { terminals: 3 } } });
  for (let time = 0; time < 4; time++) expect(await terminalsOf(rig)).toBe(2);
  await rig.reload(devicesWith(rig, { elm: { port: rig.simulators.oak.port }, oak: null }));
  expect(await terminalsOf(rig)).toBe(3);
});

test("a device that was down at a mistyped port answers at once when that is mended", async () => {
  const rig = await startRig();
  rig.agent.fault = () => "loseRequest";
  await until(async () => (await rig.query(TERMINALS), rig.gateway.fleet.devices.get("elm").connection.breaker.isDown));
  const right = await startSimulator({ clock: rig.clock, terminals: 2 });
  afterTest(() => right.close());
  await rig.reload(devicesWith(rig, { elm: { port: right.port } }));
  expect(await terminalsOf(rig)).toBe(2);
  expect((await rig.counting(async () => rig.clock.advance(60_000))).roundTrips).toBe(0);
});

describe.each([
  ["taken away", { elm: null }],
  ["made read-only", { elm: { writable: false } }],
])("on a device that is %s", (_, changes) => {
  test("the change under way finishes, and the one behind it is refused with its key free", async () => {
    const rig = await startWritableRig({ systems: { oak: {} } });
    holdBackSets(rig);
    const first = mutate(rig, "updateTerminal");
    await until(() => rig.simulator.changes.length > 0);
    const second = () => mutate(rig, "clearAgentCache", { idempotencyKey: "k2" });
    const waiting = second();
    await until(() => rig.gateway.fleet.devices.get("elm").changes.waiting === 1);
    await rig.reload(devicesWith(rig, changes));
    rig.agent.fault = undefined;
    rig.clock.advance(1);
    expect((await first).operation.outcome).toBe("APPLIED");
    expect(await waiting).toMatchObject({ operation: null, userErrors: [{}] });
    expect(rig.simulator.changes).toHaveLength(1);
    await rig.reload();
    expect((await second()).operation.outcome).toBe("APPLIED");
  });
});

/** What becomes of a change that waits behind another, which finishes, while `reload` runs. */
async function waitThrough(rig, reload, options = undefined) {
  holdBackSets(rig);
  const first = mutate(rig, "updateTerminal", undefined, options);
  await until(() => rig.simulator.changes.length > 0);
  const waiting = mutate(rig, "clearAgentCache", { idempotencyKey: "k2" }, options);
  await until(() => rig.gateway.fleet.devices.get("elm").changes.waiting === 1);
  await reload();
  rig.agent.fault = undefined;
  rig.clock.advance(1);
  expect((await first).operation.outcome).toBe("APPLIED");
  return waiting;
}

test.each([
  ["is revoked", tokenOf("other"), "UNAUTHENTICATED"],
  ["becomes a viewer's", tokenOf("noc"), "FORBIDDEN"],
  ["loses the device", tokenOf("noc", "admin", { devices: [] }), "NOT_FOUND"],
])("a waiting change is not sent once its token %s", async (_, token, code) => {
  const rig = await startWritableRig({ auth: { tokens: [tokenOf("noc", "admin")] } });
  const options = { token: "noc" };
  const result = await waitThrough(rig, () => rig.reload({ auth: { tokens: [token] } }), options);
  expect([rig.simulator.changes.length, codesOf(result)?.[0] ?? result.userErrors[0]?.code]).toEqual([1, code]);
  await rig.reload();
  const again = await mutate(rig, "clearAgentCache", { idempotencyKey: "k2" }, options);
  expect(again.operation.outcome).toBe("APPLIED");
});

test("a waiting change is not sent to another agent than the one that its request reads", async () => {
  const rig = await startWritableRig({ systems: { oak: {} } });
  const { oak } = rig.simulators;
  const result = await waitThrough(rig, () => rig.reload(devicesWith(rig, { elm: { port: oak.port }, oak: null })));
  expect([rig.simulator.changes.length, oak.changes.length, codesOf(result)]).toEqual([1, 0, ["DEVICE_BUSY"]]);
  expect((await mutate(rig, "clearAgentCache", { idempotencyKey: "k2" })).operation.outcome).toBe("APPLIED");
});

test("a change under the new settings waits for one under the old, and reads then show both", async () => {
  const rig = await startWritableRig();
  holdBackSets(rig);
  const first = mutate(rig, "updateTerminal", { terminal: 2, name: "Two" });
  await until(() => rig.simulator.changes.length > 0);
  rig.agent.fault = undefined;
  await rig.reload(devicesWith(rig, { elm: { retries: 1 } }));
  const sent = rig.agent.count;
  const second = mutate(rig, "updateTerminal", { terminal: 3, name: "Three", idempotencyKey: "k2" });
  await until(() => rig.gateway.fleet.devices.get("elm").changes.waiting === 1);
  expect(rig.agent.count).toBe(sent);
  rig.clock.advance(1);
  expect([(await first).operation.outcome, (await second).operation.outcome]).toEqual(["APPLIED", "APPLIED"]);
  const { system } = await rig.data(`{ system(name: "elm") { terminals { name } } }`);
  expect(system.terminals.slice(1, 3)).toEqual([{ name: "Two" }, { name: "Three" }]);
});

describe("the first writable device", () => {
  const readOnly = (stateDir) => startWritableRig({ device: { writable: false }, stateDir });

  test("makes the gateway keep its folder, and its keys outlast it", async () => {
    const rig = await readOnly(scratchFolder());
    const writable = devicesWith(rig, { elm: { writable: true } });
    expect(await rig.reload(writable)).toBe(true);
    await mutate(rig, "clearAgentCache");
    const start = () => startTestGateway({ ...rig.settings, ...writable }, { clock: rig.clock });
    await expect(start()).rejects.toThrow("in use by another gateway");
    await rig.gateway.close();
    expect((await mutate(await start(), "clearAgentCache")).operation.outcome).toBe("APPLIED");
    expect(rig.simulator.changes).toHaveLength(1);
  });

  test("needs a restart while the database is in memory", async () => {
    const { settings } = await startWritableRig({ stateDir: scratchFolder() });
    const rig = await readOnly(settings.stateDir);
    expect(await rig.reload(devicesWith(rig, { elm: { writable: true } }))).toBe(false);
    expect(refusalIn(rig)).toMatch(/writable: true needs a restart/);
    expect((await mutate(rig, "clearAgentCache")).operation).toBeNull();
  });
});

test("polls go on from their baseline through new settings, and end with the device", async () => {
  const rig = await startPolled();
  await atRest(rig.gateway);
  expect((await rig.counting(() => rig.reload().then(rig.news))).roundTrips).toBe(0);
  rig.raise("Door");
  const before = rig.agent.count;
  await rig.reload(devicesWith(rig, { elm: { retries: 1 } }));
  await until(() => rig.agent.count > before);
  expect(await rig.news()).toEqual(["AlarmRaised Door"]);
  await rig.reload(devicesWith(rig, { elm: { pollSeconds: 0 } }));
  expect((await rig.counting(() => rig.after(2 * POLL_MS))).roundTrips).toBe(0);
});

test("a device's traps are believed from the reload that adds it to the one that takes it away", async () => {
  const rig = await startRig({ traps: LOOPBACK });
  const oak = await startSimulator({ clock: rig.clock, community: "oak" });
  afterTest(() => oak.close());
  oak.trapTarget = { ...LOOPBACK, port: rig.gateway.trapPort };
  const { counts } = rig.gateway.traps;
  const trap = () =>
    oak.system.raiseAlarm({ location: { terminal: 2 }, severity: "MINOR", userText: `${counts.accepted}` });
  const [elm] = rig.settings.devices;
  await rig.reload({ devices: [elm, { ...elm, name: "oak", port: oak.port, community: "oak" }] });
  trap();
  await until(() => counts.accepted === oak.system.log.trapsSent);
  await until(() => oak.agent.count > 0);
  await rig.reload();
  trap();
  await until(() => counts.wrongCredentials > 0);
  expect([...rig.gateway.pollers.byDevice.keys()]).toEqual(["elm"]);
});

test("collection begins and ends with a reload, and one in between asks for no bin again", async () => {
  const rig = await startCollecting({ device: { collect: [] } });
  const collecting = (more) => rig.reload(devicesWith(rig, { elm: { collect: ["LINE_15_MIN"], ...more } }));
  await collecting();
  await runUntil("2026-07-04T12:10:00Z", rig);
  const first = rig.asks().length;
  await collecting({ retries: 1 });
  await runUntil("2026-07-04T12:29:00Z", rig);
  const second = rig.asks().length;
  expectEachAskedOnce(rig);
  await rig.reload();
  await runUntil("2026-07-04T12:44:00Z", rig);
  expect([first > 0, second > first, rig.asks().length]).toEqual([true, true, second]);
});

test("limits hold from the reload on, also for a document that has passed before", async () => {
  const rig = await startRig();
  for (let time = 0; time < 4; time++) await rig.data(cardsOf("elm"));
  for (const limits of [{ depth: 2 }, { objects: 5 }, { bodyBytes: 20 }]) {
    await rig.reload({ limits });
    expect(codesOf(await rig.query(cardsOf("elm")))).toEqual(["LIMIT_EXCEEDED"]);
  }
  await rig.reload();
  await rig.data(cardsOf("elm"));
});
