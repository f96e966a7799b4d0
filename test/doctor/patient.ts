import { createSocket } from "node:dgram";
import { once } from "node:events";
import { join } from "node:path";
import { configSchema } from "../../src/cli/config.ts";
import { collectionRules, doctors } from "../../src/cli/families.ts";
import { captureDevice } from "../../src/doctor/capture/capture.ts";
import { diagnose } from "../../src/doctor/doctor.ts";
import { decodeMessage, encodeMessage } from "../../src/snmp/message.ts";
import { UMC1000 } from "../../src/umc1000/protocol/object.ts";
import { startSimulator } from "../../src/umc1000/simulator/simulator.ts";
import { afterTest, scratchFolder } from "../support/clean-up.ts";
import { TestClock } from "../support/clock.ts";
import { SILENCE_MS } from "../support/rig.ts";

export const COMMUNITY = "c0mmunity-7";

/** The numbers below this part of the UMC1000's subtree, or undefined. */
export function below(oid, part) {
  const root = `${UMC1000}.${part}.`;
  return oid?.startsWith(root) ? oid.slice(root.length).split(".").map(Number) : undefined;
}

/**
 * Stands before a simulator, to make it a firmware that the simulator cannot be. `request` and `reply` may alter the
 * message or give "drop". `reply` is also told what the latest command was: its number, then its argument.
 */
async function startTampering(port, clock, { request = undefined, reply = undefined }) {
  const [near, far] = [createSocket("udp4"), createSocket("udp4")];
  for (const socket of [near, far]) await once(socket.bind(0, "127.0.0.1"), "listening");
  afterTest(() => [near, far].forEach((socket) => socket.close()));
  let manager, asked, command;
  near.on("message", (datagram, from) => {
    const message = decodeMessage(datagram);
    const opening = below(message.pdu.varbinds[0]?.oid, "5.1.1.3");
    [manager, asked, command] = [from, decodeMessage(datagram).pdu, opening?.toSpliced(1, 1) ?? command];
    if (request?.(message) === "drop") clock.advance(SILENCE_MS);
    else far.send(encodeMessage(message), port, "127.0.0.1");
  });
  far.on("message", (datagram) => {
    const message = decodeMessage(datagram);
    if (reply?.(message.pdu, { command, asked, bytes: datagram.length }) === "drop") clock.advance(SILENCE_MS);
    else near.send(encodeMessage(message), manager.port, manager.address);
  });
  return near.address().port;
}

/** A small simulated system and a configuration for it, with the doctor and a capture to run on it. */
export async function startPatient({ device = {}, settings = {}, tamper = undefined, ...options } = {}) {
  const clock = options.clock ?? new TestClock();
  const simulator = await startSimulator({
    ...{ terminals: 3, shelves: 2, community: COMMUNITY, record: true, clock },
    ...options,
  });
  afterTest(() => simulator.close());
  simulator.agent.onSilence = () => clock.advance(SILENCE_MS);
  const port = tamper ? await startTampering(simulator.port, clock, tamper) : simulator.port;
  const elm = {
    ...{ name: "elm", host: "127.0.0.1", port, community: COMMUNITY, timeZone: options.timeZone },
    ...{ timeoutMs: 100, commandTimeoutSeconds: 1, pollSeconds: 0, ...device },
  };
  const config = configSchema.parse({ stateDir: join(scratchFolder(), "state"), devices: [elm], ...settings });
  const steps = [];
  const how = { doctors, collectionRules, clock, progress: (step) => steps.push(step) };

  return {
    ...{ simulator, system: simulator.system, clock, config, elm, steps },
    capture: () => captureDevice(config, config.devices[0], how),
    async doctor() {
      const report = await diagnose(config, config.devices, how);
      const all = [...report.gateway, ...report.devices[0].findings];
      const having = (status) => all.filter((finding) => finding.status === status).map(({ check }) => check);
      expect(JSON.stringify([report, steps])).not.toContain(COMMUNITY);
      expectUntouched(simulator);
      return { report, having, found: Object.fromEntries(all.map((finding) => [finding.check, finding])) };
    },
  };
}

export function expectUntouched({ changes, dangerousReads, transactions, agent }) {
  expect({ changes, dangerousReads }).toEqual({ changes: [], dangerousReads: 0 });
  expect(transactions.filter(({ effect, command }) => effect !== "read" || [2, 20, 22].includes(command.id))).toEqual(
    [],
  );
  expect(agent.requests.filter(({ type }) => type === "set" || type === "getBulk")).toEqual([]);
}
