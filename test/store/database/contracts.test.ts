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
