import { pluginStatuses } from "../../../src/umc1000/protocol/codes.ts";
import { mutate } from "../../changes/mutations.ts";
import { describeOnBothEngines } from "../../support/databases.ts";
import { subscribeBySse } from "../../support/subscriber.ts";
import { until } from "../../support/until.ts";
import { NEW, OLD, placeOf, startRolling, stepsOf, tenCardsOf } from "./rolling.ts";

const FOUR = ["ash", "elm", "oak", "yew"];
const FORTY = FOUR.flatMap(tenCardsOf);
const THREE = ["elm 4-1-4", "elm 2-1-4", "elm 1-1-11"];
const EVENTS = `subscription { events(kinds: [ROLLOUT_CHANGED, ROLLOUT_STEP_CHANGED]) { device { name }
  ... on RolloutChanged { state actor } ... on RolloutStepChanged { step { state location { label } } } } }`;

const lineOf = ({ device, state, actor, step }) =>
  [device.name, step?.location.label, step?.state, state, actor].filter(Boolean).join(" ");
const statesOf = async (rig, rollout) => (await rig.find(rollout)).steps.nodes.map(({ state }) => state);

/** The cards whose steps were running, after each event. */
function overlapsIn(events) {
  const running = new Set();
  return events.flatMap(({ device, step }) => {
    if (!step) return [];
    running[step.state === "RUNNING" ? "add" : "delete"](`${device.name} ${step.location.label}`);
    return [[...running]];
  });
}

describeOnBothEngines("a rollout of 40 cards in 4 systems", (newDatabase) => {
  test("takes the canaries alone, then one card at a time in a few systems, and the old version brings each back", async () => {
    const rig = await startRolling({ names: FOUR, ...(await newDatabase()).settings });
    const subscriber = await subscribeBySse(rig.url, EVENTS);
    const rollout = await rig.start(FORTY, { canaries: 2, systemsAtOnce: 3, soakSeconds: 1, reason: "Winter" });
    await rig.runTo(rollout, "FINISHED");

    const finished = await rig.find(rollout);
    expect(stepsOf(finished)).toEqual(FORTY.map((card) => `${card} DONE`));
    const operation = { kind: "activateSoftware", outcome: "APPLIED", actor: "anonymous", reason: "Winter" };
    expect(finished.steps.nodes.map((step) => step.operation)).toEqual(FORTY.map(() => operation));
    expect([rig.activations(), new Set(FORTY.map((card) => rig.card(card).versions.active))]).toEqual([
      FORTY,
      new Set([NEW]),
    ]);

    const events = await subscriber.got(4 + 80 + 4);
    expect(events.filter(({ step }) => !step).map(lineOf)).toEqual([
      ...FOUR.map((name) => `${name} RUNNING anonymous`),
      ...FOUR.map((name) => `${name} FINISHED`),
    ]);
    const overlaps = overlapsIn(events);
    expect(overlaps.slice(0, 4)).toEqual([[FORTY[0]], [], [FORTY[1]], []]);
    expect(Math.max(...overlaps.map(({ length }) => length))).toBe(3);
    expect(overlaps.filter((cards) => new Set(cards.map((card) => card.split(" ")[0])).size < cards.length)).toEqual(
      [],
    );

    await rig.runTo(await rig.start(FORTY, { idempotencyKey: "back", version: OLD, soakSeconds: 0 }), "FINISHED");
    expect(new Set(FORTY.map((card) => rig.card(card).versions.active))).toEqual(new Set([OLD]));
    expect(rig.activations()).toHaveLength(80);
  });

  test("of a bad image costs exactly the canary, which the old version brings back", async () => {
    const rig = await startRolling({ names: FOUR, system: { badImage: NEW }, ...(await newDatabase()).settings });
    const rollout = await rig.start(FORTY, { soakSeconds: 20 });
    await rig.runTo(rollout, "HALTED");
    await rig.runFor(1200, 60_000);
    const halted = await rig.find(rollout);
    expect(halted.message).toMatch(/^ash 5-1-2: The activation is ACCEPTED.*The card is FAILED, and runs 9.1.11$/);
    expect(await statesOf(rig, rollout)).toEqual(["FAILED", ...Array(39).fill("PENDING")]);
    expect([rig.activations(), rig.card(FORTY[0]).status]).toEqual([[FORTY[0]], pluginStatuses.FAILED]);

    const back = await rig.start(FORTY, { idempotencyKey: "back", version: OLD, soakSeconds: 0 });
    await rig.runTo(back, "FINISHED");
    expect(await statesOf(rig, back)).toEqual(["DONE", ...Array(39).fill("SKIPPED")]);
    expect(rig.card(FORTY[0])).toMatchObject({ status: pluginStatuses.STANDBY, versions: { active: OLD } });
    expect(rig.activations()).toEqual([FORTY[0], FORTY[0]]);
  });
});

test("neither a skipped card nor a failed one counts as the canary", async () => {
  const rig = await startRolling({ system: { badImage: NEW } });
  const rollout = await rig.start(["elm 2-1-12", "elm 1-1-11", "elm 1-1-6", "ash 2-1-4"], { soakSeconds: 0 });
  await rig.runTo(rollout, "HALTED");
  await rig.order("resume", rollout);
  await rig.runTo(rollout, "HALTED");
  expect(await statesOf(rig, rollout)).toEqual(["SKIPPED", "FAILED", "FAILED", "PENDING"]);
  expect(rig.activations()).toEqual(["elm 1-1-6", "elm 1-1-11"]);
});

test("each step checks afresh, so a card that someone has activated meanwhile is not switched back", async () => {
  const rig = await startRolling();
  rig.card(THREE[2]).versions.standby = null;
  const rollout = await rig.start([...THREE, "elm 2-1-2"], { soakSeconds: 3 });
  await rig.runUntil(() => rig.activations().length > 0);
  Object.assign(rig.card(THREE[1]).versions, { active: NEW, standby: OLD });
  rig.card(THREE[2]).versions.standby = NEW;
  rig.simulators.elm.system.setPluginStatus(placeOf("elm 2-1-2"), "ACTIVE");
  await rig.runTo(rollout, "FINISHED");
  expect((await rig.find(rollout)).steps.nodes).toMatchObject([
    { state: "DONE" },
    { state: "SKIPPED", message: expect.stringContaining("includeActive"), operation: null },
    { state: "SKIPPED", message: "The card already runs 9.1.11", operation: null },
    { state: "DONE" },
  ]);
  expect(rig.activations()).toEqual([THREE[0], THREE[2]]);
});

describe("during the soak", () => {
  async function soaking(meanwhile) {
    const rig = await startRolling({ names: ["elm"] });
    const rollout = await rig.start(THREE.slice(0, 2), { soakSeconds: 30 });
    await rig.runUntil(async () => (await rig.find(rollout)).steps.nodes[0].operation?.outcome === "APPLIED");
    await meanwhile(rig.system, rig);
    await rig.runFor(5);
    expect(await statesOf(rig, rollout)).toEqual(["RUNNING", "PENDING"]);
    return { rig, rollout };
  }

  test.each([
    ["a card that fails", (system) => system.setPluginStatus(placeOf(THREE[0]), "FAILED"), "The card is FAILED"],
    ["a card that falls back", (system) => (system.plugin(placeOf(THREE[0])).versions.active = OLD), "runs 9.0.2"],
    [
      "a new major alarm",
      (system) => system.raiseAlarm({ location: { terminal: 6 }, number: 40 }),
      "major alarm stands in terminal 6: AC",
    ],
    [
      "a new critical alarm",
      (system) => system.raiseAlarm({ location: { terminal: 1 }, number: 21 }),
      "critical alarm",
    ],
    ["a lost terminal", (system) => system.setReachable(5, false), "Terminal 5 has become unreachable"],
    ["a lost agent", (_, rig) => (rig.agent.down = true), "The card could not be checked"],
  ])("%s halts it", async (_, meanwhile, reason) => {
    const { rig, rollout } = await soaking(meanwhile);
    await rig.runTo(rollout, "HALTED");
    expect(await rig.find(rollout)).toMatchObject({ message: expect.stringContaining(reason) });
    expect([await statesOf(rig, rollout), rig.activations()]).toEqual([["FAILED", "PENDING"], [THREE[0]]]);
    expect(rig.logs.filter(({ msg }) => msg === "A rollout has halted")).toHaveLength(1);
  });

  test("a card that fails for a while halts it, though it has recovered by the end", async () => {
    const { rig, rollout } = await soaking((system) => system.setPluginStatus(placeOf(THREE[0]), "FAILED"));
    await rig.runFor(10);
    rig.system.setPluginStatus(placeOf(THREE[0]), "IN_SERVICE");
    await rig.runTo(rollout, "HALTED");
    expect((await rig.find(rollout)).message).toBe("elm 4-1-4: The card is FAILED, and runs 9.1.11, during the soak");
  });

  test("a major alarm that stood before, one that clears in time and a new minor one do not", async () => {
    const { rig, rollout } = await soaking(async (system, { runFor }) => {
      const passing = system.raiseAlarm({ location: { terminal: 4 }, number: 21 });
      system.raiseAlarm({ location: { terminal: 4 }, number: 44 });
      await runFor(2);
      system.clearAlarm(passing);
    });
    await rig.runTo(rollout, "FINISHED", 5000);
    expect(await statesOf(rig, rollout)).toEqual(["DONE", "DONE"]);
  });
});

test("a card that takes minutes to restart is waited for, and one that never does halts it", async () => {
  const rig = await startRolling({ names: ["elm"] });
  rig.system.upgradeMs = 300_000;
  const rollout = await rig.start(THREE, { soakSeconds: 0 });
  await rig.runUntil(() => rig.activations().length === 1);
  rig.system.upgradeMs = 86_400_000;
  await rig.runTo(rollout, "HALTED", 20_000);
  expect((await rig.find(rollout)).message).toContain("The card is UPGRADE");
  expect(await statesOf(rig, rollout)).toEqual(["DONE", "FAILED", "PENDING"]);
});

test.each([
  ["genErr", "FAILED"],
  ["loseRequest", "UNKNOWN"],
])("an activation that meets %s halts it, and a resume does not send it again", async (fault, outcome) => {
  const rig = await startRolling({ names: ["elm"] });
  let sent = 0;
  rig.agent.fault = ({ oids }) => (oids[0].includes(".5.1.1.3.21.") && sent++ === 0 ? fault : undefined);
  const rollout = await rig.start(THREE, { soakSeconds: 0 });
  await rig.runTo(rollout, "HALTED");
  expect((await rig.order("resume", rollout)).message).toBeNull();
  await rig.runTo(rollout, "FINISHED");
  expect((await rig.find(rollout)).steps.nodes).toMatchObject([
    { state: "FAILED", operation: { outcome } },
    { state: "DONE" },
    { state: "DONE" },
  ]);
  expect([sent, rig.activations()]).toEqual([3, THREE.slice(1)]);
});

test("a card that cannot be reached halts it with nothing sent, and a resume tries that card again", async () => {
  const rig = await startRolling({ names: ["elm"] });
  const rollout = await rig.start(THREE, { soakSeconds: 0, notBefore: "2026-07-04T18:05:20Z" });
  rig.system.setReachable(4, false);
  await rig.runTo(rollout, "HALTED");
  expect((await rig.find(rollout)).steps.nodes[0]).toMatchObject({
    state: "PENDING",
    message: expect.stringContaining("unreachable"),
    operation: null,
  });
  rig.system.setReachable(4, true);
  await rig.order("resume", rollout);
  await rig.runTo(rollout, "FINISHED");
  expect([await statesOf(rig, rollout), rig.activations()]).toEqual([["DONE", "DONE", "DONE"], THREE]);
});

test("no step starts outside the window", async () => {
  const rig = await startRolling();
  const rollout = await rig.start(THREE, {
    soakSeconds: 40,
    notBefore: "2026-07-04T18:07:00Z",
    notAfter: "2026-07-04T18:08:10Z",
  });
  await rig.runFor(100, 10_000);
  expect([(await rig.find(rollout)).state, rig.activations()]).toEqual(["WAITING", []]);
  await rig.runTo(rollout, "HALTED");
  expect([await statesOf(rig, rollout), (await rig.find(rollout)).message]).toEqual([
    ["DONE", "DONE", "PENDING"],
    expect.stringContaining("window"),
  ]);
  expect((await rig.control("resume", rollout)).data.result.userErrors).toMatchObject([
    { code: "PRECONDITION_FAILED" },
  ]);
});

test("a pause and a cancel see the running step through, and begin no other", async () => {
  const rig = await startRolling();
  const rollout = await rig.start(THREE, { soakSeconds: 5 });
  const refusalOf = async (action) => (await rig.control(action, rollout)).data.result.userErrors[0]?.code;
  await rig.runUntil(() => rig.activations().length === 1);
  for (let n = 0; n < 2; n++) expect((await rig.order("pause", rollout)).state).toBe("PAUSED");
  await rig.runFor(30, 2000);
  expect(await statesOf(rig, rollout)).toEqual(["DONE", "PENDING", "PENDING"]);
  for (let n = 0; n < 2; n++) expect((await rig.order("resume", rollout)).state).toBe("RUNNING");
  await rig.runUntil(() => rig.activations().length === 2);
  for (let n = 0; n < 2; n++) expect((await rig.order("cancel", rollout)).state).toBe("CANCELLED");
  await rig.runFor(30, 2000);
  expect([await statesOf(rig, rollout), rig.activations()]).toEqual([["DONE", "DONE", "SKIPPED"], THREE.slice(0, 2)]);
  expect([await refusalOf("resume"), await refusalOf("pause")]).toEqual(["PRECONDITION_FAILED", "PRECONDITION_FAILED"]);
  expect((await rig.control("pause", { id: "nonsense" })).data.result.userErrors).toMatchObject([
    { code: "NOT_FOUND" },
  ]);
});

test("a pause that comes during a step's checks keeps its activation back", async () => {
  const rig = await startRolling({ names: ["elm"], system: { device: { timeoutMs: 60_000 } } });
  const rollout = await rig.start(THREE, { notBefore: "2026-07-04T18:05:12Z" });
  let isHeld = false;
  rig.agent.onSilence = () => (isHeld = true);
  rig.agent.fault = () => (isHeld ? undefined : { delayMs: 10 });
  await until(() => isHeld || void (rig.isIdle() && rig.clock.advance(1000)));
  expect(stepsOf(await rig.order("pause", rollout))[0]).toBe("elm 4-1-4 RUNNING");
  rig.clock.advance(10);
  await rig.runTo(rollout, "PAUSED");
  expect([await statesOf(rig, rollout), rig.activations()]).toEqual([["PENDING", "PENDING", "PENDING"], []]);
});

test("two rollouts never work in one system at once", async () => {
  const rig = await startRolling();
  const subscriber = await subscribeBySse(rig.url, EVENTS);
  const first = await rig.start(THREE, { soakSeconds: 2 });
  const second = await rig.start(["elm 3-1-4", "elm 2-1-4"], { idempotencyKey: "second", soakSeconds: 2 });
  const third = await rig.start(["elm 5-1-4", "ash 5-1-4"], { idempotencyKey: "third", soakSeconds: 2 });
  expect([first, second, third].map(({ state }) => state)).toEqual(["RUNNING", "WAITING", "RUNNING"]);
  for (const rollout of [first, second, third]) await rig.runTo(rollout, "FINISHED");

  expect(rig.activations().slice(0, 4)).toEqual(["ash 5-1-4", ...THREE]);
  expect(rig.activations().slice(4).sort()).toEqual(["elm 3-1-4", "elm 5-1-4"]);
  await until(() => overlapsIn(subscriber.events).length === 14);
  expect(
    overlapsIn(subscriber.events).filter((cards) => cards.filter((card) => card.startsWith("elm")).length > 1),
  ).toEqual([]);
});

test("a card that shows another status than UPGRADE while it restarts is waited for, and not activated again", async () => {
  const rig = await startRolling({ names: ["elm"] });
  rig.system.upgradeMs = 90_000;
  const rollouts = [await rig.start(["elm 2-1-4"]), await rig.start(["elm 2-1-4"], { idempotencyKey: "second" })];
  await rig.runUntil(() => rig.activations().length === 1);
  rig.system.setPluginStatus(placeOf("elm 2-1-4"), "OUT_OF_SERVICE");
  for (const rollout of rollouts) await rig.runTo(rollout, "FINISHED", 5000);
  expect([await statesOf(rig, rollouts[0]), await statesOf(rig, rollouts[1])]).toEqual([["DONE"], ["SKIPPED"]]);
  expect([rig.activations(), rig.card("elm 2-1-4").versions.active]).toEqual([["elm 2-1-4"], NEW]);
});

test.each(["activateSoftware", "resetPlugin"])("it halts while a card restarts from somebody's %s", async (kind) => {
  const rig = await startRolling({ names: ["elm"], system: { device: { confirmSeconds: 0 } } });
  rig.system.upgradeMs = 60_000;
  await mutate(rig, kind, placeOf("elm 2-1-23"));
  await rig.runFor(10, 10_000);
  const rollout = await rig.start(["elm 2-1-24"], { soakSeconds: 0 });
  await rig.runTo(rollout, "HALTED");
  expect((await rig.find(rollout)).message).toBe("elm 2-1-24: The card in slot 2-1-23 may still be restarting");
  await rig.runFor(60, 10_000);
  await rig.order("resume", rollout);
  await rig.runTo(rollout, "FINISHED", 10_000);
  expect(await statesOf(rig, rollout)).toEqual(["DONE"]);
});

test("an active card goes only after its standby, and only while that can carry the calls", async () => {
  const pair = ["elm 2-1-23", "elm 2-1-24"];
  const input = { includeActive: true, soakSeconds: 0, notBefore: "2026-07-04T18:05:12Z" };
  const bad = await startRolling({ names: ["elm"], system: { badImage: NEW } });
  const failing = await bad.start(pair, input);
  await bad.runTo(failing, "HALTED");
  await bad.order("resume", failing);
  await bad.runTo(failing, "FINISHED");
  expect((await bad.find(failing)).steps.nodes[1].message).toContain("Its partner in 2-1-24 is FAILED");
  expect(bad.activations()).toEqual([pair[1]]);

  const rig = await startRolling({ names: ["elm"] });
  const switched = await rig.start(pair, input);
  [rig.card(pair[0]).status, rig.card(pair[1]).status] = [pluginStatuses.STANDBY, pluginStatuses.ACTIVE];
  await rig.runTo(switched, "FINISHED");
  expect(stepsOf(await rig.find(switched))).toEqual([`${pair[1]} SKIPPED`, `${pair[0]} DONE`]);
  await rig.runTo(await rig.start(pair, { ...input, idempotencyKey: "again" }), "FINISHED");
  expect(rig.activations()).toEqual(pair);
});

test("a bad image costs one card though another rollout of it waits, and the failure is the reason that is given", async () => {
  const rig = await startRolling({ names: ["elm"], system: { badImage: NEW } });
  const first = await rig.start(THREE, { soakSeconds: 0, notAfter: "2026-07-04T18:05:14Z" });
  const second = await rig.start(["elm 2-1-5"], { idempotencyKey: "second" });
  await rig.runTo(first, "HALTED");
  await rig.runFor(10);
  expect([await rig.find(first), await rig.find(second)]).toMatchObject([
    { message: expect.stringContaining("The card is FAILED") },
    { state: "HALTED", message: "elm 4-1-4: Another rollout of 9.1.11 has failed on this card" },
  ]);
  expect(rig.activations()).toEqual([THREE[0]]);
});
