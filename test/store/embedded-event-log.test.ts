import { EmbeddedEventLog } from "../../src/store/embedded-event-log.ts";
import { TestClock } from "../support/clock.ts";
import { eventLogContract } from "./event-log-contract.ts";

eventLogContract(({ retained }) => {
  const clock = new TestClock();
  const log = new EmbeddedEventLog(clock, retained);
  return { log, other: log, pass: (ms) => clock.advance(ms) };
});
