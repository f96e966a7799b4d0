import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { endTest, scratchFolder, SILENCE_MS, startTestGateway } from "../../support/rig.ts";
import { mutate, mutations, schema, startWritableRig } from "./mutations.ts";

const SEED = 4;
const TRANSACTIONS = "1.3.6.1.4.1.2067.1.1.2.5.1.1.3.";
const faults = [
  "loseRequest",
  "loseReply",
  "doubleRequest",
  "doubleReply",
  { delayRequestMs: SILENCE_MS + 1 },
  { delayMs: SILENCE_MS },
];

test("the table has every mutation", () => {
  expect(Object.keys(mutations).sort()).toEqual(Object.keys(schema.getMutationType().getFields()).sort());
});

describe.each(["get", "firstGetNext"])("where a command runs at the %s", (runsAt) => {
  const simulator = { seed: SEED, terminals: 2, shelves: 1, firmware: { runsAt } };

  async function newRig(kind, systems = {}) {
    const stateDir = scratchFolder();
    return { ...(await startWritableRig({ stateDir, simulator, systems, ...mutations[kind].settings })), stateDir };
  }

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

  /** The number of requests that the mutation takes when nothing goes wrong. */
  async function stepsOf(kind) {
    const rig = await newRig(kind);
    const { result, roundTrips } = await rig.counting(() => mutate(rig, kind));
    expect(result).toMatchObject({ userErrors: [], operation: { outcome: mutations[kind].outcome ?? "APPLIED" } });
    expect(rig.simulator.changes).toHaveLength(1);
    expect(result.extensions.cost.roundTrips).toBe(roundTrips);
    return roundTrips;
  }

  describe.each(Object.keys(mutations))("%s is sent at most once", (kind) => {
    test("with any one request or reply lost, delayed or doubled", async () => {
      const steps = Array.from({ length: await stepsOf(kind) }, (_, at) => at + 1);
      const scenarios = steps.flatMap((step) => faults.map((fault, at) => ({ name: `s${step}f${at}`, step, fault })));
      // Each scenario has a system of its own.
      const system = { ...simulator, device: { writable: true, confirmSeconds: 0 } };
      const rig = await newRig(kind, Object.fromEntries(scenarios.map(({ name }) => [name, system])));
      for (const scenario of scenarios) {
        const { name, step, fault } = scenario;
        const own = rig.simulators[name];
        own.system.upgradeMs = 0;
        own.agent.fault = () => (own.agent.count === step ? fault : undefined);
        const input = { ...mutations[kind].input, idempotencyKey: name };
        const first = await mutate(rig, kind, input, { device: name });
        const retry = await mutate(rig, kind, input, { device: name });
        expect(retry.operation.id).toBe(first.operation.id);
        for (const { operation } of [first, retry]) expectTruthful(own, rig.clock, operation, scenario);
      }
    });

    test("with 20 calls at once under one key", async () => {
      const rig = await newRig(kind);
      const results = await Promise.all(Array.from({ length: 20 }, () => mutate(rig, kind)));
      expect(new Set(results.map(({ operation }) => operation.id)).size).toBe(1);
      expect(rig.simulator.changes).toHaveLength(1);
      expectTruthful(rig.simulator, rig.clock, (await mutate(rig, kind)).operation);
    });

    // A kill leaves the disk as it is at that moment, and nothing more reaches the agent from that gateway.
    test("with the gateway killed at each step, and started again", async () => {
      const steps = await stepsOf(kind);
      for (let step = 1; step <= steps; step++) {
        for (const fault of ["loseRequest", "loseReply"]) {
          const rig = await newRig(kind);
          const stateDir = scratchFolder();
          rig.agent.fault = () => {
            if (rig.agent.count < step) return undefined;
            if (rig.agent.count > step) return rig.agent.requests.pop() && "loseRequest";
            const journal = join(rig.stateDir, "operations.jsonl");
            if (existsSync(journal)) cpSync(journal, join(stateDir, "operations.jsonl"));
            return fault;
          };
          await mutate(rig, kind);
          await rig.gateway.close();

          rig.agent.fault = undefined;
          const revived = await startTestGateway({ ...rig.settings, stateDir }, { clock: rig.clock });
          const { operation } = await mutate(revived, kind);
          expectTruthful(rig.simulator, rig.clock, operation, { step, fault });
          await endTest();
        }
      }
    });
  });
});
