// Agents that differ from the simulator in ways that the MIB allows.
import { readTable } from "../../../src/umc1000/protocol/read-table.ts";
import { acoLinkTable } from "../../../src/umc1000/protocol/tables.ts";
import { codesOf, startRig } from "../../support/rig.ts";
import { ALL_CARDS, atFragment, cardsIn, cardsOf, pluginDumps } from "./cards.ts";
import { GEN_ERR, isCommand, NO_SUCH_NAME, refusing, rewriting } from "./rewriting.ts";

const isUmc = (oid) => oid.startsWith("1.3.6.1.4.1.2067.");
const isAcoLink = (oid) => oid.startsWith(acoLinkTable.first.oid);

test.each(["terminals { number }", "alarms { totalCount }", "spans { kind }", "links { upstream { number } }"])(
  "an agent that has none of the UMC1000's objects gives an error for %s",
  async (field) => {
    const rig = await startRig();
    refusing(rig.agent, NO_SUCH_NAME, isUmc);
    expect(codesOf(await rig.query(`{ system(name: "elm") { ${field} } }`))).toEqual(["DEVICE_ERROR"]);
  },
);

test("a dump refused for a terminal that does not exist is still used for the others", async () => {
  const rig = await startRig();
  refusing(rig.agent, NO_SUCH_NAME, (oid) => isCommand(oid) && oid.endsWith(".30"));
  const { system } = await rig.data(`{ system(name: "elm") { plugins(where: { terminal: 30 }) { totalCount } } }`);
  expect(system.plugins.totalCount).toBe(0);
  await rig.data(ALL_CARDS);
  expect(pluginDumps(rig.simulator).at(-1).argument).toEqual({ terminal: 0 });
});

test("numbers that an agent lacked while it started prove copies soon afterwards", async () => {
  const rig = await startRig({ systems: { elm: { firmware: { startUptime: 500 } } } });
  let starting = true;
  refusing(rig.agent, NO_SUCH_NAME, (oid) => starting && isUmc(oid));
  await rig.query(ALL_CARDS);
  starting = false;
  rig.clock.advance(60_000);
  await rig.data(ALL_CARDS);
  rig.later();
  expect((await rig.counting(() => rig.data(ALL_CARDS))).roundTrips).toBe(1);
});

test("a dump of the links that is dropped before its first fragment gives no empty list", async () => {
  const rig = await startRig();
  atFragment(rig.agent, 1, () => rig.simulator.forgetTransactions());
  const { system } = await rig.data(`{ system(name: "elm") { links { upstream { number } } } }`);
  expect(system.links).toHaveLength(5);
});

test("a dump that is dropped after a fragment with room to spare gives no short list", async () => {
  const rig = await startRig();
  rewriting(rig.agent, (reply, { oids }) => {
    const [{ oid, value }] = reply.varbinds;
    if (!/\.5\.2\.1\.3\.\d+\.0$/.test(oids[0]) || value.value.length < 200) return reply;
    rig.simulator.forgetTransactions();
    const threeCards = Buffer.from([1, 3, ...value.value.subarray(2, 20)]);
    return { ...reply, varbinds: [{ oid, value: { ...value, value: threeCards } }] };
  });
  expect(cardsIn(await rig.data(ALL_CARDS))).toEqual(cardsOf(rig.system));
});

test("without the command table, the links of the latest ACO outlast their terminals", async () => {
  const rig = await startRig({ systems: { elm: { terminals: 2, firmware: { commandTable: false } } } });
  rig.system.aco();
  rig.system.setReachable(2, false);
  const { connection } = rig.gateway.fleet.devices.get("elm");
  expect(await connection.run((agent) => readTable(agent, acoLinkTable, 0))).toEqual([{ a: 1, b: 2 }]);
});

describe("with commands but no dump of the latest ACO's links", () => {
  const ACO_LINKS = `{ system(name: "elm") { acoLinks { a: lowerTerminal b: higherTerminal } } }`;

  async function rigWithoutDump() {
    const rig = await startRig();
    refusing(rig.agent, NO_SUCH_NAME, (oid) => isCommand(oid) && oid.endsWith(".50.1"));
    return rig;
  }

  test("an empty table is not walked into the command table", async () => {
    const rig = await rigWithoutDump();
    rig.system.tables.acoLinks.all = [];
    expect((await rig.data(ACO_LINKS)).system.acoLinks).toEqual([]);
    expect(rig.agent.requests.filter(({ type, oids }) => type !== "get" && oids.some(isAcoLink))).toEqual([]);
  });

  test("a table with rows is walked, though their terminals have other numbers now", async () => {
    const rig = await rigWithoutDump();
    rig.system.tables.acoLinks.all = [
      { a: 1, b: 20 },
      { a: 20, b: 21 },
    ];
    expect((await rig.data(ACO_LINKS)).system.acoLinks).toEqual(rig.system.tables.acoLinks.all);
    expect(rig.agent.requests.some(({ type, oids }) => type === "getNext" && oids.some(isAcoLink))).toBe(true);
  });
});

test("one terminal's refused dump costs only that terminal's cards", async () => {
  const rig = await startRig();
  refusing(rig.agent, GEN_ERR, (oid) => isCommand(oid) && oid.endsWith(".20.1.3"));
  const { data, errors } = await rig.query(`{ system(name: "elm") {
    two: plugins(where: { terminal: 2 }) { totalCount } three: plugins(where: { terminal: 3 }) { totalCount } } }`);
  expect(data.system.two).toEqual({ totalCount: rig.system.plugins.filter(({ terminal }) => terminal === 2).length });
  expect(errors).toMatchObject([{ path: ["system", "three"], extensions: { code: "DEVICE_ERROR" } }]);
});

test("a change during a dump is seen although the uptime is refused", async () => {
  const rig = await startRig({ systems: { elm: { terminals: 4, shelves: 3, full: true } } });
  refusing(rig.agent, GEN_ERR, (oid) => oid === "1.3.6.1.2.1.1.3.0");
  atFragment(rig.agent, 4, () => {
    rig.system.removePlugin({ terminal: 1, shelf: 1, slot: 9 });
    rig.system.removePlugin({ terminal: 4, shelf: 3, slot: 9 });
  });
  expect(cardsIn(await rig.data(ALL_CARDS))).toEqual(cardsOf(rig.system));
});

test("history rows from after a restart are not applied to a table from before it", async () => {
  const rig = await startRig();
  await rig.data(ALL_CARDS);
  rig.system.insertPlugin({ terminal: 1, shelf: 1, slot: 15 }, 0x7f);
  rig.later();
  rig.agent.fault = ({ oids }) => {
    if (!oids[0].includes(".2067.1.1.2.2.3.3.")) return;
    rig.agent.fault = undefined;
    rig.simulator.restart();
    rig.system.insertPlugin({ terminal: 2, shelf: 1, slot: 15 }, 0x7f);
  };
  expect(cardsIn(await rig.data(ALL_CARDS))).toEqual(cardsOf(rig.system));
});

test("a span that ends in no possible slot is not blamed on the caller", async () => {
  const rig = await startRig();
  Object.assign(rig.system.tables.terminalSpans.all[0], { farTerminal: 0, farShelf: 0, farSlot: 0 });
  const { system } = await rig.data(
    `{ system(name: "elm") { spans { far { terminal { number } plugin { slot } } } } }`,
  );
  expect(system.spans[0].far).toEqual({ terminal: null, plugin: null });
});
