import { chromium } from "playwright-core";
import { afterTest } from "./clean-up.ts";
import { describeWithTool, pathOf } from "./reference.ts";

const args = ["--disable-gpu", "--disable-background-networking", "--disable-component-update", "--disable-quic"];
let browser;

/** Its tests share a browser, which is slow to start. Each page has storage of its own. */
export function describeWithBrowser(name, body) {
  describeWithTool("chromium", "chromium")(name, () => {
    beforeAll(async () => void (browser = await chromium.launch({ executablePath: pathOf("chromium"), args })));
    afterAll(() => browser.close());
    body();
  });
}

/** Opens a page with every other origin blocked. `blocked` lists what the page tried to fetch from one. */
export async function openPage(url, { prepare = undefined, ...options } = {}) {
  const page = await browser.newPage(options);
  afterTest(() => page.close());
  page.setDefaultTimeout(100_000);
  const blocked = [];
  await page.route(
    (address) => address.origin !== new URL(url).origin,
    (route) => (blocked.push(route.request().url()), route.abort()),
  );
  await prepare?.(page);
  await page.goto(url);
  return { page, blocked };
}
