import { readFileSync } from "node:fs";
import axe from "axe-core";
import { openPage } from "../support/browser.ts";
import { afterTest } from "../support/clean-up.ts";
import { until } from "../support/until.ts";
import { startNetwork } from "../umc1000/reads/fleet/network.ts";
import { driving } from "../umc1000/rollouts/rolling.ts";

export const POLL_MS = 30_000;
/** "AC power failure" stands on terminal 3 of every system. This one stands nowhere. */
export const HOT = { location: { terminal: 2 }, number: 44 };

/** Small, writable systems that are polled whenever the test says so. */
export async function startPolled(names = ["elm"], { system = {}, device = {}, ...settings } = {}) {
  const usual = { pollSeconds: POLL_MS / 1000, writable: true, confirmSeconds: 0 };
  const rig = await startNetwork(names, { shelves: 1, ...system, device: { ...usual, ...device } }, settings);
  const { isIdle, runUntil } = driving(rig);
  const pollers = [...rig.gateway.pollers.byDevice.values()];
  const settled = () => until(() => isIdle() && pollers.every(({ busy }) => !busy));
  await runUntil(() => pollers.every(({ polls }) => polls > 0));
  await settled();
  return Object.assign(rig, {
    settled,
    async poll() {
      await settled();
      rig.clock.advance(POLL_MS);
      await settled();
    },
  });
}

/** The page's clock starts at the gateway's. The test fails if the page throws, breaks its policy or looks elsewhere. */
export async function openConsole({ url, clock }, path = "", options = {}) {
  const faults = [];
  const prepare = async (page) => {
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => /Content.Security.Policy/.test(message.text()) && faults.push(message.text()));
    await page.clock.install({ time: clock.now() });
    await options.prepare?.(page);
  };
  const address = new URL(`console/${path}`, url).href;
  const { page, blocked } = await openPage(address, { timezoneId: "UTC", locale: "en-GB", ...options, prepare });
  page.setDefaultTimeout(60_000);
  afterTest(() => expect([...faults, ...blocked]).toEqual([]));
  return page;
}

export const shows = (within, text) => within.getByText(text).first().waitFor();
export const isLive = (page) => page.getByText("Live", { exact: true }).waitFor();
export const press = (within, name) => within.getByRole("button", { name }).first().click();
export const follow = (within, name) => within.getByRole("link", { name, exact: true }).first().click();
export const rowWith = (page, text) => page.getByRole("row").filter({ hasText: text });

export async function signIn(page, token) {
  await page.getByLabel("Token").fill(token);
  await page.keyboard.press("Enter");
}

/** Handles the page's requests whose body passes the test. */
export function intercept(page, passes, handle) {
  return page.route("**/graphql", (route) =>
    passes(route.request().postData() ?? "") ? handle(route) : route.fallback(),
  );
}

export async function exportedCsv(page) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Export CSV")]);
  return readFileSync(await download.path(), "utf8");
}

/** What axe-core finds serious or critical, and whether the page is wider than its window. */
export async function faultsOf(page) {
  await page.evaluate(`window.axe ?? (() => { ${axe.source} })(); 0`);
  const { violations } = await page.evaluate(`axe.run({ resultTypes: ["violations"] })`);
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  const isTooWide = await page.evaluate("document.documentElement.scrollWidth > innerWidth");
  return [...serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`), ...(isTooWide ? ["too wide"] : [])];
}
