// The simulated systems, in a process of their own. The parent calls these functions by message.
import { startSimulator } from "../src/umc1000/simulator/simulator.ts";

const simulators = [];

const calls = {
  async start(count, options, deadEvery = 0) {
    for (let at = 0; at < count; at++) {
      const simulator = await startSimulator({ seed: at + 1, ...options });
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
  takeNames(at) {
    const { agent, changes, transactions } = simulators[at];
    agent.requests.length = transactions.length = 0;
    return changes.splice(0).map(({ varbinds }) => varbinds[0].value.value.toString("latin1"));
  },
};

process.on("message", async ({ id, name, args }) => process.send({ id, result: await calls[name](...args) }));
process.on("disconnect", () => process.exit());
