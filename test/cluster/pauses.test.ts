// A gateway is stopped for longer than its locks live, another makes the same change under a new key, and the first
// goes on.
import { startSimulator } from "../../src/umc1000/simulator/simulator.ts";
import { mutate, mutations } from "../changes/mutations.ts";
import { afterTest } from "../support/clean-up.ts";
import { describeWithRedis, startProxy } from "../support/redis.ts";
import { until } from "../support/until.ts";
import { lapse, skippingClock, startCluster } from "./cluster.ts";

const PAUSE_MS = 5000;
/** More than any of these changes takes. */
const MAX_STEPS = 70;
const LOST_LOCK = /^Nothing was sent\. .*lock/;

/** Each undoes or repeats itself if it is sent a second time, and has a precondition that then no longer holds. */
const inputs = {
  activateSoftware: mutations.activateSoftware.input,
  switchProtection: mutations.switchProtection.input,
  deleteProvisioningRecord: mutations.deleteProvisioningRecord.input,
};

const operationAt = async (gateway, key) =>
  (await gateway.data(`{ operation(idempotencyKey: "${key}") { outcome message } }`)).operation;

/** Two gateways, and a system for each step at which the first can be stopped. */
async function startPausable(runsAt) {
  const { redis, startProcess, startGateway } = await startCluster();
  const systems = [];
  for (let step = 1; step <= MAX_STEPS; step++) {
    const simulator = await startSimulator({ record: true, seed: 4, terminals: 2, shelves: 1, firmware: { runsAt } });
    afterTest(() => simulator.close());
    simulator.system.upgradeMs = 0;
    systems.push({ step, name: `step${step}`, simulator });
  }
  const devices = systems.map(({ name, simulator }) => ({ name, port: simulator.port }));
  const { skip, clock, env } = skippingClock();
  const proxy = await startProxy(redis);
  const [holder, other] = await Promise.all([
    startProcess({ devices, env, url: proxy.url }),
    startGateway({ devices, clock }),
  ]);

  /** Resolves when the holder has been stopped at this request to the agent or to Redis, each of which is a step. */
  function stopAt({ step, name, simulator: { agent } }) {
    return new Promise((stopped) => {
      let steps = 0;
      const count = (at) => {
        if (++steps !== step) return;
        holder.child.kill("SIGSTOP");
        stopped(at);
      };
      agent.fault = ({ type }) => count(type);
      // The heartbeat is no part of a change, and nor is vouching for what is running.
      proxy.onCommand = (text) => (text.includes(`{device:${name}}`) || text.includes(":record:")) && count("Redis");
    });
  }

  async function outlastLocks() {
    await lapse(redis);
    skip(PAUSE_MS);
  }
  return { systems, holder, other, stopAt, outlastLocks };
}

describeWithRedis("a gateway that is paused until its lock has expired", () => {
  test.each([
    ["activateSoftware", "get"],
    ["activateSoftware", "firstGetNext"],
    ["switchProtection", "get"],
    ["deleteProvisioningRecord", "get"],
  ])("at each step of %s, where commands run at the %s, does not repeat another's change", async (kind, runsAt) => {
    const { systems, holder, other, stopAt, outlastLocks } = await startPausable(runsAt);
    const ask = (gateway, device, key) => mutate(gateway, kind, { ...inputs[kind], idempotencyKey: key }, { device });
    const seen = new Set();

    for (const system of systems) {
      const { name, simulator } = system;
      const stopped = stopAt(system);
      const late = ask(holder, name, `${name} late`);
      const at = await Promise.race([stopped, late.then(() => undefined)]);
      if (!at) {
        seen.add("no pause");
        break;
      }
      await outlastLocks();
      const between = await ask(other, name, `${name} between`);
      holder.child.kill("SIGCONT");
      const first = await late;

      const byOther = between.operation !== null;
      const { outcome = "refused", message } = (await operationAt(other, `${name} late`)) ?? {};
      const truthful = byOther ? ["refused", "FAILED", "UNKNOWN"] : ["APPLIED", "ACCEPTED", "UNKNOWN"];
      expect({
        name,
        errors: first.errors ?? between.errors,
        changes: simulator.changes.length,
        outcomes: [first.operation?.outcome ?? "refused", outcome].filter((one) => !truthful.includes(one)),
      }).toEqual({ name, errors: undefined, changes: 1, outcomes: [] });
      if (outcome === "FAILED") expect(message).toMatch(LOST_LOCK);
      seen.add(byOther ? outcome : "sent");
    }
    expect([...seen]).toEqual(expect.arrayContaining(["refused", "FAILED", "sent", "no pause"]));
  });

  test("between its intent and its send, by the real clock, sends nothing and says so", async () => {
    const { redis, simulator, system, startProcess, startGateway } = await startCluster();
    system.upgradeMs = 0;
    const proxy = await startProxy(redis);
    const [holder, other] = await Promise.all([startProcess({ url: proxy.url }), startGateway()]);
    const activate = (gateway, idempotencyKey) =>
      mutate(gateway, "activateSoftware", { ...inputs.activateSoftware, idempotencyKey });
    proxy.onCommand = (text) => text.includes('"outcome":"RUNNING"') && holder.child.kill("SIGSTOP");
    const late = activate(holder, "first");
    await until(async () => (await operationAt(other, "first"))?.outcome === "UNKNOWN");
    proxy.onCommand = undefined;
    expect((await activate(other, "second")).operation.outcome).toBe("APPLIED");
    holder.child.kill("SIGCONT");

    const failed = { outcome: "FAILED", message: expect.stringMatching(LOST_LOCK) };
    expect((await late).operation).toMatchObject(failed);
    expect(await operationAt(other, "first")).toEqual(failed);
    expect(simulator.changes).toHaveLength(1);
  });

  test("sends nothing when Redis has lost the lock, however young it is", async () => {
    const { redis, simulator, agent, startProcess } = await startCluster();
    const gateway = await startProcess();
    const stopped = new Promise((resolve) => {
      agent.fault = () => void ((agent.fault = undefined), resolve(gateway.child.kill("SIGSTOP")));
    });
    const asked = mutate(gateway, "activateSoftware");
    await stopped;
    await redis.cli("DEL", "umc:{device:elm}:lock:change");
    gateway.child.kill("SIGCONT");
    expect((await asked).operation).toMatchObject({ outcome: "FAILED", message: expect.stringMatching(LOST_LOCK) });
    expect(simulator.changes).toEqual([]);
  });
});

describeWithRedis("a gateway that is paused until its lock is in doubt, but has not expired", () => {
  test("sends once Redis has confirmed the lock, and still watches for the change to show", async () => {
    const { redis, simulator, system, startGateway } = await startCluster();
    system.upgradeMs = 500;
    const { skip, clock } = skippingClock();
    const proxy = await startProxy(redis);
    const gateway = await startGateway({ clock, url: proxy.url, confirmSeconds: 20 });
    // After the first request, invalidation tokens are written only by a change, just before it records its intent.
    await gateway.data(`{ system(name: "elm") { cpuVersion } }`);
    let pauses = 0;
    proxy.onCommand = (text) => text.includes(":marks") && text.includes("HSET") && !pauses && skip(3500, pauses++);

    const { operation } = await mutate(gateway, "activateSoftware");
    expect([pauses, operation.outcome, simulator.changes.length]).toEqual([1, "APPLIED", 1]);
  });
});
