// The simulated systems, in a process of their own. The parent calls these functions by message.
import { sysUpTime } from "../src/snmp/system-group.ts";
import { softwareActivation } from "../src/umc1000/protocol/commands/cards.ts";
import { startSimulator } from "../src/umc1000/simulator/simulator.ts";

const simulators = [];
/** For each agent that answers, when a poll last began. */
const polledAt = new Map();
let longestGapMs = 0;
let activations = 0;

/** Takes what has been recorded, which would otherwise grow without end. Gives the SETs. */
function takeSets({ agent, changes, transactions }) {
  agent.requests.length = transactions.length = 0;
  const sets = changes.filter(({ varbinds }) => varbinds);
  activations += changes.splice(0).filter(({ command }) => command === softwareActivation).length;
  return sets;
}

const calls = {
  async start(count, options, deadEvery = 0, livelyEvery = 1) {
    for (let at = 0; at < count; at++) {
      const simulator = await startSimulator({
        seed: at + 1,
        ...options,
        lively: options.lively && at % livelyEvery === 0,
      });
      simulator.agent.down = deadEvery > 0 && at % deadEvery === deadEvery - 1;
      simulator.system.upgradeMs = 0;
      simulators.push(simulator);
    }
    return simulators.slice(-count).map(({ port }) => port);
  },
  cards: (at) =>
    simulators[at].system.plugins.map(({ terminal, shelf, slot, type, serialNumber }) => ({
      terminal,
      shelf,
      slot,
      type,
      serialNumber,
    })),
  requests: () => simulators.reduce((sum, { agent }) => sum + agent.count, 0),
  trapsTo: (port) => simulators.forEach((simulator) => (simulator.trapTarget = { host: "127.0.0.1", port })),
  /** Gives the moment just before the trap left. */
  raiseAlarm(at) {
    const moment = performance.timeOrigin + performance.now();
    simulators[at].system.raiseAlarm({ location: { terminal: 2 }, number: 44 });
    return moment;
  },
  /** So many more on each system. */
  raiseAlarms(count) {
    for (const { system } of simulators) {
      for (let at = 0; at < count; at++) system.raiseAlarm({ location: { terminal: 1 + (at % 4) }, number: 44 });
    }
  },
  setDown: (at, down) => void (simulators[at].agent.down = down),
  act: (at, method, ...args) => void simulators[at].system[method](...args),
  restart: (at) => simulators[at].restart(),
  /** The names that SETs have given to terminals since the last call. */
  takeNames: (at) => takeSets(simulators[at]).map(({ varbinds }) => varbinds[0].value.value.toString("latin1")),
  activations: () =>
    activations +
    simulators.flatMap(({ changes }) => changes).filter(({ command }) => command === softwareActivation).length,
  /** A poll begins with a check of the uptime and the sequence numbers. */
  watchPolls() {
    for (const { agent } of simulators.filter(({ agent }) => !agent.down)) {
      agent.fault = ({ oids }) => {
        if (oids[0] !== sysUpTime) return;
        const now = performance.now();
        longestGapMs = Math.max(longestGapMs, now - (polledAt.get(agent) ?? now));
        polledAt.set(agent, now);
      };
    }
  },
  unpolled: () => simulators.filter(({ agent }) => !agent.down && !polledAt.has(agent)).length,
  longestGapMs: () => Math.max(longestGapMs, performance.now() - Math.min(...polledAt.values())),
};

process.on("message", async ({ id, name, args }) => process.send({ id, result: await calls[name](...args) }));
process.on("disconnect", () => process.exit());
