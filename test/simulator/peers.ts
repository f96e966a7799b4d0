// Two ways to talk to a simulator: net-snmp's tools, which share no code with it, and the gateway's own session.
import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { parse } from "yaml";
import { systemClock } from "../../src/clock.ts";
import { Session } from "../../src/snmp/session.ts";
import { recordsOf, runCommand, sendCommand } from "../../src/umc1000/protocol/transaction.ts";
import { simulatorLayoutPath } from "../../src/umc1000/simulator/records.ts";
import { startSimulator } from "../../src/umc1000/simulator/simulator.ts";
import { afterTest } from "../support/clean-up.ts";
import { TestClock } from "../support/clock.ts";

export const UMC = "1.3.6.1.4.1.2067.1.1.2";

/** Gives the tool's output lines, errors included, with the UMC1000's subtree left off the OIDs. */
export function runTool(tool, port, args, flags = []) {
  const options = ["-v1", "-c", "public", "-m", "", "-On", "-t", "20", "-r", "0", ...flags];
  return new Promise((resolve) =>
    execFile(tool, [...options, `127.0.0.1:${port}`, ...args], { maxBuffer: 2 ** 26 }, (_, out, errors) =>
      resolve(
        `${out}${errors}`
          .replaceAll(`.${UMC}.`, "")
          .split("\n")
          .map((line) => line.trim())
          .filter((line) => line && !line.startsWith("Created directory")),
      ),
    ),
  );
}

/** Tests leave the UMC1000's subtree off their OIDs. A SET has a type and a value after each. */
const isOurs = (tool, arg, at) => (tool !== "snmpset" || at % 3 === 0) && !/^1\.3\.6\.1\.[24]\./.test(arg);

export async function simulate(options = {}) {
  const clock = new TestClock();
  const simulator = await startSimulator({ clock, record: true, ...options });
  const { port, system } = simulator;
  const address = { host: "127.0.0.1", port, version: "1", community: "public", otherAddresses: [] };
  const session = new Session({ ...address, timeoutMs: 20_000, retries: 0 }, systemClock);
  afterTest(() => (session.close(), simulator.close()));
  const link = session.link();
  const tool =
    (name) =>
    (...args) =>
      runTool(
        name,
        port,
        args.map((arg, at) => (isOurs(name, arg, at) ? `${UMC}.${arg}` : String(arg))),
      );
  return {
    simulator,
    system,
    clock,
    link,
    run: (command, argument = {}, byteOrder = undefined) =>
      runCommand({ link, timeoutSeconds: 0 }, command, argument, byteOrder),
    send: async (command, argument = {}) =>
      recordsOf(command, await sendCommand({ link, timeoutSeconds: 0 }, command, argument)),
    get: tool("snmpget"),
    next: tool("snmpgetnext"),
    walk: tool("snmpwalk"),
    set: tool("snmpset"),
  };
}

/** The arguments of a SET, between an enable and a disable of restricted access. */
export const bracketed = (...args) => ["1.6.0", "i", 1, ...args, "1.6.0", "i", 2];

const layouts = parse(readFileSync(simulatorLayoutPath, "utf8")).records;

/** Reads a record as an operator's layout file would. */
export function fieldsOf(record, bytes) {
  const { length, fields } = layouts.find((layout) => layout.record === record);
  expect(bytes).toHaveLength(length);
  const read = ({ type, offset }) =>
    bytes[type[0] === "u" ? "readUIntBE" : "readIntBE"](offset, parseInt(type.slice(1)) / 8);
  return Object.fromEntries(fields.map((field) => [field.name, read(field) * (field.scale ?? 1)]));
}

export const card = (terminal, shelf, slot) => ({ terminal, shelf, slot });
