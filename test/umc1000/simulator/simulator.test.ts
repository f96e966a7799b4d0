import { getActiveTerminals, getAllSequenceNumbers } from "../../../src/umc1000/protocol/commands/agent.ts";
import { pluginTable, terminalInfoTable } from "../../../src/umc1000/protocol/tables.ts";
import { card, runTool, simulate, UMC } from "../../simulator/peers.ts";
import { describeWithTool } from "../../support/reference.ts";

const inventoryOf = ({ system }) => [system.terminals, system.shelves, system.plugins, system.spans, system.alarms];

test("the same seed gives the same system, and another seed another", async () => {
  const [a, b, c] = await Promise.all([7, 7, 8].map((seed) => simulate({ seed, terminals: 12 })));
  expect(inventoryOf(a)).toEqual(inventoryOf(b));
  expect(a.system.plugins).not.toEqual(c.system.plugins);
});

test.each([1, 2, 3])("seed %i has the well-known cards, and a transceiver at each end of each span", async (seed) => {
  const { system } = await simulate({ seed, terminals: 33 });
  const typeAt = (...place) => system.plugin(card(...place))?.type;
  expect([1, 2, 4, 5, 15].map((slot) => typeAt(1, 1, slot))).toEqual([0x7d, 0x7d, 0x0b, 0x4b, undefined]);
  expect([4, 5, 6, 11, 12].map((slot) => typeAt(2, 1, slot))).toEqual([0x7f, 0x80, 0x1b, 0x93, 0x7f]);
  expect(system.spans).toHaveLength(32);
  for (const span of system.spans) {
    expect(typeAt(span.terminal, span.shelf, span.slot)).toBe(span.type);
    expect(typeAt(span.farTerminal, span.farShelf, span.farSlot)).toBe(span.type);
  }
});

test("a full system's 6,864 cards are dumped in 166 round trips", async () => {
  const { simulator, run } = await simulate({ terminals: 33, shelves: 8, full: true });
  expect(await run(pluginTable.dump, { terminal: 0 })).toHaveLength(6864);
  expect(simulator.agent.count).toBe(166);
  expect(simulator.transactions).toMatchObject([{ id: 1, command: pluginTable.dump, argument: { terminal: 0 } }]);
});

test("names survive a dump, with or without a NUL", async () => {
  for (const nulEndedNames of [false, true]) {
    const { run } = await simulate({ firmware: { nulEndedNames } });
    expect((await run(terminalInfoTable.dump, { terminal: 0 })).map(({ name }) => name).slice(3, 7)).toEqual([
      "Cañon Road",
      "Harbor View",
      "Quarry Hill",
      "",
    ]);
    expect(await run(getActiveTerminals)).toHaveLength(6);
  }
});

test("a restart sets the uptime and the sequence numbers to 0", async () => {
  const { simulator, system, run } = await simulate({ firmware: { startSequence: 9 } });
  expect(await run(getAllSequenceNumbers)).toMatchObject([{ plugins: 9 }]);
  simulator.restart();
  expect(await run(getAllSequenceNumbers)).toMatchObject([{ plugins: 0, alarms: Array(33).fill(0) }]);
  expect(system.time.uptime).toBe(0);
});

test("a size that no system has is refused", async () => {
  await expect(simulate({ terminals: 34 })).rejects.toThrow("terminals must be from 1 to 33");
});

describeWithTool("snmpwalk", "snmp")("as net-snmp sees it", () => {
  test("a walk of everything ends, lists every card, and steps on both dangerous objects", async () => {
    const { simulator, system } = await simulate({ terminals: 2, shelves: 1 });
    const lines = await runTool("snmpwalk", simulator.port, ["1.3"]);
    expect(lines.at(-1)).toBe("End of MIB");
    expect(lines.filter((line) => line.startsWith("2.3.2.1.4."))).toEqual(
      system.plugins.map(
        ({ terminal, shelf, slot, type }) => `2.3.2.1.4.${terminal}.${shelf}.${slot} = INTEGER: ${type}`,
      ),
    );
    expect(lines.filter((line) => line.startsWith("11."))).toEqual([]);
    expect(simulator.dangerousReads).toBe(2);
  });

  test("the name table knows a type newer than the MIB, and an old shelf's labels are 0xFF", async () => {
    const { get } = await simulate();
    expect(await get("11.1.1.2.147", "2.2.1.1.3.3.1")).toEqual([
      '11.1.1.2.147 = STRING: "VDSL2 6+0"',
      "2.2.1.1.3.3.1 = Hex-STRING: FF FF",
    ]);
  });

  test("a new card leaves a history row, a removal leaves none, and the number wraps to 1", async () => {
    const { system, get, walk } = await simulate({ firmware: { startSequence: 2 ** 31 - 1 } });
    system.insertPlugin(card(2, 1, 15), 0x7f);
    system.removePlugin(card(2, 1, 6));
    expect(await get("2.3.1.0")).toEqual(["2.3.1.0 = INTEGER: 2"]);
    expect(await walk("2.3.3.1.2")).toEqual(["2.3.3.1.2.1 = Hex-STRING: 01 01 05 02 01 0F 7F 00"]);
  });

  test("an unreachable terminal takes its subtree out of the tables, and brings it back", async () => {
    const { system, walk } = await simulate();
    const tables = () => Promise.all(["10.3.1.2", "8.3.1.1", "2.1.2.1.1", "3.2.1.2"].map((oid) => walk(oid)));
    const values = (lines) => [...new Set(lines.map((line) => Number(line.split(" ").at(-1))))];
    const before = await tables();
    system.setReachable(3, false);
    expect((await tables()).map(values)).toEqual([
      [2, 4],
      [1, 2, 4],
      [1, 2, 4],
      [2, 255],
    ]);
    expect(system.log.numbers).toMatchObject({ links: 1, shelves: 1, terminalSpans: 1, terminalStatus: 1, plugins: 0 });
    system.setReachable(3, true);
    expect(await tables()).toEqual(before);
  });

  test.each([
    [true, "8.248.21.248.251.237.250.246.255"],
    [false, "248.21.248.251.237.250.246.255"],
  ])("an alarm's index is the complement of its time (length prefix: %s)", async (alarmIndexPrefix, tag) => {
    const { system, walk, get } = await simulate({ firmware: { alarmIndexPrefix } });
    system.raiseAlarm({ location: card(5, 1, 3), number: 21 });
    expect(await walk("8.3.1.1.5")).toEqual([`8.3.1.1.5.${tag} = INTEGER: 5`]);
    expect(await get("8.2.1.2.5", "3.2.1.2.5")).toEqual(["8.2.1.2.5 = INTEGER: 1", "3.2.1.2.5 = INTEGER: 4"]);
  });

  test("the uptime wraps after 497 days", async () => {
    const { clock, get } = await simulate({ firmware: { startUptime: 2 ** 32 - 100 } });
    expect((await get("1.3.6.1.2.1.1.3.0"))[0]).toContain("(4294967196)");
    clock.advance(3000);
    expect((await get("1.3.6.1.2.1.1.3.0"))[0]).toContain("(200)");
  });

  test("an older firmware lacks the command table and some sequence numbers", async () => {
    const { get } = await simulate({ firmware: { commandTable: false, missingSequences: ["v5"] } });
    for (const oid of ["5.1.1.3.1.2.90.0", "1.7.5.1.0"])
      expect((await get(`${UMC}.${oid}`)).join()).toContain("noSuchName");
  });
});
