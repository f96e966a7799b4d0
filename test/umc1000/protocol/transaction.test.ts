import { encode } from "../../../src/umc1000/protocol/codec.ts";
import { commandOid, responseData } from "../../../src/umc1000/protocol/command.ts";
import { getDatabaseDumpPort } from "../../../src/umc1000/protocol/commands/agent.ts";
import { softwareActivation } from "../../../src/umc1000/protocol/commands/cards.ts";
import { packFragments } from "../../../src/umc1000/protocol/fragment.ts";
import { UMC1000 } from "../../../src/umc1000/protocol/object.ts";
import { pluginTable } from "../../../src/umc1000/protocol/tables.ts";
import { runCommand, sendCommand } from "../../../src/umc1000/protocol/transaction.ts";
import { failure, integer, octets, reply, serving, SILENCE, startPeer, TIMEOUT_MS } from "../../snmp/peer.ts";
import { until } from "../../support/until.ts";

const TRANSACTION = 7;
const TIMEOUT_SECONDS = 20;
const plugins = Array.from({ length: 100 }, (_, at) => ({ terminal: 1, shelf: 1, slot: at, type: 0x7f }));
const fragments = packFragments(plugins.map((plugin) => encode(pluginTable.dump.record, plugin)));
const reset = { terminal: 2, shelf: 3, slot: 14, action: "reset" };
const row = (number, transaction = TRANSACTION) => `${responseData.oid}.${transaction}.${number}`;
const rows = (numbers = [1, 2, 3]) =>
  Object.fromEntries(numbers.map((number, at) => [row(number), octets(fragments[at])]));

/** An agent whose every command is answered by `objects`. `fault` may answer a request in its place. */
async function start(objects = rows(), fault = () => undefined, version = "1") {
  const agent = serving(objects, version);
  const usual = (request) =>
    request.type === "get" ? reply(request, [{ oid: request.oids[0], value: integer(TRANSACTION) }]) : agent(request);
  const { link, requests, clock } = await startPeer((request, count) => fault(request, count) ?? usual(request), {
    version,
    silenceMs: TIMEOUT_MS + TIMEOUT_SECONDS * 1000,
  });
  const commands = { link, timeoutSeconds: TIMEOUT_SECONDS };
  return {
    clock,
    commands,
    dump: () => runCommand(commands, pluginTable.dump, { terminal: 0 }),
    change: () => sendCommand(commands, softwareActivation, reset),
    asked: () => requests.map(({ type, oids }) => (type === "get" ? type : oids[0])),
    requests,
  };
}
const at = (wanted, answer) => (request, count) => (count === wanted ? answer(request) : undefined);
const losing = (count) => at(count, () => SILENCE);
const code = (code) => ({ code });

describe("a reading command", () => {
  test.each([
    ["noSuchName", {}, "1"],
    ["endOfMibView", {}, "2c"],
    ["the next object", { [`${UMC1000}.6.1.0`]: integer(1) }, "1"],
    ["another manager's row", { [row(1, 8)]: octets(fragments[0]) }, "1"],
    ["a row whose transaction starts with the same digit", { [row(1, 70)]: octets(fragments[0]) }, "1"],
  ])("ends at %s", async (_, following, version) => {
    const { dump, asked } = await start({ ...rows(), ...following }, undefined, version);
    expect(await dump()).toEqual(plugins);
    expect(asked()).toEqual(["get", row(0), row(1), row(2), row(3)]);
  });

  test("asks again for a lost fragment, in the same transaction", async () => {
    const { dump, asked } = await start(rows(), losing(3));
    expect(await dump()).toEqual(plugins);
    expect(asked()).toEqual(["get", row(0), row(1), row(1), row(2), row(3)]);
  });

  test("is opened again when its GET is lost", async () => {
    const { dump, asked } = await start(rows(), losing(1));
    expect(await dump()).toEqual(plugins);
    expect(asked().slice(0, 3)).toEqual(["get", "get", row(0)]);
  });

  test("waits for a fragment as long as the agent may take", async () => {
    const { dump, asked, clock } = await start(
      rows(),
      at(2, () => []),
    );
    const dumped = dump();
    await until(() => asked().length === 2);
    clock.advance(TIMEOUT_SECONDS * 1000);
    expect(clock.pendingTimers).toBe(1);
    clock.advance(TIMEOUT_MS);
    expect(await dumped).toEqual(plugins);
  });

  test.each([
    ["a gap", rows([1, 3, 4]), undefined, "BAD_DEVICE_DATA"],
    ["a missing first fragment", rows([2, 3]), undefined, "BAD_DEVICE_DATA"],
    [
      "a repeated fragment",
      rows(),
      at(3, (request) => reply(request, [{ oid: row(1), value: octets(fragments[0]) }])),
      "BAD_DEVICE_DATA",
    ],
    ["a fragment that is a number", { ...rows(), [row(2)]: integer(1) }, undefined, "BAD_DEVICE_DATA"],
    ["an error in the middle", rows(), at(3, (request) => failure(request, "genErr", 1)), "DEVICE_ERROR"],
    ["an agent that falls silent", rows(), (_, count) => (count > 2 ? SILENCE : undefined), "DEVICE_UNREACHABLE"],
    ["a firmware without the command", rows(), at(1, (request) => failure(request, "noSuchName", 1)), "NOT_SUPPORTED"],
    ["a refused command", rows(), at(1, (request) => failure(request, "genErr", 1)), "DEVICE_ERROR"],
  ])("gives an error, not a short list, for %s", async (_, objects, fault, expected) => {
    const { dump } = await start(objects, fault);
    await expect(dump()).rejects.toMatchObject(code(expected));
  });

  describe("whose list ends with a full fragment", () => {
    const list = (commands) => runCommand(commands, { ...pluginTable.dump, openEnded: () => true }, { terminal: 0 });

    test("is believed the second time", async () => {
      const { commands, asked } = await start(rows([1, 2]));
      expect(await list(commands)).toEqual(plugins.slice(0, 84));
      expect(asked().filter((one) => one === "get")).toHaveLength(2);
    });

    test("is an error if it never ends in the same place twice running", async () => {
      const dropping = at(7, (request) => failure(request, "noSuchName", 1));
      const { commands } = await start(rows([1, 2]), dropping);
      await expect(list(commands)).rejects.toMatchObject(code("DEVICE_BUSY"));
    });
  });

  test("refuses a response with no record where one belongs", async () => {
    const { commands } = await start({});
    await expect(runCommand(commands, getDatabaseDumpPort, {})).rejects.toMatchObject(code("BAD_DEVICE_DATA"));
  });

  test("reads a dump in the byte order that it is given", async () => {
    const { commands } = await start();
    expect((await runCommand(commands, pluginTable.dump, { terminal: 0 }, "lowFirst"))[0].type).toBe(0x7f00);
  });
});

describe("a changing command", () => {
  test("is one GET, and gives its fragments", async () => {
    const { change, asked, requests } = await start(rows([1]));
    expect(await change()).toEqual([fragments[0]]);
    expect(asked()).toEqual(["get", row(0), row(1)]);
    expect(requests[0].oids).toEqual([commandOid(softwareActivation, reset, TIMEOUT_SECONDS)]);
  });

  test.each([
    ["GET", 1, ["get"]],
    ["first GETNEXT", 2, ["get", row(0)]],
  ])("never sends its %s again", async (_, lost, sent) => {
    const { change, asked } = await start(rows([1]), losing(lost));
    await expect(change()).rejects.toMatchObject(code("DEVICE_UNREACHABLE"));
    expect(asked()).toEqual(sent);
  });

  test("may ask again for a later fragment", async () => {
    const { change, asked } = await start(rows([1, 2]), losing(3));
    expect(await change()).toEqual(fragments.slice(0, 2));
    expect(asked()).toEqual(["get", row(0), row(1), row(1), row(2)]);
  });

  test("keeps its answer when the agent then falls silent", async () => {
    const { change } = await start(rows([1]), (_, count) => (count > 2 ? SILENCE : undefined));
    expect(await change()).toEqual([fragments[0]]);
  });

  test("sends nothing for a number out of range", async () => {
    const { commands, dump, asked } = await start(rows([1]));
    await expect(sendCommand(commands, softwareActivation, { ...reset, slot: 270 })).rejects.toMatchObject(
      code("BAD_USER_INPUT"),
    );
    await dump();
    expect(asked()).toEqual(["get", row(0), row(1)]);
  });
});
