import { scratchFolder } from "../support/clean-up.ts";
import { querySqlite } from "../support/databases.ts";
import { SILENCE_MS, startTestGateway } from "../support/rig.ts";
import { mutate, mutations, schema, startWritableRig } from "./mutations.ts";
import { commands, expectTruthful } from "./truthful.ts";

const SEED = 4;
const faults = [
  "loseRequest",
  "loseReply",
  "doubleRequest",
  "doubleReply",
  { delayRequestMs: SILENCE_MS + 1 },
  { delayMs: SILENCE_MS },
];

test("the table has every mutation that changes a device", () => {
  // A rollout's changes are those of activateSoftware.
  const rollouts = ["startRollout", "pauseRollout", "resumeRollout", "cancelRollout"];
  expect([...Object.keys(mutations), ...rollouts, "acknowledgeAlarm", "unacknowledgeAlarm"].sort()).toEqual(
    Object.keys(schema.getMutationType().getFields()).sort(),
  );
});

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

    // A kill leaves a key's row on the disk as it is at that moment, and nothing more reaches its agent.
    test("with the gateway killed at each step, and started again", async () => {
      const rig = await rigWithScenarios(["loseRequest", "loseReply"]);
      const left = [];
      for (const { name, step, fault } of rig.scenarios) {
        const { agent } = rig.simulators[name];
        agent.fault = () => {
          if (agent.count < step) return undefined;
          if (agent.count > step) return agent.requests.pop() && "loseRequest";
          left.push(querySqlite(rig.stateDir, "select * from operations where device = ?", [name]));
          return fault;
        };
        await ask(rig, name);
        // The probes that follow must not move the clock under the next scenario.
        agent.onSilence = undefined;
      }
      expect(left).toHaveLength(rig.scenarios.length);
      await rig.gateway.close();

      querySqlite(rig.stateDir, "delete from operations");
      for (const row of left.flat().map(Object.values)) {
        querySqlite(rig.stateDir, `insert into operations values (${row.map(() => "?")})`, row);
      }
      const revived = await startTestGateway(rig.settings, { clock: rig.clock });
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
