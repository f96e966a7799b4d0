import { redisSchema } from "../../../src/config/redis.ts";
import { deleteExpired } from "../../../src/store/database/retention.ts";
import { describeOnBothEngines, openDatabase } from "../../support/databases.ts";
import { describeWithPostgres, startPostgres } from "../../support/postgres.ts";
import { scratchFolder } from "../../support/clean-up.ts";
import { describeWithRedis, PATIENT_MS, startRedis } from "../../support/redis.ts";
import { eventLogContract } from "../event-log-contract.ts";
import { storeContract } from "../store-contract.ts";

function contracts(open, options) {
  describe("the store", () => storeContract(open, options));
  describe("the log of events", () =>
    eventLogContract(async () => {
      const { store, other } = await open();
      const trim = (history) => deleteExpired(store.database, { operations: 0, history });
      return { log: store.events, other: other.events, trim };
    }));
}

describeOnBothEngines("a gateway alone", (startEngine) => {
  contracts(async () => {
    const store = await openDatabase((await startEngine()).settings);
    return { store, other: store };
  });
});

describeWithPostgres("two gateways that start together on PostgreSQL", () =>
  describeWithRedis("and Redis", () => {
    async function open() {
      const [{ settings: database }, { url }] = await Promise.all([startPostgres(), startRedis()]);
      const settings = {
        database,
        redis: redisSchema.parse({ url, timeoutMs: PATIENT_MS }),
        stateDir: scratchFolder(),
      };
      const [store, other] = await Promise.all([openDatabase(settings), openDatabase(settings)]);
      return { store, other };
    }
    contracts(open, { shared: true });
  }),
);

describeOnBothEngines("polls that are stored together", (startEngine) => {
  test("fail together if the database refuses one of them, and the others are stored at their next try", async () => {
    const { events } = await openDatabase((await startEngine()).settings);
    const withoutSeverity = { at: 1000, steps: [{ alarm: { key: "a", terminal: 1, severity: null }, cleared: false }] };
    const tryBoth = async () => {
      const tries = [
        events.advance("ash", undefined, {}, [], [withoutSeverity]),
        events.advance("elm", undefined, {}, []),
      ];
      return (await Promise.allSettled(tries)).map(({ status }) => status);
    };
    expect(await tryBoth()).toEqual(["rejected", "rejected"]);
    expect(await tryBoth()).toEqual(["rejected", "fulfilled"]);
  });

  test("raise and clear each device's own alarms, though their keys are alike", async () => {
    const { events, database } = await openDatabase((await startEngine()).settings);
    const alarm = (key) => ({ key, terminal: 1, severity: "MINOR", description: null });
    const step = (key, cleared = false) => ({ at: 1000, steps: [{ alarm: alarm(key), cleared }] });
    const devices = ["ash", "elm", "oak"];
    const firsts = await Promise.all(
      devices.map((one) => events.advance(one, undefined, {}, [], [step("a"), step("b")])),
    );
    const whole = { at: 2000, steps: [], standing: { alarms: [alarm("c")], unread: [] } };
    const updates = [[step("a", true)], [step("b", true), step("b")], [whole]];
    await Promise.all(devices.map((one, at) => events.advance(one, firsts[at], {}, [], updates[at])));
    const rows = await database.read((db) => db.selectFrom("alarms").selectAll().execute());
    expect(rows.map((row) => `${row.device} ${row.key}${row.cleared_at === null ? "" : " cleared"}`).sort()).toEqual([
      "ash a cleared",
      "ash b",
      "elm a",
      "elm b",
      "elm b cleared",
      "oak a cleared",
      "oak b cleared",
      "oak c",
    ]);
  });
});
