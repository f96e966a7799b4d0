import { setTimeout } from "node:timers/promises";
import { chromium } from "playwright-core";
import { pathOf } from "../test/support/reference.ts";
import { median, megabytes, percentile, report, shown, timed } from "./figures.ts";
import { atStop, deviceAt, freeUdpPort, startGateway, startScript, TOKEN } from "./processes.ts";

const [SYSTEMS, POLL_SECONDS] = [500, 30];
/** It starts with five alarms. */
const SYSTEM = { terminals: 4, shelves: 2, full: true };
/** What the web's own measure of responsiveness, Interaction to Next Paint, calls good. */
const GOOD_MS = 200;

/** Runs in the page. The browser times each key or click, from the input to the frame that follows it. */
const TIME_INPUTS = `
  sessionStorage.setItem("umc-gateway.token", "${TOKEN}");
  globalThis.inputs = new Map();
  const note = ({ interactionId: id, duration }) => id && inputs.set(id, Math.max(duration, inputs.get(id) ?? 0));
  new PerformanceObserver((list) => list.getEntries().forEach(note)).observe({ type: "event", durationThreshold: 16 });`;

/** Gives how many inputs it made. */
async function useIt(page) {
  const inputs = [
    () => page.getByPlaceholder("Description").click(),
    ...[..."mill", ...Array(4).fill("Backspace")].map((key) => () => page.keyboard.press(key)),
    () => page.locator("header").getByText("Overview").click(),
    () => page.getByPlaceholder("Search for").click(),
    ...[..."s12", ...Array(3).fill("Backspace")].map((key) => () => page.keyboard.press(key)),
    () => page.locator("header").getByText("Alarms").click(),
  ];
  for (const input of inputs) await Promise.all([input(), setTimeout(400)]);
  return inputs.length;
}

export async function largeConsole() {
  const agents = startScript("agents.ts");
  const ports = await agents("start", SYSTEMS, SYSTEM);
  await agents("raiseAlarms", 5);
  const traps = { host: "127.0.0.1", port: await freeUdpPort() };
  const devices = ports.map((port, at) => deviceAt(port, `s${at}`, { pollSeconds: POLL_SECONDS }));
  const gateway = await startGateway({ devices, traps });
  await setTimeout(2000 * POLL_SECONDS);

  const browser = await chromium.launch({ executablePath: pathOf("chromium"), args: ["--disable-gpu"] });
  atStop(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.addInitScript(TIME_INPUTS);
  let [roundTrips, scriptBytes] = [0, 0];
  page.on("requestfinished", async (request) => {
    if (request.resourceType() === "script") scriptBytes ||= (await request.sizes()).responseBodySize;
    const { extensions } = await (await request.response()).json().catch(() => ({}));
    roundTrips += extensions?.cost.roundTrips ?? 0;
  });
  const open = async () => {
    await page.goto(new URL("/console/alarms", gateway.url).href);
    await page.getByText("5,000 alarms").waitFor();
  };
  const first = await timed(open);
  await setTimeout(3000);
  const forNames = roundTrips;
  const again = await timed(open);
  await setTimeout(2000 * POLL_SECONDS + 5000);
  report("The console's script, compressed", `${shown(scriptBytes / 1000)} KB`, scriptBytes <= 250_000);
  report("Until it shows 5,000 alarms of 500 systems", `${shown(again.ms)} ms. The first time ${shown(first.ms)}`);
  report(
    "Round trips that it costs",
    `${forNames} the first time, and ${roundTrips - forNames} in a second visit of over a minute`,
    roundTrips === forNames,
  );

  async function measure(work) {
    await page.evaluate("inputs.clear()");
    let made = 0;
    for (let round = 0; round < 3; round++) made += await useIt(page);
    const timedInputs = await page.evaluate("[...inputs.values()]");
    if (timedInputs.length === 0) throw new Error("The browser has timed no input");
    // The browser does not report those that took less than a frame.
    const times = [...timedInputs, ...Array(Math.max(made - timedInputs.length, 0)).fill(16)];
    const slow = percentile(times, 0.95);
    report(
      work,
      `${median(times)} ms at the median, ${slow} at the 95th percentile, ${Math.max(...times)} at worst`,
      slow <= GOOD_MS,
    );
  }
  await measure("From a key or a click to the next frame");
  await agents("trapsTo", traps.port);
  let raised = 0;
  const storm = setInterval(() => agents("raiseAlarm", raised++ % SYSTEMS), 100);
  await measure("The same while ten alarms arrive each second").finally(() => clearInterval(storm));
  await page.getByText(`${(5000 + raised).toLocaleString("en")} alarms`).waitFor({ timeout: 60_000 });
  await page.requestGC();
  report("The page's heap afterwards", megabytes(await page.evaluate("performance.memory.usedJSHeapSize")));
}
