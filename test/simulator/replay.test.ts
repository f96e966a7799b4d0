import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { systemClock } from "../../src/clock.ts";
import { SetupError } from "../../src/errors.ts";
import { captureText, readCapture } from "../../src/simulator/replay/capture-file.ts";
import { startReplay } from "../../src/simulator/replay/replay.ts";
import { getEach } from "../../src/snmp/get.ts";
import { Session } from "../../src/snmp/session.ts";
import { sysUpTime } from "../../src/snmp/system-group.ts";
import { rebootAgent } from "../../src/umc1000/protocol/commands/agent.ts";
import { pluginTable, terminalStatusTable } from "../../src/umc1000/protocol/tables.ts";
import { runCommand, sendCommand } from "../../src/umc1000/protocol/transaction.ts";
import { recordedCommands } from "../../src/umc1000/simulator/recorded-commands.ts";
import { afterTest, scratchFolder } from "../support/clean-up.ts";
import { TestClock } from "../support/clock.ts";
import { describeWithTool } from "../support/reference.ts";
import { runTool, UMC } from "./peers.ts";

/** Part of a capture of the simulator. Every later release must open it, so it is never rewritten. */
const FIXTURE = "test/simulator/capture-format-1.txt";
const fixture = readFileSync(FIXTURE, "utf8");

async function replaying(recording = readCapture(FIXTURE, recordedCommands)) {
  const clock = new TestClock();
  const agent = await startReplay(recording, recordedCommands, { clock });
  const address = { host: "127.0.0.1", port: agent.port, version: "2c", community: "public", otherAddresses: [] };
  const session = new Session({ ...address, timeoutMs: 20_000, retries: 0 }, systemClock);
  afterTest(() => (session.close(), agent.close()));
  const link = session.link();
  return { port: agent.port, clock, link, get: async (oid) => (await getEach(link, [{ oid, bytes: 9 }]))[0] };
}

function reader() {
  const file = join(scratchFolder(), "a.capture");
  return (contents) => (writeFileSync(file, contents), readCapture(file, recordedCommands));
}

test("a format 1 file is served, its commands whatever their time-out", async () => {
  const { link, get } = await replaying();
  expect(await get(`${UMC}.9.1.4.0`)).toEqual({ type: "ipAddress", value: "192.0.2.1" });
  for (const timeoutSeconds of [0, 10, 60]) {
    const rows = await runCommand({ link, timeoutSeconds }, terminalStatusTable.dump, { terminal: 0 });
    expect(rows.map(({ terminal }) => terminal)).toEqual([1, 2]);
  }
});

test("the uptime advances", async () => {
  const { get, clock } = await replaying();
  const before = await get(sysUpTime);
  clock.advance(5000);
  expect((await get(sysUpTime)).value - before.value).toBe(500);
});

test("only what the capture knows to be absent is absent, and the rest is refused", async () => {
  const { link, get } = await replaying();
  const refused = { details: { status: "genErr" } };
  expect(await get(`${UMC}.3.2.1.2.9`)).toBeNull();
  expect(await get(`${UMC}.11.2.1.2.9999`)).toMatchObject(refused);
  expect(await get(`${UMC}.1.19.0`)).toMatchObject(refused);
  for (const column of ["2.3.2.1.4", "11.2.1.2"]) {
    expect(await link.exchange({ type: "getNext", oids: [`${UMC}.${column}`] })).toMatchObject({ status: 5 });
  }
  await expect(runCommand({ link, timeoutSeconds: 0 }, pluginTable.dump, { terminal: 0 })).rejects.toMatchObject(
    refused,
  );
});

test("every change is refused", async () => {
  const { link, get } = await replaying();
  await expect(sendCommand({ link, timeoutSeconds: 0 }, rebootAgent, {})).rejects.toMatchObject({
    code: "DEVICE_ERROR",
  });
  const varbinds = [{ oid: `${UMC}.9.1.4.0`, value: { type: "ipAddress", value: "192.0.2.9" } }];
  expect(await link.exchange({ type: "set", varbinds })).toMatchObject({ status: 17 });
  expect((await get(`${UMC}.9.1.4.0`)).value).toBe("192.0.2.1");
});

describeWithTool("snmpwalk", "snmp")("with net-snmp's tools", () => {
  test("a walk from the top lists the whole objects", async () => {
    const lines = await runTool("snmpwalk", (await replaying()).port, ["1.3"]);
    expect(lines).toContain("9.1.4.0 = IpAddress: 192.0.2.1");
    expect(lines.at(-1)).toBe("End of MIB");
  });
});

describe("the file", () => {
  test("may have been saved with CRLF and a byte-order mark", () => {
    expect(reader()(`\uFEFF${fixture.replaceAll("\n", "\r\n")}`)).toEqual(readCapture(FIXTURE, recordedCommands));
  });

  const made = (...lines) => ["umc-gateway capture 1", ...lines, "end"].join("\n");
  test.each([
    ["", ":1: is not a capture"],
    [fixture.replace("capture 1", "capture 2"), ":1: has format 2, from a newer release"],
    [fixture.split("\n").slice(0, 6).join("\n"), ":6: is the last line"],
    [made("  0 integer 1"), ":2: has an answer before any heading"],
    [made("all 1.3.7", "  0 gauge 4294967296"), ":3: has an answer of an unknown type, or a value"],
    [made("all 1.3.7", "  0 octets abc"), ":3: has an answer"],
    [made("all 1.3.7", "  0 absent"), ":3: has no value"],
    [made("all 1.3.7", "  2 null", "  1 null"), ":4: repeats an index"],
    [made("all 1.3.7", "  1..2 null"), ":3: has a malformed index"],
    [made("all 1.3.7", "all 1.3.7.1"), ":3: repeats an object"],
    [made("all 1.3.6"), ":2: overlaps the command table"],
    [made("all 7.3"), ":2: has a malformed OID"],
    [made("command 1.3.7"), ":2: is not the OID of a command"],
    [made("<<<<<<< HEAD"), ":2: is neither a heading"],
  ])("%# is refused with its line", (contents, message) => {
    const read = () => reader()(contents);
    expect(read).toThrow(SetupError);
    expect(read).toThrow(`a.capture${message}`);
  });

  test("of arbitrary bytes, or damaged anywhere, is read or refused with a SetupError", () => {
    const read = reader();
    const bytes = Buffer.from(fixture);
    const junk = fc.oneof(fc.uint8Array({ maxLength: 300 }), fc.string().map(Buffer.from));
    const damaged = fc
      .tuple(fc.nat(bytes.length), fc.nat(9), junk)
      .map(([at, lost, put]) => Buffer.concat([bytes.subarray(0, at), put, bytes.subarray(at + lost)]));
    let refusals = 0;
    const property = fc.property(fc.oneof(junk, damaged), (contents) => {
      try {
        read(contents);
      } catch (error) {
        expect(error).toBeInstanceOf(SetupError);
        refusals++;
      }
    });
    fc.assert(property, { seed: 7, numRuns: 1500 });
    expect(refusals).toBeGreaterThan(1000);
  });

  test("carries any value from the recording to the wire", async () => {
    const octets = fc.oneof(fc.uint8Array(), fc.string()).map((given) => Buffer.from(given));
    const typed = (types, value) => fc.record({ type: fc.constantFrom(...types), value }, { noNullPrototype: true });
    const value = fc.oneof(
      typed(["integer"], fc.integer({ min: -(2 ** 31), max: 2 ** 32 - 1 })),
      typed(["counter", "gauge", "timeTicks"], fc.integer({ min: 0, max: 2 ** 32 - 1 })),
      typed(["counter64"], fc.bigInt(0n, 2n ** 64n - 1n)),
      typed(["octets", "opaque"], octets),
      typed(["ipAddress"], fc.ipV4()),
      typed(["oid"], fc.constantFrom("0.0", "1.3.7.4294967295")),
      octets.map((bytes) => ({ type: "malformed", tag: 0x47, value: bytes })),
    );
    const values = fc.sample(value, { seed: 7, numRuns: 300 });
    const entries = values.map((outcome, at) => ({ index: [at], outcome }));
    const text = captureText({ remarks: ["two\nlines"], blocks: [{ kind: "all", oid: "1.3.7", entries }] });
    const { link } = await replaying(reader()(text));
    const wanted = values.map((_, at) => ({ oid: `1.3.7.${at}`, bytes: 20 }));
    expect(await getEach(link, wanted)).toEqual(values);
  });
});
