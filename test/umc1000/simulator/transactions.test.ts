import { handlers } from "../../../src/umc1000/simulator/commands/handlers.ts";
import { simulate } from "../../simulator/peers.ts";
import { describeWithReference, describeWithTool, wireVectors } from "../../support/reference.ts";
import { commands } from "../protocol/descriptions.ts";

const DUMP_CARDS = "5.1.1.3.1.3.20.0.0";
const DUMP_SHELVES_OF_1 = "5.1.1.3.1.3.10.0.1";
const ACO = "5.1.1.3.8.2.1.0";
const oidOf = ([line]) => line.split(" ")[0];

test("every described command has a handler", () => {
  const handled = handlers.map(({ command }) => command);
  expect(commands.filter(([, command]) => !handled.includes(command)).map(([name]) => name)).toEqual([]);
});

describeWithReference("the wire vectors", () => {
  test("each request is taken for the form of its command that it is", async () => {
    const { requests } = wireVectors();
    const { simulator, link } = await simulate({ firmware: { runsAt: "firstGetNext" } });
    for (const { oid } of requests) await link.exchange({ type: "get", oids: [oid] });
    expect(
      simulator.transactions.map(({ command, effect, octets }) => [
        command.id,
        effect === "change",
        octets.toString("hex"),
      ]),
    ).toEqual(requests.map(({ command, changesDevice, argument }) => [command, changesDevice, argument]));
    expect(simulator.changes).toEqual([]);
  });
});

describeWithTool("snmpget", "snmp")("as net-snmp sees it", () => {
  test("the latest fragment can be read again, and an earlier one cannot", async () => {
    const { get, next } = await simulate();
    expect(await get(DUMP_CARDS)).toEqual([`${DUMP_CARDS} = INTEGER: 1`]);
    const steps = [];
    for (const after of [0, 0, 1, 0]) steps.push(oidOf(await next(`5.2.1.3.1.${after}`)));
    expect(steps).toEqual(["5.2.1.3.1.1", "5.2.1.3.1.1", "5.2.1.3.1.2", "5.2.1.3.1.2"]);
    expect((await get("5.2.1.3.1.1")).join()).toContain("noSuchName");
  });

  test.each([
    ["highFirst", "00 03"],
    ["lowFirst", "03 00"],
  ])("a dump's wide fields are %s", async (byteOrder, type) => {
    const { get, next } = await simulate({ shelves: 1, firmware: { byteOrder } });
    await get(DUMP_SHELVES_OF_1);
    expect(await next("5.2.1.3.1.0")).toEqual([`5.2.1.3.1.1 = Hex-STRING: 01 01 04 01 01 ${type}`]);
  });

  test.each([
    ["nextObject", false, "6.1.0 ="],
    ["noSuchName", false, "noSuchName"],
    ["nextObject", true, "5.2.1.3.2.1 ="],
  ])("a transaction ends in %s (another manager: %s)", async (endOfTransaction, otherManager, end) => {
    const { simulator, get, next } = await simulate({ firmware: { endOfTransaction } });
    simulator.otherManager = otherManager;
    await get(DUMP_SHELVES_OF_1);
    expect((await next("5.2.1.3.1.1")).join()).toContain(end);
  });

  test.each([
    ["get", 1],
    ["firstGetNext", 0],
  ])("a command that runs at the %s runs once", async (runsAt, afterGet) => {
    const { simulator, get, next } = await simulate({ firmware: { runsAt } });
    await get(ACO);
    expect(simulator.changes).toHaveLength(afterGet);
    await next("5.2.1.3.1.0");
    await next("5.2.1.3.1.0");
    expect(simulator.changes).toHaveLength(1);
  });

  test("a forgotten transaction, and one that 64 others have followed, have no rows", async () => {
    const { simulator, get, next } = await simulate();
    await get(DUMP_CARDS);
    simulator.forgetTransactions();
    expect(oidOf(await next("5.2.1.3.1.0"))).toBe("6.1.0");
    for (let count = 0; count < 5; count++) await get(...Array(13).fill(DUMP_SHELVES_OF_1));
    expect(oidOf(await next("5.2.1.3.2.0"))).toBe("5.2.1.3.3.1");
  });

  test("an unknown command has no such name, and a bad argument is a general error", async () => {
    const { get } = await simulate();
    expect((await get("5.1.1.3.27.2.0.0")).join()).toContain("noSuchName");
    expect((await get("5.1.1.3.1.2.11.0")).join()).toContain("genError");
  });
});
