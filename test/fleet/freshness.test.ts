import { codesOf, startRig } from "../support/rig.ts";
import { until } from "../support/until.ts";
import { ALL_CARDS, cardsIn, cardsOf, pluginDumps } from "../umc1000/reads/cards.ts";

const place = { terminal: 2, shelf: 1, slot: 4 };
const CARD = `{ system(name: "elm") { plugin(terminal: 2, shelf: 1, slot: 4) { status serialNumber } } }`;
const allowing = (directives) => ({ headers: { "cache-control": directives } });

async function warmRig(firmware = {}) {
  const rig = await startRig({ systems: { elm: { firmware } } });
  await rig.data(ALL_CARDS);
  return rig;
}

async function expectCurrent(rig, dumps) {
  rig.later();
  expect(cardsIn(await rig.data(ALL_CARDS))).toEqual(cardsOf(rig.system));
  expect(pluginDumps(rig.simulator)).toHaveLength(dumps);
}

test("an answer says how old it is", async () => {
  const rig = await warmRig();
  rig.clock.advance(1500);
  expect((await rig.query(ALL_CARDS)).extensions).toEqual({
    freshness: [{ device: "elm", ageMs: 1500, stale: false }],
    cost: { roundTrips: 0 },
  });
  expect((await rig.query(`{ systems { totalCount } }`)).extensions).toBeUndefined();
});

test("max-age replaces the trust time, and 0 forces the check", async () => {
  const rig = await warmRig();
  expect((await rig.counting(() => rig.data(ALL_CARDS, allowing("max-age=0")))).roundTrips).toBe(1);
  rig.clock.advance(59_000);
  expect((await rig.counting(() => rig.data(ALL_CARDS, allowing("max-age=60")))).roundTrips).toBe(0);
  const bad = await rig.query(ALL_CARDS, allowing("max-age=soon"));
  expect([bad.status, codesOf(bad)]).toEqual([400, ["BAD_USER_INPUT"]]);
});

test("an unreachable device gives old data only to a request that allows it, and marks it", async () => {
  const rig = await warmRig();
  rig.agent.down = true;
  rig.later();
  const refused = await rig.query(ALL_CARDS);
  expect([refused.data.system.plugins, codesOf(refused)]).toEqual([null, ["DEVICE_UNREACHABLE"]]);

  const stale = await rig.query(ALL_CARDS, allowing("stale-if-error=600"));
  expect(cardsIn(stale.data)).toEqual(cardsOf(rig.system));
  expect(stale.extensions.freshness).toEqual([{ device: "elm", ageMs: expect.any(Number), stale: true }]);
  expect(codesOf(await rig.query(ALL_CARDS, allowing("stale-if-error=1")))).toEqual(["DEVICE_UNREACHABLE"]);
});

test("a stale copy is no sign that a device is reachable", async () => {
  const rig = await startRig();
  const reachable = `{ device(name: "elm") { reachable } }`;
  expect((await rig.data(reachable)).device.reachable).toBe(true);
  rig.agent.down = true;
  rig.later();
  expect((await rig.data(reachable, allowing("stale-if-error=600"))).device.reachable).toBe(false);
});

test("a status ages, and a serial number lasts until the inventory changes", async () => {
  const rig = await startRig();
  const { serialNumber } = (await rig.data(CARD)).system.plugin;
  rig.system.setPluginStatus(place, "FAILED");
  expect((await rig.data(CARD)).system.plugin.status).toBe("IN_SERVICE");
  rig.later();
  expect((await rig.data(CARD)).system.plugin).toEqual({ status: "FAILED", serialNumber });

  const replacement = rig.system.insertPlugin(place, rig.system.plugin(place).type);
  rig.later();
  expect(replacement.serialNumber).not.toBe(serialNumber);
  expect((await rig.data(CARD)).system.plugin.serialNumber).toBe(replacement.serialNumber);
});

test("a removal, which the history does not record, has the table read again", async () => {
  const rig = await warmRig();
  rig.system.insertPlugin({ ...place, slot: 22 }, 0x7f);
  rig.system.removePlugin(place);
  await expectCurrent(rig, 2);
});

test("additions that have fallen out of the history have the table read again", async () => {
  const rig = await warmRig({ historyRows: 2 });
  for (const slot of [20, 21, 22]) rig.system.insertPlugin({ ...place, slot }, 0x7f);
  await expectCurrent(rig, 2);
});

test("the history is followed across the wrap of its number", async () => {
  const rig = await warmRig({ startSequence: 2 ** 31 - 2 });
  for (const slot of [20, 21, 22]) rig.system.insertPlugin({ ...place, slot }, 0x7f);
  await expectCurrent(rig, 1);
});

test("an ACO has the table read again", async () => {
  const rig = await warmRig();
  rig.system.aco();
  await expectCurrent(rig, 2);
});

test("a restart is seen although the numbers are the same and the uptime is larger", async () => {
  const rig = await warmRig({ startUptime: 1000 });
  rig.clock.advance(60_000);
  rig.system.removePlugin(place);
  rig.simulator.restart();
  rig.clock.advance(600_000);
  await expectCurrent(rig, 2);
});

test("the wrap of the uptime is not taken for a restart", async () => {
  await expectCurrent(await warmRig({ startUptime: 2 ** 32 - 100 }), 1);
});

test("a query that forces the check does not settle for a read that began before it", async () => {
  const rig = await startRig();
  await rig.data(CARD);
  rig.later();
  let second;
  rig.agent.onSilence = undefined;
  rig.agent.fault = ({ oids }) => {
    if (second || !oids.some((oid) => oid.endsWith(".2.4.1.1.4.2.1.4"))) return undefined;
    second = Promise.resolve().then(async () => {
      rig.system.setPluginStatus(place, "FAILED");
      const answer = rig.data(CARD, allowing("max-age=0"));
      await rig.data(`{ __typename }`);
      rig.clock.advance(50);
      return answer;
    });
    return { delayMs: 50 };
  };
  expect((await rig.data(CARD)).system.plugin.status).toBe("IN_SERVICE");
  expect((await second).system.plugin.status).toBe("FAILED");
});

describe("reachable", () => {
  const REACHABLE = `{ device(name: "elm") { reachable } }`;
  const reachable = async (rig, directives) => (await rig.data(REACHABLE, allowing(directives))).device.reachable;

  test("comes from the latest check, and is as old as that", async () => {
    const rig = await warmRig();
    rig.clock.advance(20_000);
    expect((await rig.query(REACHABLE, allowing("max-age=60"))).extensions).toEqual({
      freshness: [{ device: "elm", ageMs: 20_000, stale: false }],
      cost: { roundTrips: 0 },
    });
    expect(await rig.counting(() => reachable(rig, "max-age=10"))).toEqual({ result: true, roundTrips: 1 });
  });

  test("is false as soon as the device counts as down, which a caller with a long max-age does not have tried again", async () => {
    const rig = await warmRig();
    // The third answer is one that was kept.
    for (let times = 0; times < 3; times++) expect(await reachable(rig, "max-age=60")).toBe(true);
    const { connection } = rig.gateway.fleet.devices.get("elm");
    rig.agent.down = true;
    await rig.query(CARD, allowing("no-cache"));
    await until(() => connection.breaker.isDown);
    rig.agent.down = false;
    rig.clock.advance(5000);
    const { result, roundTrips } = await rig.counting(async () => {
      const answers = [await reachable(rig, "max-age=60"), codesOf(await rig.query(CARD, allowing("max-age=60")))?.[0]];
      await until(() => !connection.queue.busy);
      return answers;
    });
    expect([result, roundTrips]).toEqual([[false, "DEVICE_UNREACHABLE"], 0]);
    await until(() => reachable(rig, "max-age=1"));
  });
});
