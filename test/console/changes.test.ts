import { softwareActivation, switchProtection } from "../../src/umc1000/protocol/commands/cards.ts";
import { describeWithBrowser } from "../support/browser.ts";
import { auth } from "../umc1000/reads/fleet/network.ts";
import { activationsIn, rolloutsAt } from "../umc1000/rollouts/rolling.ts";
import { follow, intercept, isLive, openConsole, press, rowWith, shows, signIn, startPolled } from "./console.ts";

const CARD = "systems/elm/cards/2-1-4";
const isRealChange = (body) => body.includes('"dryRun":false');

describeWithBrowser("the console's changes", () => {
  test("an activation whose reply is lost is asked for again under its key, and reaches the agent once", async () => {
    const rig = await startPolled();
    rig.system.upgradeMs = 0;
    const page = await openConsole(rig, CARD);
    const inputs = [];
    await intercept(page, isRealChange, async (route) => {
      if (inputs.push(route.request().postDataJSON().variables.input) > 1) return route.fallback();
      await route.fetch();
      await route.abort();
    });
    // A dialog that opens before the sites' names have come says "Terminal 2".
    await shows(page, "Elm Street");
    await press(page, "Activate 9.1.11…");
    const dialog = page.getByRole("dialog");
    await shows(dialog, "Activate 9.1.11 on 2-1-4?");
    for (const text of [
      "ADSL 6+0 in 2-1-4",
      "Elm Street",
      rig.system.plugin({ terminal: 2, shelf: 1, slot: 4 }).serialNumber,
    ]) {
      await shows(dialog, text);
    }
    await dialog.getByLabel("Reason").fill("Ticket 4711");
    await dialog.getByLabel("Reason").press("Enter");
    expect([inputs, rig.simulator.changes]).toEqual([[], []]);

    await dialog.getByRole("button", { name: "Activate 2-1-4 in elm" }).dblclick();
    await shows(dialog.getByRole("alert"), /^(Done|Accepted, not confirmed)$/);
    expect(inputs).toEqual([inputs[0], inputs[0]]);
    expect(activationsIn(rig.simulators)).toEqual(["elm 2-1-4"]);
    await press(dialog, "Close");
    await shows(rowWith(page, "Activate 9.1.11 on 2-1-4"), "Ticket 4711");
  });

  test("a change with no outcome keeps its key through an error, closing and reloading, and is not sent unasked", async () => {
    const rig = await startPolled();
    const page = await openConsole(rig, CARD);
    const keys = [];
    let isBlocked = true;
    await intercept(page, isRealChange, (route) => {
      keys.push(route.request().postDataJSON().variables.input.idempotencyKey);
      // A browser may have repeated the request by itself, so even this error does not show that nothing was sent.
      const errors = [{ message: "The record of changes is unavailable", path: ["change"] }];
      return isBlocked ? route.fulfill({ json: { data: { change: null }, errors } }) : route.fallback();
    });
    await press(page, "Reset…");
    await press(page, "Reset 2-1-4 in elm");
    await shows(page, "Waiting for the system");
    await page.keyboard.press("Escape");
    await shows(page, "A change to 2-1-4 in elm has no outcome yet");
    await press(page, "Activate 9.1.11…");
    await Promise.all([shows(page, "Reset the card"), shows(page, "The change may have been made")]);
    await page.reload();
    await shows(page, "The change may have been made");
    isBlocked = false;
    await isLive(page);
    expect(rig.simulator.changes).toEqual([]);
    await press(page, "Try again with the same key");
    await shows(page.getByRole("dialog"), /^(Done|Accepted, not confirmed)$/);
    expect([keys.length > 1, new Set(keys).size]).toEqual([true, 1]);
    expect(rig.simulator.changes.map(({ command }) => command)).toEqual([softwareActivation]);
    await press(page, "Close");
    await page.getByText("has no outcome yet").waitFor({ state: "detached" });
  });

  test("an outcome that is unknown is said in plain words, and offers no retry", async () => {
    const rig = await startPolled();
    const page = await openConsole(rig, CARD);
    await press(page, "Reset…");
    await shows(page, "The dry run has passed");
    rig.agent.fault = () => (rig.simulator.changes.length > 0 ? "loseReply" : undefined);
    await press(page, "Reset 2-1-4 in elm");
    const dialog = page.getByRole("dialog");
    await Promise.all([shows(dialog, "Unknown: it may have happened"), shows(dialog, "Look at the equipment")]);
    expect(await dialog.getByRole("button").allInnerTexts()).toEqual(["Close"]);
    await press(dialog, "Close");
    await follow(page, "Changes");
    await shows(page, "The outcome of 1 change of the last 24 hours is unknown");
    rig.agent.fault = undefined;
    await rig.poll();
    await follow(page, "2-1-4");
    await press(page, "Reset…");
    await shows(dialog, "The latest change to this card is not confirmed");
    expect(rig.simulator.changes).toHaveLength(1);
  });

  test("protection is switched to the card that a person names, and a refused dry run offers nothing", async () => {
    const rig = await startPolled();
    const page = await openConsole(rig, "systems/elm/cards/2-1-2");
    await press(page, "Switch protection…");
    await press(page, "2-1-1 Active");
    await shows(page, "Switch protection from 2-1-1 to 2-1-2?");
    await press(page, "Switch 2-1-2 in elm");
    await shows(page.getByRole("dialog"), /^Done$/);
    expect(rig.simulator.changes).toMatchObject([
      { command: switchProtection, argument: { active: { slot: 1 }, standby: { slot: 2 } } },
    ]);
    await press(page, "Close");

    rig.system.setPluginStatus({ terminal: 2, shelf: 1, slot: 2 }, "UPGRADE");
    await press(page, "Reset…");
    await shows(page, "in the middle of an upgrade");
    expect(await page.getByRole("dialog").getByRole("button").allInnerTexts()).toEqual(["Cancel"]);
  });

  test("a rollout follows its events, and can be paused and ended", async () => {
    const rig = await startPolled();
    const page = await openConsole(rig, "changes");
    await Promise.all([isLive(page), shows(page, "There has been no rollout")]);
    const rollouts = rolloutsAt(rig);
    const rollout = await rollouts.start(["elm 2-1-4", "elm 2-1-5"], { notBefore: "2026-07-05T00:00:00Z" });
    await shows(page, "2 pending");
    await follow(page, "Version 9.1.11");
    for (const [verb, shown] of [
      ["Pause", "Paused"],
      ["End", "2 skipped"],
    ]) {
      await press(page, `${verb}…`);
      await press(page, `${verb} the rollout`);
      await shows(page, shown);
    }
    expect([(await rollouts.find(rollout)).state, rig.simulator.changes]).toEqual(["CANCELLED", []]);
  });

  test("with auth it asks for a token, and offers only what that caller may do", async () => {
    const rig = await startPolled(["ash", "elm"], { auth });
    const page = await openConsole(rig, CARD);
    const offered = async () => {
      await Promise.all([isLive(page), shows(page, "ADSL loss of link"), shows(page, "9.1.11")]);
      return page
        .getByRole("main")
        .getByRole("button", { name: /…$|Acknowledge/ })
        .allInnerTexts();
    };
    await signIn(page, "wrong");
    await shows(page, "The token is not valid");
    await signIn(page, "wall-token");
    expect(await offered()).toEqual([]);
    await press(page, "Sign out");
    await signIn(page, "partner-token");
    expect(await offered()).toEqual(["Activate 9.1.11…", "Reset…", "Acknowledge"]);
    expect(await page.evaluate("JSON.stringify(localStorage) + document.body.innerHTML")).not.toContain(
      "partner-token",
    );
    await follow(page, "Overview");
    await shows(page, "of 1 system");
  });
});
