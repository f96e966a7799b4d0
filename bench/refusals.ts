import { hostile, outOfBounds } from "../test/server/hostile.ts";
import { report, shown, timed } from "./figures.ts";
import { deviceAt, FULL, startGateway, startScript } from "./processes.ts";

export async function refusals() {
  const [port] = await startScript("agents.ts")("start", 1, FULL);
  // Some must find their lists unread, which a first poll would race them for.
  const gateway = await startGateway({ federation: true, devices: [deviceAt(port, "elm", { pollSeconds: 0 })] });
  let slowest = { ms: 0 };
  const requests = [...hostile.map(([what, limit, ...rest]) => [what, `"limit":"${limit}"`, ...rest]), ...outOfBounds];
  for (const [what, words, query, options] of requests) {
    const { ms, result } = await timed(() => gateway.ask(query, options));
    if (!result.includes(words)) throw new Error(`${what} was not refused with ${words}`);
    if (ms > slowest.ms) slowest = { ms, what };
  }
  report(
    `${requests.length} requests past a limit`,
    `The slowest to be refused took ${shown(slowest.ms)} ms (${slowest.what})`,
    slowest.ms <= 2000,
  );
}
