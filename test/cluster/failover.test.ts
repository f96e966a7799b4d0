import { setTimeout } from "node:timers/promises";
import { mutate } from "../changes/mutations.ts";
import { afterTest } from "../support/clean-up.ts";
import { describeWithPostgres, startPostgres } from "../support/postgres.ts";
import { describeWithRedis } from "../support/redis.ts";
import { codesOf } from "../support/rig.ts";
import { groupOf, startReplica, startSentinel } from "../support/sentinel.ts";
import { subscribeBySse } from "../support/subscriber.ts";
import { until } from "../support/until.ts";
import { startCluster } from "./cluster.ts";

const EVENTS = `subscription { events(kinds: [ALARM_RAISED, OPERATION_FINISHED]) { cursor
  ... on AlarmRaised { alarm { userText } } ... on OperationFinished { operation { id } } } }`;
const CALLERS = 3;
const PAUSE_MS = 100;

/** Three Sentinels that know one another and the replica. */
async function startSentinels(primary) {
  // A slow machine must not cause a failover before the test does.
  const lines = ["down-after-milliseconds umc 600000", "failover-timeout umc 3000"];
  const sentinels = await Promise.all([1, 2, 3].map(() => startSentinel(primary, { lines })));
  const isReady = async (one) =>
    /num-slaves\n1\nnum-other-sentinels\n2/.test(await one.cli("SENTINEL", "MASTER", "umc"));
  const setDownAfter = (ms) =>
    Promise.all(sentinels.map((one) => one.cli("SENTINEL", "SET", "umc", "down-after-milliseconds", ms)));
  return { sentinels, setDownAfter, ready: () => Promise.all(sentinels.map((one) => until(() => isReady(one)))) };
}

describeWithPostgres("with two gateways on PostgreSQL", () =>
  describeWithRedis("and three Sentinels", () => {
    test("when the primary is killed under load, no key is sent twice, no event is lost, and changes resume", async () => {
      const postgres = await startPostgres();
      const cluster = await startCluster({ database: postgres.settings, device: { pollSeconds: 1 } });
      const { redis: primary, simulator, system } = cluster;
      const replica = await startReplica(primary);
      const { sentinels, setDownAfter, ready } = await startSentinels(primary);
      const gateways = await Promise.all([1, 2].map(() => cluster.startGateway({ sentinel: groupOf(sentinels) })));
      await until(async () => (await postgres.query("select 1 from baselines")).length > 0);
      const subscribers = await Promise.all(gateways.map(({ url }) => subscribeBySse(url, EVENTS)));
      await ready();

      const [done, alarms] = [[], []];
      let [loading, ended, refusals] = [true, false, 0];
      afterTest(() => ([loading, ended] = [false, true]));
      /** Repeats the key until it has an outcome. The payload shows the key to the device. */
      async function send(gateway, payload) {
        const input = { terminal: 2, messageType: 65, operation: 0, payload, idempotencyKey: payload };
        while (!ended) {
          const result = await mutate(gateway, "sendInternalMessage", input);
          if (result.operation && result.operation.outcome !== "RUNNING") return result.operation;
          if (!result.operation) expect(codesOf(result)).toEqual(["STORE_UNAVAILABLE"]);
          if (!result.operation) refusals++;
          await setTimeout(PAUSE_MS);
        }
      }
      let keys = 0;
      async function call() {
        while (loading) {
          const payload = `c0ffee${(keys++).toString(16).padStart(6, "0")}`;
          const answers = await Promise.all(gateways.map((gateway) => send(gateway, payload)));
          done.push({ payload, answers });
        }
      }
      async function raise() {
        while (loading) {
          const userText = `Door ${alarms.length}`;
          alarms.push(userText);
          system.raiseAlarm({ location: { terminal: 3 }, severity: "MINOR", userText });
          await setTimeout(2 * PAUSE_MS);
        }
      }
      const load = Promise.all([raise(), ...Array.from({ length: CALLERS }, call)]);
      const untilDone = (count) => Promise.race([load, until(() => done.length >= count)]);

      await untilDone(15);
      // A request is on the wire at that moment.
      await new Promise((resolve) => simulator.agent.socket.once("message", () => resolve(primary.stop())));
      await setDownAfter(1000);
      const portOf = ({ logs }) => logs.findLast(({ msg }) => msg === "Redis is available").port;
      await until(() => gateways.every((gateway) => portOf(gateway) === replica.port));
      const before = done.length;
      await untilDone(before + 15);
      loading = false;
      await load;

      expect(refusals).toBeGreaterThan(0);
      const arrived = simulator.changes.map((change) => change.argument.payload.toString("hex"));
      for (const { payload, answers } of done) {
        const times = arrived.filter((change) => change === payload).length;
        const allowed = { APPLIED: [1], ACCEPTED: [1], FAILED: [0], UNKNOWN: [0, 1] };
        for (const { id, outcome } of answers) {
          expect([payload, id, allowed[outcome]]).toEqual([payload, answers[0].id, expect.arrayContaining([times])]);
        }
      }
      expect(done.slice(before + CALLERS).map(({ answers }) => answers[0].outcome)).toContain("APPLIED");

      const expected = [...alarms, ...done.map(({ answers }) => answers[0].id)].sort();
      const [a, b] = await Promise.all(subscribers.map((subscriber) => subscriber.got(expected.length)));
      expect(a.map(({ alarm, operation }) => alarm?.userText ?? operation.id).sort()).toEqual(expected);
      expect(b).toEqual(a);
      expect(gateways.flatMap(({ logs }) => logs).filter(({ msg }) => msg.includes("can lose"))).toEqual([]);
    });
  }),
);
