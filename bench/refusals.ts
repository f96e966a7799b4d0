import { hostile } from "../test/server/hostile.ts";
import { report, shown, timed } from "./figures.ts";
import { deviceAt, FULL, startGateway, startScript } from "./processes.ts";

export async function refusals() {
  const [port] = await startScript("agents.ts")("start", 1, FULL);
  // Some must find their lists unread, which a first poll would race them for.
  const gateway = await startGateway({ devices: [deviceAt(port, "elm", { pollSeconds: 0 })] });
  let slowest = { ms: 0 };
  for (const [what, limit, query] of hostile) {
    const { ms, result } = await timed(() => gateway.ask(query));
    if (!result.includes(`"limit":"${limit}"`)) throw new Error(`${what} was not refused by limits.${limit}`);
    if (ms > slowest.ms) slowest = { ms, what };
  }
  report(
    `${hostile.length} requests past a limit`,
    `The slowest to be refused took ${shown(slowest.ms)} ms (${slowest.what})`,
    slowest.ms <= 2000,
  );
}
