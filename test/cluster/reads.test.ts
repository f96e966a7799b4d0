import { existsSync } from "node:fs";
import { join } from "node:path";
import { startSimulator } from "../../src/umc1000/simulator/simulator.ts";
import { afterTest } from "../support/clean-up.ts";
import { describeWithRedis } from "../support/redis.ts";
import { until } from "../support/until.ts";
import { ALL_CARDS, cardsIn, cardsOf, FULL, pluginDumps } from "../umc1000/reads/cards.ts";
import { skippingClock, startCluster } from "./cluster.ts";

const CHECKED = { headers: { "cache-control": "max-age=0" } };

describeWithRedis("reads through several gateways", () => {
  test("cold queries to both cost one dump, and a later gateway spends one round trip", async () => {
    const { simulator, system, agent, startTwo, startGateway } = await startCluster({ simulator: FULL });
    const both = await startTwo();
    for (const data of await Promise.all([...both, ...both].map((gateway) => gateway.data(ALL_CARDS)))) {
      expect(cardsIn(data)).toEqual(cardsOf(system));
    }
    expect(pluginDumps(simulator)).toHaveLength(1);

    const [later, before] = [await startGateway({ trustMs: 1 }), agent.count];
    expect(cardsIn(await later.data(ALL_CARDS))).toEqual(cardsOf(system));
    expect(agent.count - before).toBe(1);
    expect(existsSync(join(later.file, "../state"))).toBe(false);
  });

  test("a warm read comes from memory", async () => {
    const { redis, agent, startGateway } = await startCluster();
    const gateway = await startGateway();
    const [cold, before] = [await gateway.data(ALL_CARDS), agent.count];
    await redis.cli("CONFIG", "RESETSTAT");
    expect(await gateway.data(ALL_CARDS)).toEqual(cold);
    expect(agent.count).toBe(before);
    const commands = await redis.cli("INFO", "commandstats");
    expect(commands).toContain("cmdstat_hget:calls=1,");
    expect(commands).not.toContain("mget");
  });

  test("a caller with a long max-age gets no copy that another gateway has found out of date", async () => {
    const { clock, skip } = skippingClock();
    const { system, agent, startGateway } = await startCluster({ device: { trustMs: 1 } });
    const [first, second] = [await startGateway({ clock }), await startGateway({ clock })];
    const lenient = { headers: { "cache-control": "max-age=600" } };
    await second.data(ALL_CARDS, lenient);
    system.insertPlugin({ terminal: 2, shelf: 1, slot: 15 }, 0x7f);
    skip(1000);
    await first.data(ALL_CARDS, CHECKED);
    const before = agent.count;
    expect(cardsIn(await second.data(ALL_CARDS, lenient))).toEqual(cardsOf(system));
    expect((await second.data(`{ device(name: "elm") { reachable } }`, lenient)).device.reachable).toBe(true);
    expect(agent.count).toBe(before);
  });

  test("a gateway that does not poll tells a caller with a long max-age what the polls have found", async () => {
    const { clock, skip } = skippingClock();
    const { agent, startGateway } = await startCluster({ device: { trustMs: 1, timeoutMs: 200, retries: 0 } });
    const [polling, other] = [await startGateway({ clock, pollSeconds: 3600 }), await startGateway({ clock })];
    const poller = polling.gateway.pollers.byDevice.get("elm");
    const lenient = { headers: { "cache-control": "max-age=600" } };
    const reachable = async () => (await other.data(`{ device(name: "elm") { reachable } }`, lenient)).device.reachable;
    const poll = async (down) => {
      await until(() => !poller.busy);
      agent.down = down;
      skip(1000);
      await poller.poll();
    };
    await poller.begun;
    await poll(false);
    expect(await reachable()).toBe(true);
    await poll(true);
    expect(await reachable()).toBe(false);

    const { breaker } = other.gateway.fleet.devices.get("elm").connection;
    await other.query(ALL_CARDS, CHECKED);
    await until(() => breaker.isDown);
    await poll(false);
    expect([await reachable(), breaker.isDown]).toEqual([true, false]);
  });

  test("a device of the same name at another address is read afresh", async () => {
    const { system, startGateway } = await startCluster();
    const moved = await startSimulator({ seed: 9 });
    afterTest(() => moved.close());
    const [first, second] = await Promise.all([startGateway(), startGateway({ port: moved.port })]);
    expect(cardsIn(await first.data(ALL_CARDS))).toEqual(cardsOf(system));
    expect(cardsIn(await second.data(ALL_CARDS))).toEqual(cardsOf(moved.system));
    expect(cardsOf(moved.system)).not.toEqual(cardsOf(system));
  });

  test("a device never has two requests in flight", async () => {
    const { agent, startTwo } = await startCluster({ simulator: { latencyMs: 5 } });
    const both = await startTwo();
    const senders = new Set();
    let [inFlight, most] = [0, 0];
    const { socket } = agent;
    const send = socket.send.bind(socket);
    socket.prependListener("message", (_, { port }) => (senders.add(port), (most = Math.max(most, ++inFlight))));
    socket.send = (...datagram) => (inFlight--, send(...datagram));

    const ask = async (gateway, terminal) => {
      const query = `{ system(name: "elm") { terminal(number: ${terminal}) { name alarms { id } } } }`;
      for (let round = 0; round < 5; round++) await gateway.data(query, CHECKED);
    };
    await Promise.all([1, 2, 3, 4, 5, 6].map((terminal) => ask(both[terminal % 2], terminal)));
    expect(senders.size).toBeGreaterThan(1);
    expect(most).toBe(1);
  });
});
