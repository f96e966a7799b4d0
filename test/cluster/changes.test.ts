import { mutate } from "../changes/mutations.ts";
import { describeWithRedis, startProxy } from "../support/redis.ts";
import { codesOf } from "../support/rig.ts";
import { subscribeBySse } from "../support/subscriber.ts";
import { until } from "../support/until.ts";
import { lapse, startCluster, untilStatus } from "./cluster.ts";

const NAME = `{ system(name: "elm") { terminal(number: 2) { name } } }`;
const FINISHED = `subscription { events { ... on OperationFinished { operation { idempotencyKey outcome } } } }`;
const rename = (gateway, name) => mutate(gateway, "updateTerminal", { terminal: 2, name, idempotencyKey: name });
const outcomeAt = async (gateway, key) =>
  (await gateway.data(`{ operation(idempotencyKey: "${key}") { outcome } }`)).operation?.outcome;

/** Signals the gateway when the first request that `matches` reaches the agent, and resolves then. */
function signalAt(agent, matches, gateway, signal) {
  return new Promise((resolve) => {
    agent.fault = (request) => {
      if (!matches(request)) return;
      agent.fault = undefined;
      resolve(gateway.child.kill(signal));
    };
  });
}
const isSet = ({ type }) => type === "set";

describeWithRedis("changes through several gateways", () => {
  test("a change through one is seen by the next query to the other", async () => {
    const both = await (await startCluster()).startTwo();
    await Promise.all(both.map((gateway) => gateway.data(NAME)));
    for (let round = 0; round < 10; round++) {
      expect((await rename(both[round % 2], `Name ${round}`)).operation.outcome).toBe("APPLIED");
      expect((await both[1 - (round % 2)].data(NAME)).system.terminal.name).toBe(`Name ${round}`);
    }
  });

  test("one key sent to both changes the device once", async () => {
    const { simulator, startTwo } = await startCluster();
    const both = await startTwo();
    const results = await Promise.all([...both, ...both, ...both].map((gateway) => rename(gateway, "Oslo")));
    expect(new Set(results.map(({ operation }) => operation.id)).size).toBe(1);
    expect(await Promise.all(both.map((gateway) => outcomeAt(gateway, "Oslo")))).toEqual(["APPLIED", "APPLIED"]);
    expect(simulator.changes).toHaveLength(1);
  });

  test("once, when the lock expires under a holder that is paused during its checks", async () => {
    const { redis, simulator, agent, startProcess, startGateway } = await startCluster();
    const [holder, other] = await Promise.all([startProcess(), startGateway()]);
    const paused = signalAt(agent, () => true, holder, "SIGSTOP");
    const late = rename(holder, "Oslo");
    await paused;
    await lapse(redis);
    const { operation } = await rename(other, "Oslo");
    expect(operation.outcome).toBe("APPLIED");
    holder.child.kill("SIGCONT");
    expect((await late).operation).toEqual(operation);
    expect(simulator.changes).toHaveLength(1);
  });

  test("once, when the holder is paused after sending, and it may still tell the outcome", async () => {
    const { redis, simulator, agent, startProcess, startGateway } = await startCluster();
    const [holder, other] = await Promise.all([startProcess(), startGateway()]);
    const paused = signalAt(agent, isSet, holder, "SIGSTOP");
    const late = rename(holder, "Oslo");
    await paused;
    await lapse(redis);
    await until(async () => (await rename(other, "Oslo")).operation.outcome === "UNKNOWN");
    holder.child.kill("SIGCONT");
    expect((await late).operation.outcome).toBe("APPLIED");
    expect(await outcomeAt(other, "Oslo")).toBe("APPLIED");
    expect(simulator.changes).toHaveLength(1);
  });

  test("the change of a gateway that is killed becomes UNKNOWN, with one event, and is not sent again", async () => {
    const { redis, simulator, agent, startTwo, startProcess } = await startCluster();
    const [doomed, [other, third]] = await Promise.all([startProcess(), startTwo()]);
    const subscriber = await subscribeBySse(other.url, FINISHED);
    await other.data(NAME);
    void signalAt(agent, isSet, doomed, "SIGKILL");
    await expect(rename(doomed, "Oslo")).rejects.toThrow();
    await lapse(redis);
    await subscriber.got(1);
    expect((await other.data(NAME)).system.terminal.name).toBe("Oslo");
    expect((await rename(third, "Oslo")).operation.outcome).toBe("UNKNOWN");
    expect(simulator.changes).toHaveLength(1);
    await rename(third, "Bergen");
    expect((await subscriber.got(2)).map(({ operation }) => operation)).toEqual([
      { idempotencyKey: "Oslo", outcome: "UNKNOWN" },
      { idempotencyKey: "Bergen", outcome: "APPLIED" },
    ]);
  });

  test("a retry on another gateway is not sent again after Redis has been emptied, and the loss is told", async () => {
    const { redis, simulator, startTwo } = await startCluster();
    const [first, other] = await startTwo();
    const { operation } = await mutate(first, "clearAgentCache");
    await other.data(NAME);
    await redis.cli("FLUSHALL");
    expect((await mutate(other, "clearAgentCache")).operation).toEqual(operation);
    expect(simulator.changes).toHaveLength(1);
    for (const { logs, url } of [first, other]) {
      await until(() => logs.some(({ level, msg }) => level === 50 && msg.includes("has lost")));
      expect(await (await fetch(new URL("/metrics", url))).text()).toContain("\numc_gateway_store_losses_total 1\n");
    }
  });

  test("nothing is sent when Redis's reply to the intent is lost", async () => {
    const { redis, simulator, startGateway } = await startCluster();
    const proxy = await startProxy(redis);
    const gateway = await startGateway({ url: proxy.url });
    proxy.loseReplyTo = '"outcome":"RUNNING"';
    expect(codesOf(await rename(gateway, "Oslo"))).toEqual(["STORE_UNAVAILABLE"]);
    await untilStatus(gateway, "ready");
    await until(async () => (await outcomeAt(gateway, "Oslo")) === "FAILED");
    expect(simulator.changes).toEqual([]);
  });
});
