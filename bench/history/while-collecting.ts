import assert from "node:assert";
import { shown } from "../figures.ts";
import { deviceAt, FULL } from "../processes.ts";
import { reportDisturbance, undisturbed, warmUp, warmWindow } from "./warm-load.ts";

const COLLECT = { collect: ["LINE_15_MIN"], catchUpHours: 8 };
const COLLECTED = "umc_gateway_collector_bins_total";
/** Enough to use every turn that the gateway gives its collectors. */
const OTHERS = 8;
const MOST_WINDOWS = 15;

/**
 * The warm query's own system catches up, and others with it. A round begins by listing all that is owed, which for these
 * falls in the warm-up. So one more full system is silent until then, and its round begins when the request is sent again.
 */
export async function whileCollecting(engine, { start }, agents) {
  const [late] = await agents("start", 1, FULL);
  const others = await agents("start", OTHERS, { terminals: 6, shelves: 3, full: true });
  const startWith = (collect) =>
    start({
      elm: collect,
      devices: [
        deviceAt(late, "late", { pollSeconds: 0, timeoutMs: 5000, retries: 4, ...collect }),
        ...others.map((port, at) => deviceAt(port, `c${at}`, { pollSeconds: 0, ...collect })),
      ],
    });
  const baseline = await undisturbed(() => startWith({}));

  await agents("setDown", 1, true);
  const gateway = await startWith(COLLECT);
  const binsOf = (device) => gateway.metric(`${COLLECTED}\\{device="${device}"\\}`);
  const progress = async () => ({
    all: await gateway.metric(COLLECTED),
    elm: await binsOf("elm"),
    late: await binsOf("late"),
  });
  await warmUp(gateway);
  const first = await progress();
  await agents("setDown", 1, false);
  const windows = [];
  let last = first;
  while (windows.length < 5 || last.late === 0) {
    assert(windows.length < MOST_WINDOWS, "The late system's round never began");
    windows.push(await warmWindow(gateway));
    const before = last;
    last = await progress();
    assert(last.all > before.all, "The collector stood still for a whole window");
  }
  // It must outlast the last window.
  await warmWindow(gateway);
  assert((await binsOf("elm")) > last.elm && last.elm > first.elm, "The warm query's system was not being collected");
  assert.equal(await gateway.metric("umc_gateway_collector_misses_total"), 0);
  await gateway.stop();
  reportDisturbance(
    `${engine}: a warm shelf, while its system and ${OTHERS + 1} others catch up on ${COLLECT.catchUpHours} hours`,
    windows,
    baseline,
    `${shown(last.all - first.all)} bins were collected, ${shown(last.elm - first.elm)} of them its own, and a system of 6,864 cards began its round`,
  );
}
