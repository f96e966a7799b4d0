import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../support/clean-up.ts";
import { SILENCE_MS, startTestGateway } from "../support/rig.ts";
import { mutate, mutations, schema, startWritableRig } from "./mutations.ts";

const SEED = 4;
const TRANSACTIONS = "1.3.6.1.4.1.2067.1.1.2.5.1.1.3.";
const JOURNAL = "operations.jsonl";
const faults = [
  "loseRequest",
  "loseReply",
  "doubleRequest",
  "doubleReply",
  { delayRequestMs: SILENCE_MS + 1 },
  { delayMs: SILENCE_MS },
];

/** The mutations that send a command. The others send a SET, which runs on arrival on any firmware. */
const commands = [
  "activateSoftware",
  "resetPlugin",
  "switchProtection",
  "deleteEquipment",
  "clearAtmStatistics",
  "clearPmAttributes",
  "clearPmBins",
  "setChannelAttributes",
  "deleteChannelAttributes",
  "rollOverCircuit",
  "clearAgentCache",
  "rebootAgent",
  "activateAco",
  "sendInternalMessage",
];

test("the table has every mutation", () => {
  expect(Object.keys(mutations).sort()).toEqual(Object.keys(schema.getMutationType().getFields()).sort());
});

/** Judges by what reached the agent and what it did, whatever the gateway believes. */
function expectTruthful(simulator, clock, operation, scenario) {
  const { agent } = simulator;
  // Whatever was delayed arrives now.
  clock.advance(10 * SILENCE_MS);
  const opened = simulator.transactions.filter(({ effect }) => effect === "change");
  const isChange = ({ type, oids: [oid] }) =>
    type === "set" || (type === "get" && oid.startsWith(TRANSACTIONS) && oid === operation.request[0].oid);
  const isFirstFragment = ({ oids: [oid] }) => opened.some(({ id }) => oid.endsWith(`.5.2.1.3.${id}.0`));
  const happened = simulator.changes.length > 0;
  const allowed = { APPLIED: happened, ACCEPTED: happened, FAILED: !happened, UNKNOWN: true };
  expect({
    scenario,
    sentAgain: agent.requests.filter(isChange).length > 1,
    // A restart gives transaction numbers out anew.
    startedAgain: operation.kind !== "rebootAgent" && agent.requests.filter(isFirstFragment).length > 1,
    outcome: allowed[operation.outcome] ? "true" : operation.outcome,
  }).toEqual({ scenario, sentAgain: false, startedAgain: false, outcome: "true" });
}

function linesFor(key, stateDir) {
  const path = join(stateDir, JOURNAL);
  const lines = existsSync(path) ? readFileSync(path, "utf8").split(/(?<=\n)/) : [];
  return lines.filter((line) => line.includes(`"key":"${key}"`));
}

describe.each([
  ["get", Object.keys(mutations)],
  ["firstGetNext", commands],
])("where a command runs at the %s", (runsAt, kinds) => {
  const simulator = { seed: SEED, terminals: 2, shelves: 1, firmware: { runsAt } };

  describe.each(kinds)("%s is sent at most once", (kind) => {
    const { input, outcome = "APPLIED", settings } = mutations[kind];
    const ask = (gateway, name) => mutate(gateway, kind, { ...input, idempotencyKey: name }, { device: name });

    async function newRig(systems = {}) {
      const stateDir = scratchFolder();
      return { ...(await startWritableRig({ stateDir, simulator, systems, ...settings })), stateDir };
    }

    /** The number of requests that the mutation takes when nothing goes wrong. */
    async function countSteps() {
      const rig = await newRig();
      const { result, roundTrips } = await rig.counting(() => mutate(rig, kind));
      expect(result).toMatchObject({ userErrors: [], operation: { outcome } });
      expect(rig.simulator.changes.map(({ type }) => type)).toEqual([commands.includes(kind) ? "command" : "set"]);
      expect(result.extensions.cost.roundTrips).toBe(roundTrips);
      return roundTrips;
    }
    let steps;

    /** Each fault at each step has a system and a key of its own. They share a gateway, which is slow to start. */
    async function rigWithScenarios(faults) {
      steps ??= await countSteps();
      const scenarios = Array.from({ length: steps }, (_, at) => at + 1).flatMap((step) =>
        faults.map((fault, at) => ({ name: `s${step}f${at}`, step, fault })),
      );
      const system = { ...simulator, device: { writable: true, confirmSeconds: 0 } };
      const rig = await newRig(Object.fromEntries(scenarios.map(({ name }) => [name, system])));
      for (const { system } of Object.values(rig.simulators)) system.upgradeMs = 0;
      return { ...rig, scenarios };
    }

    test("with any one request or reply lost, delayed or doubled", async () => {
      const rig = await rigWithScenarios(faults);
      for (const scenario of rig.scenarios) {
        const { name, step, fault } = scenario;
        const own = rig.simulators[name];
        own.agent.fault = () => (own.agent.count === step ? fault : undefined);
        const first = await ask(rig, name);
        const retry = await ask(rig, name);
        expect(retry.operation.id).toBe(first.operation.id);
        for (const { operation } of [first, retry]) expectTruthful(own, rig.clock, operation, scenario);
      }
    });

    test("with 20 calls at once under one key", async () => {
      const rig = await newRig();
      const results = await Promise.all(Array.from({ length: 20 }, () => mutate(rig, kind)));
      expect(new Set(results.map(({ operation }) => operation.id)).size).toBe(1);
      expect(rig.simulator.changes).toHaveLength(1);
      expectTruthful(rig.simulator, rig.clock, (await mutate(rig, kind)).operation);
    });

    // A kill leaves a key's lines on the disk as they are at that moment, and nothing more reaches its agent.
    test("with the gateway killed at each step, and started again", async () => {
      const rig = await rigWithScenarios(["loseRequest", "loseReply"]);
      const left = [];
      for (const { name, step, fault } of rig.scenarios) {
        const { agent } = rig.simulators[name];
        agent.fault = () => {
          if (agent.count < step) return undefined;
          if (agent.count > step) return agent.requests.pop() && "loseRequest";
          left.push(linesFor(name, rig.stateDir));
          return fault;
        };
        await ask(rig, name);
        // The probes that follow must not move the clock under the next scenario.
        agent.onSilence = undefined;
      }
      expect(left).toHaveLength(rig.scenarios.length);
      await rig.gateway.close();

      const stateDir = scratchFolder();
      writeFileSync(join(stateDir, JOURNAL), left.flat().join(""));
      const revived = await startTestGateway({ ...rig.settings, stateDir }, { clock: rig.clock });
      for (const scenario of rig.scenarios) {
        const own = rig.simulators[scenario.name];
        own.agent.fault = undefined;
        own.agent.onSilence = rig.agent.onSilence;
        const { operation } = await ask(revived, scenario.name);
        expectTruthful(own, rig.clock, operation, scenario);
      }
    });
  });
});
