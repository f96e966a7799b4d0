import { chromium } from "playwright-core";
import { afterTest } from "./clean-up.ts";
import { describeWithTool, pathOf } from "./reference.ts";

export const describeWithBrowser = describeWithTool("chromium", "chromium");

/** Opens a page with every other origin blocked. `blocked` lists what the page tried to fetch from one. */
export async function openPage(url) {
  const args = ["--disable-gpu", "--disable-background-networking", "--disable-component-update", "--disable-quic"];
  const browser = await chromium.launch({ executablePath: pathOf("chromium"), args });
  afterTest(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(100_000);
  const blocked = [];
  await page.route(
    (address) => address.origin !== new URL(url).origin,
    (route) => (blocked.push(route.request().url()), route.abort()),
  );
  await page.goto(url);
  return { page, blocked };
}
