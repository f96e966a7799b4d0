import { describeWithBrowser, openPage } from "../../support/browser.ts";
import { startTestDemo } from "../../support/demo.ts";
import { startWithSlowOak } from "../parts.ts";

describeWithBrowser("GraphiQL", () => {
  test("opens on one row of examples and runs one, with no internet", async () => {
    const { page, blocked } = await openPage((await startTestDemo()).url);
    await page.locator(".graphiql-query-editor").getByText("cpuVersion").waitFor();
    expect(await page.locator(".graphiql-tab-button").allInnerTexts()).toEqual(
      expect.arrayContaining(["Overview", "Alarms"]),
    );
    const tops = await page.locator(".graphiql-tab").evaluateAll((tabs) => tabs.map(({ offsetTop }) => offsetTop));
    expect([page.viewportSize().width, tops]).toEqual([1280, Array(8).fill(tops[0])]);
    await page.locator(".graphiql-execute-button").click();
    await page.locator(".graphiql-response").getByText("Central Office").first().waitFor();
    await page.locator(".graphiql-tab-button", { hasText: /^Alarms$/ }).click();
    await page.locator(".graphiql-query-editor").getByText("totalCount").waitFor();
    expect(blocked).toEqual([]);
  });

  test("shows a deferred answer as it grows", async () => {
    const rig = await startWithSlowOak();
    const query = `{ system(name: "oak") { name ... @defer { cpuVersion } } }`;
    const { page } = await openPage(`${rig.url}?query=${encodeURIComponent(query)}`);
    await page.locator(".graphiql-query-editor").getByText("defer").waitFor();
    await page.locator(".graphiql-execute-button").click();
    const response = page.locator(".graphiql-response");
    await response.getByText('"oak"').first().waitFor();
    expect(await response.innerText()).not.toContain("cpuVersion");
    await rig.release();
    await response.getByText("cpuVersion").waitFor();
    expect(await response.innerText()).not.toContain("incremental");
  });
});
