import { atRest, LOOPBACK, startPolled } from "../events/polled.ts";
import { TestClock } from "../support/clock.ts";
import { describeWithPostgres, startPostgres } from "../support/postgres.ts";
import { describeWithRedis, startRedis } from "../support/redis.ts";
import { startTestGateway } from "../support/rig.ts";
import { until } from "../support/until.ts";

const EVENTS = `{ eventHistory(where: { kinds: [ALARM_RAISED, ALARM_CLEARED] }) { nodes { kind: __typename
  ... on AlarmRaised { alarm { userText } } ... on AlarmCleared { alarm { userText } } } } }`;

const keeperOf = ({ gateway }) => gateway.pollers.byDevice.get("elm").baseline;
const isAvailable = ({ gateway }) => gateway.services.store.status.available;

/** One gateway holds the lease, and the traps go to the other. */
async function startPair() {
  const [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
  const stores = { database: postgres.settings, redis: { url: redis.url, timeoutMs: 600_000 } };
  const holder = await startPolled({ traps: true, device: { timeoutMs: 60_000 } }, stores);
  const keepLease = () => holder.gateway.services.store.coordinator.lease(["elm"], 600_000);
  await keepLease();
  const other = await startTestGateway(holder.settings, { clock: new TestClock(holder.clock.now()) });
  holder.simulator.trapTarget = { ...LOOPBACK, port: other.gateway.trapPort };
  const passTimeUntil = (condition) =>
    until(async () => {
      await Promise.all([atRest(holder.gateway), atRest(other.gateway)]);
      holder.clock.advance(100);
      await keepLease();
      other.clock.advance(100);
      return condition();
    });
  const stored = async () =>
    (await other.data(EVENTS)).eventHistory.nodes.map(({ kind, alarm }) => `${kind} ${alarm.userText}`).reverse();
  return { postgres, holder, other, passTimeUntil, stored };
}

describeWithPostgres("with two gateways on PostgreSQL", () =>
  describeWithRedis("and Redis", () => {
    test.each([
      ["before the trap", true],
      ["only when it polls", false],
    ])("an alarm that comes and goes in an outage is kept, if the trap's gateway notices it %s", async (_, noticed) => {
      const { postgres, holder, other, passTimeUntil, stored } = await startPair();
      const waiting = () => [keeperOf(holder).doubtful, keeperOf(holder).unsaved].flatMap((one) => one?.events ?? []);
      const isWaiting = (kind) => JSON.stringify(waiting()).includes(kind);
      holder.raise("Before");
      await passTimeUntil(async () => (await stored()).length === 1);
      await passTimeUntil(() => keeperOf(holder).known.revision === keeperOf(other).known.revision);

      if (noticed) {
        await postgres.stop();
        await passTimeUntil(() => !isAvailable(other));
      } else await postgres.query("alter table baselines add constraint refuse check (false) not valid");
      const door = holder.raise("Door");
      await passTimeUntil(() => isWaiting("ALARM_RAISED"));
      holder.system.clearAlarm(door);
      await passTimeUntil(() => isWaiting("ALARM_CLEARED"));

      await (noticed ? postgres.start() : postgres.query("alter table baselines drop constraint refuse"));
      await passTimeUntil(() => isAvailable(holder) && isAvailable(other));
      holder.raise("After");
      await passTimeUntil(async () => (await stored()).includes("AlarmRaised After"));
      expect(await stored()).toEqual([
        "AlarmRaised Before",
        "AlarmRaised Door",
        "AlarmCleared Door",
        "AlarmRaised After",
      ]);
    });
  }),
);
