import { activateAco, rebootAgent } from "../../../src/umc1000/protocol/commands/agent.ts";
import * as cards from "../../../src/umc1000/protocol/commands/cards.ts";
import { bracketed, card, runTool, simulate } from "../../simulator/peers.ts";
import { describeWithTool } from "../../support/reference.ts";

describe("commands", () => {
  test("an activated card is upgrading for a while, and comes back with its banks swapped", async () => {
    const { system, send, clock } = await simulate();
    await send(cards.softwareActivation, { ...card(2, 1, 4), action: "activateStandby" });
    expect(system.plugin(card(2, 1, 4))).toMatchObject({ status: 10, versions: { active: "9.0.2" } });
    clock.advance(system.upgradeMs);
    expect(system.plugin(card(2, 1, 4))).toMatchObject({ status: 2, versions: { active: "9.1.11", standby: "9.0.2" } });
  });

  test("a command that is refused is not logged as a change", async () => {
    const { simulator, send } = await simulate();
    await expect(send(cards.softwareActivation, { ...card(2, 1, 12), action: "activateStandby" })).rejects.toThrow();
    const [result] = await send(cards.switchProtection, {
      terminal: 2,
      active: card(2, 1, 1),
      standby: card(2, 1, 4),
      pluginType: 0x7d,
    });
    expect([...result, ...simulator.changes]).toEqual([1]);
  });

  test("a protection switch that arrives twice switches back", async () => {
    const { simulator, system, send } = await simulate();
    const pair = { terminal: 1, active: card(1, 1, 1), standby: card(1, 1, 2), pluginType: 0x7d };
    for (const statuses of [
      [9, 8],
      [8, 9],
    ]) {
      await send(cards.switchProtection, pair);
      expect([pair.active, pair.standby].map((place) => system.plugin(place).status)).toEqual(statuses);
    }
    expect(simulator.changes).toHaveLength(2);
  });

  test("channel attributes come and go in their table", async () => {
    const { system, send } = await simulate();
    const channel = { terminal: 2, icard: 9, pluginType: 0x0f };
    const count = () => system.database.records.CHANNEL_ATTRIBUTES.all.length;
    await send(cards.setChannelAttributes, {
      ...channel,
      muxCode: 1,
      txSignalCondition: 2,
      channelBits: 3,
      channelBits2: 4,
    });
    expect(count()).toBe(2);
    expect(await send(cards.deleteChannelAttributes, channel)).toEqual([{ count: 1 }]);
    expect(await send(cards.deleteChannelAttributes, channel)).toEqual([{ count: 0 }]);
    expect([count(), system.log.numbers.settings]).toEqual([1, 2]);
  });

  test("deleting a card takes its cross-connects and provisioning", async () => {
    const { system, send } = await simulate();
    await send(cards.deleteEquipment, { ...card(2, 1, 4), pluginType: 0x7f });
    expect(system.plugin(card(2, 1, 4))).toBeUndefined();
    expect(system.log.numbers).toMatchObject({ plugins: 1, crossConnects: 6, pluginProvisioning: 1 });
  });

  test("an ACO forgets missing cards, and only its own number says so", async () => {
    const { system, send } = await simulate();
    system.setPluginStatus(card(2, 1, 6), "MISSING");
    await send(activateAco, { type: "STANDARD" });
    expect(system.plugin(card(2, 1, 6))).toBeUndefined();
    expect(system.log.numbers).toMatchObject({ aco: 1, plugins: 0 });
  });

  test("a reboot answers, then restarts once", async () => {
    const { system, send, clock } = await simulate();
    expect(await send(rebootAgent)).toHaveLength(1);
    clock.advance(10_000);
    expect(system.time.uptime).toBe(1000);
  });
});

describeWithTool("snmpset", "snmp")("SETs from net-snmp", () => {
  const RECORD = "1.7.1.2.1.2.4.1.18.1.3";
  const generic = (operation, key) => `1.18.2.1.2.6.1.48.${operation}.2.1.${key}`;

  test("provisioning needs restricted access enabled before it and disabled after it", async () => {
    const { simulator, set } = await simulate();
    const record = [RECORD, "x", "011205"];
    for (const args of [record, ["1.6.0", "i", 1, ...record], [...record, "1.6.0", "i", 2], ["3.4.1.5.4", "i", 9]]) {
      expect((await set(...args)).join()).toContain("genError");
    }
    expect(simulator.changes).toEqual([]);
  });

  test.each([
    ["a group", RECORD, "011205", "0112", { gr303Groups: 2 }],
    ["a user", "1.17.2.1.2.3.1.23.5", "011705", "000000", { userSecurity: 2 }],
    ["an alarm string", "1.3.6.1.6.2.1.6.1.27", "FC01", "00", { alarmStrings: 2 }],
    ["a TL1 interface", "1.3.9.1.6.1.1.5.3", "011801", "0118", { tl1Interfaces: 0, genericDatabase: 2 }],
  ])("%s is created, read and deleted", async (_, oid, data, deletion, numbers) => {
    const { simulator, system, set, get } = await simulate();
    await set(...bracketed(oid, "x", data));
    expect((await get(oid))[0].replaceAll(" ", "")).toBe(`${oid}=Hex-STRING:${data}`);
    await set(...bracketed(oid, "x", deletion));
    expect((await get(oid)).join()).toContain("noSuchName");
    expect(system.log.numbers).toMatchObject(numbers);
    expect(simulator.changes).toHaveLength(2);
  });

  test("the mask sends a table's changes through the generic database's number", async () => {
    const { system, set } = await simulate();
    await set("1.20.0", "x", "010002");
    await set(...bracketed(RECORD, "x", "011205"));
    expect(system.log.numbers).toMatchObject({ gr303Groups: 0, genericDatabase: 1 });
  });

  test("the generic database has exact, progressive and default reads", async () => {
    const { set, get } = await simulate();
    const read = async () =>
      (await get(generic(0, 2), generic(1, 2), generic(2, 2))).map((line) => line.split(": ")[1]);
    const before = await read();
    expect(before).toEqual(["01 05 01 02 00 00 00", "01 05 01 05 1A 1B 1C", "01 05 01 02 00 00 00"]);
    await set(...bracketed(generic(3, 2), "x", "0101FF"));
    expect(await read()).toEqual(["01 03 01 02 FF", "01 03 01 02 FF", before[2]]);
    await set(...bracketed(generic(4, 2), "x", "01"));
    expect(await read()).toEqual(before);
  });

  test("a card's provisioning is deleted by writing its default", async () => {
    const { system, set, get } = await simulate();
    const [usual] = await get("1.3.2.1.5.2.1.4.127");
    await set(...bracketed("1.3.1.1.5.2.1.4.127", "x", usual.split(": ")[1]));
    expect(system.database.pluginProvisioning.size).toBe(0);
  });

  test.each([
    ["1.2.2.0", "i", 37, 38],
    ["1.2.3.0", "i", 95, 90],
    ["1.2.5.0", "i", 167, 168],
    ["1.2.1.1.2.20", "i", 5, 6],
    ["3.4.1.2.2", "s", "a".repeat(20), "a".repeat(21)],
    ["3.4.1.4.2", "i", 2, 5],
    ["9.1.5.0", "i", 1162, 65536],
  ])("%s takes what the MIB allows and nothing else", async (oid, type, good, bad) => {
    const { set, get } = await simulate();
    await set(oid, type, good);
    expect((await set(oid, type, bad)).join()).toContain("badValue");
    expect((await get(oid))[0]).toMatch(new RegExp(`: "?${good}"?$`));
  });

  test("both BER thresholds can move past each other in one SET", async () => {
    const { system, set } = await simulate();
    await set("1.2.1.1.2.21", "i", 8, "1.2.1.1.3.21", "i", 9);
    expect(system.settings.ber.find([21])).toMatchObject({ red: 8, maintenance: 9 });
  });

  test("the clock runs on from where it was set, in its own zone", async () => {
    const { system, clock, set, get } = await simulate({ timeZone: "America/Chicago" });
    expect(await get("1.1.0")).toEqual(["1.1.0 = Hex-STRING: 00 07 EA 07 04 0D 05 09 00 00 06"]);
    await set("1.1.0", "x", "0807ea0c15051e00000001");
    clock.advance(61_000);
    expect(await get("1.1.0")).toEqual(["1.1.0 = Hex-STRING: 08 07 EA 0C 15 05 1F 01 00 00 01"]);
    system.setClock(null);
    expect((await get("1.1.0"))[0]).toContain("08 00 00 00 00");
  });

  test("a new community takes effect at once, and is never shown", async () => {
    const { simulator, set } = await simulate();
    await set("9.1.1.0", "s", "secret");
    expect(await runTool("snmpget", simulator.port, ["1.3.6.1.4.1.2067.1.1.2.9.1.1.0"], ["-c", "secret"])).toEqual([
      '9.1.1.0 = ""',
    ]);
  });

  test("a renumbered terminal keeps its name, its cards and its place in the tree", async () => {
    const { system, set, get, walk } = await simulate();
    expect((await set(...bracketed("3.4.1.5.2", "i", 3))).join()).toContain("badValue");
    await set(...bracketed("3.4.1.5.2", "i", 9));
    expect(await get("3.4.1.2.9", "3.4.1.2.2", "2.3.2.1.4.9.1.4")).toEqual([
      '3.4.1.2.9 = STRING: "Elm Street"',
      '3.4.1.2.2 = ""',
      "2.3.2.1.4.9.1.4 = INTEGER: 127",
    ]);
    expect((await walk("10.3.1.2")).map((line) => line.split(" ")[0].slice(9))).toEqual([
      "1.3",
      "1.9",
      "3.6",
      "6.5",
      "9.4",
    ]);
    expect(system.alarms.at(-1).location).toEqual({ terminal: 9, shelf: 1, slot: 4, circuit: 3 });
  });
});
