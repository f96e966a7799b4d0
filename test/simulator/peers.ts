// Two ways to talk to a simulator: net-snmp's tools, which share no code with it, and the gateway's own session.
import { execFile } from "node:child_process";
import { systemClock } from "../../src/clock.ts";
import { startSimulator } from "../../src/simulator/simulator.ts";
import { Session } from "../../src/snmp/session.ts";
import { runCommand } from "../../src/umc/transaction.ts";
import { TestClock } from "../support/clock.ts";

export const UMC = "1.3.6.1.4.1.2067.1.1.2";

export const cleanups = [];
afterEach(() => Promise.all(cleanups.splice(0).map((cleanup) => cleanup())));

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

export async function simulate(options = {}) {
  const clock = new TestClock();
  const simulator = await startSimulator({ clock, record: true, ...options });
  const { port, system } = simulator;
  const address = { host: "127.0.0.1", port, version: "1", community: "public", otherAddresses: [] };
  const session = new Session({ ...address, timeoutMs: 20_000, retries: 0 }, systemClock);
  cleanups.push(() => (session.close(), simulator.close()));
  const link = session.link();
  const tool =
    (name) =>
    (...args) =>
      runTool(
        name,
        port,
        args.map((arg) => (/^\d+\.\d/.test(arg) && !arg.startsWith("1.3.6.1.") ? `${UMC}.${arg}` : String(arg))),
      );
  return {
    simulator,
    system,
    clock,
    link,
    run: (command, argument = {}, byteOrder = undefined) =>
      runCommand({ link, timeoutSeconds: 0 }, command, argument, byteOrder),
    get: tool("snmpget"),
    next: tool("snmpgetnext"),
    walk: tool("snmpwalk"),
    set: tool("snmpset"),
  };
}

export const card = (terminal, shelf, slot) => ({ terminal, shelf, slot });
