import { pino } from "pino";
import { startDemo } from "../../src/cli/demo-gateway.ts";
import { afterTest } from "./clean-up.ts";
import { TestClock } from "./clock.ts";
import { clientOf } from "./rig.ts";

/** What `umc-gateway demo` serves, in this process. */
export async function startTestDemo(clock = new TestClock()) {
  const demo = await startDemo(0, { log: pino({ level: "silent" }), clock });
  afterTest(() => demo.close());
  return { ...clientOf(demo.url), clock, pollers: demo.pollers };
}
