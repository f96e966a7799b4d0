import { loadMibs } from "../../src/mib/language/load.ts";
import { startMibSimulator } from "../../src/mib/simulator/simulator.ts";
import { simulatorLayoutPath } from "../../src/umc1000/simulator/records.ts";
import { describeWithBrowser } from "../support/browser.ts";
import { afterTest } from "../support/clean-up.ts";
import { TestClock } from "../support/clock.ts";
import { until } from "../support/until.ts";
import { runUntil, startCollecting } from "../umc1000/history/collecting.ts";
import { rolloutsAt } from "../umc1000/rollouts/rolling.ts";
import { faultsOf, follow, intercept, isLive, openConsole, press, rowWith, shows, startPolled } from "./console.ts";

async function startWithEverything() {
  const clock = new TestClock();
  const agent = await startMibSimulator(loadMibs([]).modules, { name: "switch-1", rows: 3, clock });
  afterTest(() => agent.close());
  const rig = await startPolled(["elm"], {
    clock,
    system: { terminals: 3 },
    device: { layout: simulatorLayoutPath, collect: ["LINE_15_MIN"], catchUpHours: 1 },
    devices: [
      { name: "switch-1", kind: "snmp", version: "2c", host: "127.0.0.1", port: agent.port, community: "public" },
    ],
  });
  await runUntil("2026-07-04T18:07:00Z", rig);
  await rolloutsAt(rig).start(["elm 2-1-5", "elm 2-1-12"], { notBefore: "2026-07-05T00:00:00Z" });
  return rig;
}

describeWithBrowser("the console's views", () => {
  const looks = [
    ["light, on a desk", { colorScheme: "light", viewport: { width: 1280, height: 800 } }],
    ["dark, on a phone", { colorScheme: "dark", viewport: { width: 360, height: 720 } }],
  ];
  test.each(looks)("each leads to the next, and axe-core finds no serious fault: %s", async (_, look) => {
    const rig = await startWithEverything();
    const page = await openConsole(rig, "", look);
    const expectView = async (path, ...texts) => {
      for (const text of texts) await shows(page.getByRole("main"), text);
      await page.getByRole("link", { name: "Open in GraphiQL" }).first().waitFor();
      await shows(page, /^Data is \d+ (s|min) old$/);
      expect([new URL(page.url()).pathname, await faultsOf(page)]).toEqual([
        expect.stringMatching(`^/console/${path}$`),
        [],
      ]);
    };
    /** Lets time pass for the counters and the page alike, until the page shows a rate. */
    const expectRate = (operation, ms, rate) =>
      until(async () => {
        const answered = page.waitForResponse((response) => response.request().postData()?.includes(operation));
        await rig.settled();
        rig.clock.advance(ms);
        await Promise.all([answered, page.clock.fastForward(ms)]);
        return page.getByText(rate).count();
      });

    await expectView("", "1 major", "3 terminals");
    await follow(page, "elm");
    await expectView("systems/elm", "Mill Creek", "Span 1-1-7 to 2-1-3");
    await follow(page, "Shelf 1 of terminal 2");
    await expectView("systems/elm/shelves/2-1", "OC3c", "ADSL loss of link");
    const slots = await page.getByRole("list", { name: "Slots" }).getByRole("listitem").allTextContents();
    expect([slots.length, slots[3], slots[14].trim()]).toEqual([26, "4 ADSL 6+0 Minor In service", "15 Empty"]);
    await follow(page, "Worst lines");
    await expectView("lines", "Elm Street", "4 of 96");
    await follow(page, "2-1-4, port 3");
    await expectView(
      "systems/elm/cards/2-1-4",
      "9.1.11",
      "ADSL loss of link",
      /in 4 bins, 1 gap$/,
      "Discarded on receipt",
    );
    expect(await page.getByRole("img", { name: /^Errored seconds of port/ }).count()).toBe(6);
    await expectRate("AtmCells", 5000, /^[1-9][\d.]*k? cells\/s$/);
    await press(page, "Reset…");
    await shows(page, "The dry run has passed");
    expect(await faultsOf(page)).toEqual([]);
    await page.keyboard.press("Escape");

    await follow(page, "Alarms");
    await expectView("alarms", "AC power failure");
    await follow(page, "History");
    await expectView("alarms/history", "AC power failure", "Not yet");
    await follow(page, "Changes");
    await expectView("changes", "2 pending", "None is on record");
    await follow(page, "Version 9.1.11");
    await expectView("changes/rollouts/.+", "2-1-12", "Waiting");
    await follow(page, "Other devices");
    await expectView("devices", "Answering");
    await follow(page, "switch-1");
    await expectView("devices/switch-1", "A simulated device", /Mbit\/s$/, "IF-MIB");
    await expectRate("Interfaces", 10_000, /^[1-9][\d.]* kbit\/s$/);
    await follow(page, "ifXTable");
    const { device } = await rig.data(`{ device(name: "switch-1") { ifMib { ifXTable { nodes { ifName } } } } }`);
    await expectView("devices/switch-1/ifMib/ifXTable", device.ifMib.ifXTable.nodes[2].ifName);
    expect(rig.simulator.changes).toEqual([]);
  });

  test("a dead system costs its own tile, comes first, and returns by itself", async () => {
    const rig = await startPolled(["ash", "elm", "oak"]);
    rig.simulators.elm.system.raiseAlarm({ location: { terminal: 2 }, number: 44, severity: "CRITICAL" });
    rig.simulators.oak.agent.down = true;
    await rig.poll();
    const page = await openConsole(rig);
    const tiles = page.getByRole("list", { name: "Systems" }).getByRole("listitem");
    await Promise.all([
      isLive(page),
      shows(tiles.nth(0), "Not answering"),
      shows(tiles.nth(1), "1 critical"),
      shows(tiles.nth(2), "1 major"),
    ]);
    expect(await tiles.getByRole("heading").allInnerTexts()).toEqual(["oak", "elm", "ash"]);
    expect(await tiles.nth(0).innerText()).not.toMatch(/major|No alarms/);
    await follow(page, "Alarms");
    await shows(page, "oak does not answer");

    rig.simulators.oak.agent.down = false;
    await rig.poll();
    await page.getByText("This list is incomplete").waitFor({ state: "detached" });
    await shows(page, "16 alarms");
  });

  test("a terminal that is cut off stays in its place", async () => {
    const rig = await startPolled();
    const page = await openConsole(rig, "systems/elm");
    const below = (name) =>
      page.locator("li", { has: page.locator(`> .terminal:has-text("${name}")`) }).locator("ul h2");
    await Promise.all([isLive(page), shows(page, "Harbor View")]);
    const before = await below("Mill Creek").allInnerTexts();
    expect(before).toEqual(["6 Quarry Hill", "5 Harbor View"]);

    rig.system.setReachable(6, false);
    await rig.poll();
    await until(async () => (await page.getByText("Cut off", { exact: true }).count()) === 2);
    expect(await below("Mill Creek").allInnerTexts()).toEqual(before);
    expect(await page.getByText("could not be read").count()).toBe(0);
  });

  test("one box finds a system, a site and a serial number, which alone costs the devices anything", async () => {
    const rig = await startPolled(["ash", "elm"]);
    const { system } = rig.simulators.elm;
    system.renameTerminal(4, "Pump House");
    await rig.poll();
    const page = await openConsole(rig);
    const [box, tiles] = [
      page.getByRole("searchbox"),
      page.getByRole("list", { name: "Systems" }).getByRole("heading"),
    ];
    await until(async () => (await page.getByText("6 terminals").count()) === 2);
    const { roundTrips } = await rig.countingEach(async () => {
      await box.fill("ASH");
      await until(async () => (await tiles.allInnerTexts()).join() === "ash");
      await box.fill("pump");
      await shows(page, "Pump House (4)");
      await box.fill(system.plugin({ terminal: 3, shelf: 1, slot: 5 }).serialNumber);
      await shows(page, "No system or site of that name");
    });
    expect(roundTrips).toEqual([0, 0]);
    await box.press("Enter");
    await follow(rowWith(page, "elm"), "3-1-5");
    await shows(page, "ADSL 6+6 in 3-1-5");
  });

  test("a card without a layout shows its raw records, and says why", async () => {
    const rig = await startCollecting({ device: { layout: undefined } });
    await runUntil("2026-07-04T12:06:00Z", rig);
    const { system } = await rig.data(`{ system(name: "elm") {
      pmHistory(terminal: 2, shelf: 1, slot: 4, port: 3, type: LINE_15_MIN, from: "2026-07-04T11:00:00Z") { bins { raw } } } }`);
    const page = await openConsole(rig, "systems/elm/cards/2-1-4?port=3");
    await shows(page, system.pmHistory.bins[0].raw);
    for (const name of ["PM history", "ATM cell rates"])
      await shows(page.getByRole("region", { name }), "The vendor never published");
    expect(await page.locator("canvas").count()).toBe(0);
  });

  test("bins that are not collected are read from the card only when someone asks", async () => {
    const rig = await startCollecting({ device: { collect: [] } });
    const page = await openConsole(rig, "systems/elm/cards/2-1-1");
    await shows(page, "does not collect these bins");
    expect(rig.asks()).toEqual([]);
    await press(page, "Read the last 8 hours");
    await shows(page, /in 32 bins$/);
    expect(rig.asks()).toHaveLength(32);
  });

  test("a shelf shows its cards while their statuses are still being read", async () => {
    const rig = await startPolled(["elm"], { device: { timeoutMs: 1000 } });
    await rig.data(`{ system(name: "elm") { plugins { nodes { type { name } } } } }`);
    let isAsked = false;
    rig.agent.onSilence = undefined;
    const isStatus = (oid) => oid.includes(".2.2.4.1.1.4.");
    rig.agent.fault = ({ oids }) => (oids.some(isStatus) ? ((isAsked = true), { delayMs: 1 }) : undefined);
    const page = await openConsole(rig, "systems/elm/shelves/2-1");
    const slots = page.getByRole("list", { name: "Slots" });
    await shows(slots, "OC3c");
    expect(await slots.getByText(/In service|Unknown/).count()).toBe(0);
    await until(() => isAsked);
    rig.agent.fault = undefined;
    rig.clock.advance(1);
    await shows(slots, "In service");
  });

  test("loading, empty and failed are told apart, and old data is not passed off as new", async () => {
    const rig = await startPolled();
    const page = await openConsole(rig, "systems/elm/cards/2-1-15");
    await shows(page, "There is no card at this place");
    let answer;
    const held = new Promise((resolve) => (answer = resolve));
    let handle = async (route) => (await held, route.abort());
    await intercept(
      page,
      (body) => body.includes("ShelfFace"),
      (route) => handle(route),
    );
    await follow(page, "Elm Street, shelf 2-1");
    await shows(page.getByRole("status"), "Loading…");
    answer();
    await shows(page.getByRole("alert"), "This could not be read");

    handle = (route) => route.fallback();
    await page.clock.fastForward(5000);
    await shows(page, "OC3c");
    handle = (route) => route.abort();
    await page.clock.fastForward(180_000);
    await Promise.all([
      shows(page, "What follows may be out of date"),
      shows(page, "Data is 3 min old"),
      shows(page, "OC3c"),
    ]);
  });
});
