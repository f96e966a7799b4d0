import { atRest, LOOPBACK, startPolled } from "../events/polled.ts";
import { TestClock } from "../support/clock.ts";
import { describeWithPostgres, startPostgres } from "../support/postgres.ts";
import { describeWithRedis, startRedis } from "../support/redis.ts";
import { startTestGateway } from "../support/rig.ts";
import { until } from "../support/until.ts";

const EVENTS = `{ eventHistory(where: { kinds: [ALARM_RAISED, ALARM_CLEARED] }) { nodes { kind: __typename
  ... on AlarmRaised { alarm { userText } } ... on AlarmCleared { alarm { userText } } } } }`;

const STANDING = 10;

const keeperOf = ({ gateway }) => gateway.pollers.byDevice.get("elm").baseline;
const isAvailable = ({ gateway }) => gateway.services.store.status.available;

/** One gateway holds the lease, and the traps go to the other. */
async function startPair() {
  const [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
  const stores = { database: postgres.settings, redis: { url: redis.url, timeoutMs: 600_000 } };
  const holder = await startPolled({ traps: true, device: { timeoutMs: 60_000 } }, stores);
  const { coordinator } = holder.gateway.services.store;
  const keepLease = () => coordinator.lease(["elm"], 600_000);
  await keepLease();
  const other = await startTestGateway(holder.settings, { clock: new TestClock(holder.clock.now()) });
  holder.simulator.trapTarget = { ...LOOPBACK, port: other.gateway.trapPort };
  // Redis times the lease, and the pause between polls, by the real clock.
  async function advanceOther(ms) {
    await Promise.all([keepLease(), coordinator.pausePolls("elm", 1)]);
    other.clock.advance(ms);
  }
  const passTimeUntil = (condition) =>
    until(async () => {
      await Promise.all([atRest(holder.gateway), atRest(other.gateway)]);
      holder.clock.advance(100);
      // Otherwise it could always ask to poll within the pause that comes next.
      await atRest(holder.gateway);
      await advanceOther(100);
      return condition();
    });
  const stored = async () =>
    (await other.data(EVENTS)).eventHistory.nodes.map(({ kind, alarm }) => `${kind} ${alarm.userText}`).reverse();
  const waiting = () => [keeperOf(holder).doubtful, keeperOf(holder).unsaved].flatMap((one) => one?.events ?? []);
  const isWaiting = (kind) => waiting().some((event) => event.kind === kind);
  // So many stand that a trap causes no walk.
  for (let n = 0; n < STANDING; n++) holder.raise("Before");
  await passTimeUntil(async () => (await stored()).length === STANDING);
  await passTimeUntil(() => keeperOf(holder).known.revision === keeperOf(other).known.revision);

  async function openAndShutDoor() {
    const door = holder.raise("Door");
    await passTimeUntil(() => isWaiting("ALARM_RAISED"));
    holder.system.clearAlarm(door);
    await passTimeUntil(() => isWaiting("ALARM_CLEARED"));
  }
  async function expectDoorKept() {
    await passTimeUntil(async () => (await stored()).includes("AlarmRaised After"));
    expect((await stored()).slice(STANDING)).toEqual(["AlarmRaised Door", "AlarmCleared Door", "AlarmRaised After"]);
  }
  return { postgres, redis, holder, other, advanceOther, passTimeUntil, openAndShutDoor, expectDoorKept };
}

describeWithPostgres("with two gateways on PostgreSQL", () =>
  describeWithRedis("and Redis", () => {
    test.each([
      ["before the trap", true],
      ["only when it polls", false],
    ])("an alarm that comes and goes in an outage is kept, if the trap's gateway notices it %s", async (_, noticed) => {
      const { postgres, holder, other, passTimeUntil, openAndShutDoor, expectDoorKept } = await startPair();
      if (noticed) {
        await postgres.stop();
        await passTimeUntil(() => !isAvailable(other));
      } else await postgres.query("alter table baselines add constraint refuse check (false) not valid");
      const walks = () => holder.agent.requests.filter(({ type }) => type !== "get").length;
      const before = walks();
      await openAndShutDoor();
      expect(walks()).toBe(before);

      await (noticed ? postgres.start() : postgres.query("alter table baselines drop constraint refuse"));
      await passTimeUntil(() => isAvailable(holder) && isAvailable(other));
      holder.raise("After");
      await expectDoorKept();
    });

    test("so it is if the trap's gateway is the first to be back", async () => {
      const { postgres, redis, holder, other, advanceOther, passTimeUntil, openAndShutDoor, expectDoorKept } =
        await startPair();
      await postgres.stop();
      await passTimeUntil(() => !isAvailable(holder) && !isAvailable(other));
      await openAndShutDoor();
      // It has forgotten the door's traps by then.
      await advanceOther(60_000);
      await postgres.start();
      await until(async () => (await advanceOther(100), isAvailable(other)));
      await atRest(holder.gateway);
      for (const key of await redis.keys()) if (key.endsWith("pause")) await redis.cli("DEL", key);
      holder.raise("After");
      const traps = other.gateway.traps.counts.accepted;
      await until(() => other.gateway.traps.counts.accepted > traps);
      await atRest(other.gateway);
      await expectDoorKept();
    });
  }),
);
