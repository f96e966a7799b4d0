import { pino } from "pino";
import { systemClock as clock } from "../../src/clock.ts";
import { EmbeddedStore } from "../../src/store/embedded-store.ts";
import { Journal } from "../../src/store/journal/journal.ts";
import { afterTest, scratchFolder } from "../support/clean-up.ts";
import { storeContract } from "./store-contract.ts";

storeContract(async () => {
  const options = { folder: scratchFolder(), retentionDays: 90, writable: true, clock, log: pino({ enabled: false }) };
  const store = new EmbeddedStore(await Journal.open(options), clock);
  afterTest(() => store.close());
  return { store, other: store };
});
