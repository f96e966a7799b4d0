// The warm query that the history must not disturb, measured in short windows.
import assert from "node:assert";
import { percentile, report, shown } from "../figures.ts";
import { load } from "../load.ts";
import { SHELF } from "../warm.ts";

const WINDOW_SECONDS = 2;
const WARMING_SECONDS = 3;

async function checkedAnswer(gateway) {
  const { data, errors } = JSON.parse(await gateway.ask(SHELF));
  assert.equal(errors, undefined);
  assert.equal(data.system.terminal.shelf.plugins.length, 26);
  return JSON.stringify(data);
}

export async function warmUp(gateway) {
  await checkedAnswer(gateway);
  await load(gateway.url, SHELF, WARMING_SECONDS);
}

/** Node accepts one connection in each turn of its loop, so under load the last of 32 new ones waits for as many turns. */
export async function warmWindow(gateway) {
  const window = await load(gateway.url, SHELF, WINDOW_SECONDS, { settled: true });
  // An error has status 200 too, but is far shorter than the shelf.
  assert(window.bytesEach > (await checkedAnswer(gateway)).length, "Some answers lacked the shelf");
  return window;
}

/** The windows of a new gateway that has nothing else to do. */
export async function undisturbed(start) {
  const gateway = await start();
  await warmUp(gateway);
  const windows = [];
  while (windows.length < 3) windows.push(await warmWindow(gateway));
  await gateway.stop();
  return windows;
}

const rated = (windows) => windows.filter(({ rate }) => rate !== undefined);
const rateOf = (windows) => rated(windows).reduce((sum, { rate }) => sum + rate, 0) / rated(windows).length;
const slowestOf = (windows) =>
  percentile(
    windows.map(({ slowestMs }) => slowestMs),
    1,
  );

/** `proof` says what the disturbance got done meanwhile. A window with no `rate` counts only for its waits. */
export function reportDisturbance(work, windows, baseline, proof) {
  assert(rated(windows).length > 0, `Too short to be measured: ${work}`);
  const [kept, slowest] = [rateOf(windows) / rateOf(baseline), slowestOf(windows)];
  report(
    work,
    `${shown(rateOf(windows))} requests a second, ${shown(kept)} of ${shown(rateOf(baseline))} undisturbed. ` +
      `The slowest took ${shown(slowest)} ms beside ${shown(slowestOf(baseline))}. In ${rated(windows).length * WINDOW_SECONDS} s, ${proof}`,
    kept >= 0.5 && slowest < 100,
  );
}
