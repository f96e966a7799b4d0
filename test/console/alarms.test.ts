import Papa from "papaparse";
import { describeWithBrowser } from "../support/browser.ts";
import { until } from "../support/until.ts";
import {
  exportedCsv,
  follow,
  HOT,
  intercept,
  isLive,
  openConsole,
  POLL_MS,
  rowWith,
  shows,
  startPolled,
} from "./console.ts";

describeWithBrowser("the console's alarms", () => {
  test("one arrives, is acknowledged by keyboard, clears, and is then in the history", async () => {
    const rig = await startPolled(["ash", "elm"]);
    const page = await openConsole(rig, "alarms");
    await Promise.all([isLive(page), shows(page, "10 alarms")]);
    const { system } = rig.simulators.elm;
    const alarm = system.raiseAlarm(HOT);
    await rig.poll();
    const row = rowWith(page, "High temperature");
    expect((await until(async () => (await row.count()) && row.getByRole("cell").allInnerTexts())).slice(0, 4)).toEqual(
      ["Minor", "High temperature", "elm", "Elm Street"],
    );

    await row.getByRole("button").focus();
    await page.keyboard.press("Enter");
    await page.getByRole("dialog").waitFor();
    await page.keyboard.type("A fan is on its way");
    await page.keyboard.press("Enter");
    await shows(row, "A fan is on its way");
    const { alarms } = await rig.data(
      `{ alarms(where: { acknowledged: true }) { nodes { description acknowledgement { note } } } }`,
    );
    expect(alarms.nodes).toEqual([
      { description: "High temperature", acknowledgement: { note: "A fan is on its way" } },
    ]);
    expect(await page.evaluate("document.activeElement.textContent")).toBe("Undo");

    system.clearAlarm(alarm);
    await rig.poll();
    await row.waitFor({ state: "detached" });
    await follow(page, "History");
    await page.getByLabel("Cleared").selectOption("Yes");
    await until(async () => (await page.getByRole("row").count()) === 2);
    await shows(row, "A fan is on its way");
    expect(Papa.parse(await exportedCsv(page), { header: true, skipEmptyLines: true }).data).toEqual([
      expect.objectContaining({
        Site: "Elm Street",
        Cleared: expect.stringMatching(/^2026-/),
        Note: "A fan is on its way",
      }),
    ]);
  });

  test("filters are in the address, and another's acknowledgement shows at once", async () => {
    const rig = await startPolled(["ash", "elm"]);
    const page = await openConsole(rig, "alarms?severity=MAJOR");
    await Promise.all([isLive(page), shows(page, "2 alarms")]);
    await page.getByLabel("System").selectOption("elm");
    await page.getByRole("combobox", { name: "Acknowledged" }).selectOption("No");
    await page.reload();
    await Promise.all([isLive(page), shows(page, /^1 alarm$/)]);
    const { alarms } = await rig.data(`{ alarms(where: { systems: ["elm"] }, first: 1) { nodes { id } } }`);
    await rig.data(`mutation { acknowledgeAlarm(input: { alarm: "${alarms.nodes[0].id}" }) { userErrors { code } } }`);
    await shows(page, "No alarm matches these filters");
  });

  test("a device's text stays text, in the page and in the CSV, which also tells what it lacks", async () => {
    const rig = await startPolled();
    rig.system.renameTerminal(2, "=1+1");
    rig.system.renameTerminal(3, "<img src=x>");
    rig.system.setReachable(4, false);
    await rig.poll();
    const page = await openConsole(rig, "alarms");
    await Promise.all([shows(page, "<img src=x>"), shows(page, "=1+1")]);
    expect(await page.getByRole("main").locator("img").count()).toBe(0);
    const { data } = Papa.parse(await exportedCsv(page), { header: true, skipEmptyLines: true });
    expect(data.map(({ Site }) => Site)).toEqual(expect.arrayContaining(["'=1+1", "<img src=x>"]));
    expect(data[0]).toMatchObject({ Severity: "UNKNOWN", Description: expect.stringContaining("in elm is cut off") });
    expect(data[1]["As of"]).toMatch(/^2026-07-04T18:0/);
  });

  test("a connection that falls silent is said to be down, and resumes from its cursor", async () => {
    const rig = await startPolled();
    const page = await openConsole(rig, "alarms");
    await Promise.all([isLive(page), shows(page, "5 alarms")]);
    let isBlocked = () => true;
    await intercept(
      page,
      (body) => isBlocked(body),
      (route) => route.abort(),
    );
    await page.clock.fastForward(31_000);
    await shows(page.getByRole("alert"), "The live connection is down");
    rig.system.raiseAlarm(HOT);
    await rig.poll();

    // Queries stay blocked, so only the event that was missed can bring the alarm.
    isBlocked = (body) => !body.includes("subscription");
    await Promise.all([isLive(page), shows(page, "High temperature")]);
    expect(await page.getByText("The live connection is down").count()).toBe(0);
  });

  test("a hidden tab asks nothing, and catches up when it is shown", async () => {
    const rig = await startPolled();
    const page = await openConsole(rig, "alarms");
    await Promise.all([isLive(page), shows(page, "5 alarms")]);
    const setHidden = (value) =>
      page.evaluate(`Object.defineProperty(document, "hidden", { value: ${value}, configurable: true });
        document.dispatchEvent(new Event("visibilitychange"))`);
    await Promise.all([page.waitForEvent("requestfailed"), setHidden(true)]);
    const asked = [];
    page.on("request", (request) => asked.push(request.postData()));
    rig.system.raiseAlarm(HOT);
    await rig.poll();
    await page.clock.fastForward(600_000);
    await shows(page, /^Data is 1\d min old$/);
    expect(asked).toEqual([]);
    await setHidden(false);
    await Promise.all([isLive(page), shows(page, "High temperature")]);
  });

  test("a system whose alarms never rest is still compared with the gateway", async () => {
    const rig = await startPolled();
    const fleeting = rig.system.raiseAlarm({ ...HOT, severity: "CRITICAL" });
    rig.later();
    await rig.data("{ alarms { totalCount } }");
    const page = await openConsole(rig, "alarms");
    await Promise.all([isLive(page), shows(page, "1 critical")]);
    // No poll has seen it, so no event tells of its end.
    rig.system.clearAlarm(fleeting);
    for (let raised = 1; raised <= 6; raised++) {
      await page.clock.fastForward(POLL_MS - 1000);
      rig.system.raiseAlarm({ ...HOT, userText: `Probe ${raised}` });
      await rig.poll();
      await shows(page, `Probe ${raised}`);
    }
    await page.getByText("1 critical").waitFor({ state: "detached", timeout: 20_000 });
  });

  test("an open console adds no round trips to the polls', through alarms, a cut-off terminal and a dead system", async () => {
    const rig = await startPolled(["ash", "elm", "oak"]);
    const page = await openConsole(rig);
    // The sites' names are read once. From then on the polls prove them.
    await until(async () => (await page.getByText("6 terminals").count()) === 3);
    await isLive(page);
    const costs = [];
    page.on("response", async (response) => {
      const { extensions } = await response.json().catch(() => ({}));
      if (extensions) costs.push(extensions.cost.roundTrips);
    });
    const { ash, elm, oak } = rig.simulators;
    const steps = [
      ["Alarms", "High temperature", () => elm.system.raiseAlarm(HOT)],
      ["ash", "Its alarms and equipment are unknown", () => ash.system.setReachable(6, false)],
      ["Overview", "Not answering", () => (oak.agent.down = true)],
      ["Worst lines", "Not every system is ranked"],
      ["Changes", "None is on record"],
      ["Other devices", "Every device here is a UMC1000"],
      ["Alarms", "oak does not answer"],
    ];
    for (const [link, text, change] of steps) {
      change?.();
      await rig.poll();
      // A device that has been silent for a second would be tried again for a caller with no max-age.
      rig.clock.advance(1001);
      const { roundTrips } = await rig.countingEach(async () => {
        await follow(page, link);
        await shows(page, text);
        const before = costs.length;
        await until(async () => (await page.clock.fastForward(POLL_MS / 3), costs.length > before));
        await rig.settled();
      });
      expect([link, roundTrips]).toEqual([link, [0, 0, 0]]);
    }
    expect(new Set(costs)).toEqual(new Set([0]));
  });
});
