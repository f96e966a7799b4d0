import { startCluster } from "../../cluster/cluster.ts";
import { describeWithRedis } from "../../support/redis.ts";
import { codesOf } from "../../support/rig.ts";
import { idOf, rolloutsAt, startRolling, stepsOf, tenCardsOf } from "./rolling.ts";

const ROLLOUTS = "{ rollouts { nodes { id } } }";

test("a dry run gives the order, and what would be skipped and why, and stores and sends nothing", async () => {
  const rig = await startRolling();
  Object.assign(rig.card("elm 3-1-4").versions, { active: "9.1.11", standby: "9.0.2" });
  Object.assign(rig.card("elm 3-1-5").versions, { standby: "8.3.6" });
  rig.simulators.elm.system.setPluginStatus({ terminal: 1, shelf: 1, slot: 6 }, "MISSING");
  const cards = ["1-1-6", "2-1-1", "2-1-12", "3-1-5", "2-1-2", "3-1-4", "4-1-4", "5-1-4", "2-1-2"].map(
    (at) => `elm ${at}`,
  );
  const plan = await rig.start([...cards, "ash 1-1-11"], { dryRun: true, reason: "Trying" });

  expect(plan).toMatchObject({ state: "PLANNED", actor: "anonymous", reason: "Trying", steps: { totalCount: 9 } });
  expect(stepsOf(plan).map((step, at) => [step, plan.steps.nodes[at].message])).toEqual([
    // Terminal 5 hangs from 6, which hangs from 3.
    ["elm 5-1-4 PENDING", null],
    ["elm 4-1-4 PENDING", null],
    ["elm 2-1-2 PENDING", null],
    ["elm 2-1-12 SKIPPED", "The standby bank is empty, and does not hold 9.1.11"],
    ["elm 3-1-4 SKIPPED", "The card already runs 9.1.11"],
    ["elm 3-1-5 SKIPPED", "The standby bank holds 8.3.6, not 9.1.11"],
    ["elm 2-1-1 SKIPPED", "It is the active card of a pair, which takes includeActive"],
    ["elm 1-1-6 SKIPPED", "The card has been pulled"],
    ["ash 1-1-11 PENDING", null],
  ]);
  const withActive = await rig.start(["elm 2-1-1", "elm 2-1-2"], { dryRun: true, includeActive: true });
  expect(stepsOf(withActive)).toEqual(["elm 2-1-2 PENDING", "elm 2-1-1 PENDING"]);

  await rig.runFor(5);
  expect([rig.activations(), (await rig.data(ROLLOUTS)).rollouts.nodes, await rig.find(plan)]).toEqual([[], [], null]);
  expect((await rig.start(["elm 2-1-4"])).state).toBe("RUNNING");
});

test.each(["DISABLED", "UNEQUIPPED", "WRONG_TYPE", "LOOPBACK", "CALIBRATION", "UPGRADE", "FAILED", "OLD_SOFTWARE"])(
  "a card that is %s is taken only if other software could mend that",
  async (status) => {
    const rig = await startRolling({ names: ["elm"] });
    rig.system.setPluginStatus({ terminal: 2, shelf: 1, slot: 4 }, status);
    const state = ["FAILED", "OLD_SOFTWARE"].includes(status) ? "PENDING" : "SKIPPED";
    expect(stepsOf(await rig.start(["elm 2-1-4"], { dryRun: true }))).toEqual([`elm 2-1-4 ${state}`]);
  },
);

test("a dry run goes by the cards as they are, not by a copy", async () => {
  const rig = await startRolling();
  expect(stepsOf(await rig.start(["elm 2-1-4"], { dryRun: true }))).toEqual(["elm 2-1-4 PENDING"]);
  rig.card("elm 2-1-4").versions.standby = null;
  expect(stepsOf(await rig.start(["elm 2-1-4"], { dryRun: true }))).toEqual(["elm 2-1-4 SKIPPED"]);
});

test("the order of ten cards is the same whichever way they are given", async () => {
  const rig = await startRolling({ names: ["elm"] });
  const plan = await rig.start(tenCardsOf("elm").reverse(), { dryRun: true });
  expect(stepsOf(plan)).toEqual(tenCardsOf("elm").map((card) => `${card} PENDING`));
});

test("what the caller can put right is a user error that names the field, and leaves the key free", async () => {
  const rig = await startRolling({ systems: { elm: { device: { writable: true } }, oak: {} }, names: [] });
  rig.system.setReachable(4, false);
  const shelf = Buffer.from("Shelf:2-1@elm").toString("base64url");
  const withCard = (id) => ({ cards: [idOf("elm 2-1-4"), id] });
  for (const [input, code, field] of [
    [{ cards: [] }, "INVALID", "cards"],
    [withCard("nonsense"), "NOT_FOUND", "cards.1"],
    [withCard(shelf), "NOT_FOUND", "cards.1"],
    ...["yew 2-1-4", "elm 2-1-15", "elm 9-1-4", "elm 2-1-27", "elm 2-9-4", "elm 0-0-0"].map((card) => [
      withCard(idOf(card)),
      "NOT_FOUND",
      "cards.1",
    ]),
    [withCard(idOf("oak 2-1-4")), "NOT_WRITABLE", "cards.1"],
    [withCard(idOf("elm 4-1-4")), "PRECONDITION_FAILED", "cards.1"],
    [{ notAfter: "2026-07-04T18:00:00Z" }, "INVALID", "notAfter"],
    [{ notBefore: "2026-07-06T00:00:00Z", notAfter: "2026-07-05T00:00:00Z" }, "INVALID", "notAfter"],
    [{ version: "9.1" }, "INVALID", "version"],
    [{ canaries: -1 }, "INVALID", "canaries"],
    [{ systemsAtOnce: 0 }, "INVALID", "systemsAtOnce"],
    [{ soakSeconds: 86_401 }, "INVALID", "soakSeconds"],
    [{ idempotencyKey: " " }, "INVALID", "idempotencyKey"],
    [{ reason: "x".repeat(1001) }, "INVALID", "reason"],
  ]) {
    const { data, errors } = await rig.ask(["elm 2-1-4"], input);
    expect({ input, errors, ...data.startRollout }).toMatchObject({
      errors: undefined,
      rollout: null,
      userErrors: [{ code, field: field.split(".") }],
    });
  }
  expect((await rig.data(ROLLOUTS)).rollouts.nodes).toEqual([]);
  expect((await rig.start(["elm 2-1-4"])).state).toBe("RUNNING");
});

test("a system that does not answer is an error, and nothing is started", async () => {
  const rig = await startRolling({ names: ["elm"] });
  rig.agent.down = true;
  expect(codesOf(await rig.ask(["elm 2-1-4"]))).toEqual(["DEVICE_UNREACHABLE"]);
  expect((await rig.data(ROLLOUTS)).rollouts.nodes).toEqual([]);
});

test("a key starts one rollout, however often and however late it is repeated", async () => {
  const rig = await startRolling();
  const input = { soakSeconds: 0, notAfter: "2026-07-04T18:06:00Z" };
  const [first, ...others] = await Promise.all([1, 2, 3].map(() => rig.start(["elm 2-1-4"], input)));
  expect(others.map(({ id }) => id)).toEqual([first.id, first.id]);
  await rig.runTo(first, "FINISHED");
  await rig.runFor(120, 10_000);
  expect(await rig.start(["elm 2-1-4"], input)).toMatchObject({ id: first.id, state: "FINISHED" });
  expect((await rig.ask(["elm 2-1-5"], input)).data.startRollout.userErrors).toMatchObject([{ code: "KEY_REUSED" }]);
  expect(rig.activations()).toEqual(["elm 2-1-4"]);
});

describeWithRedis("with Redis and no database", () => {
  test("rollouts are not supported, and the error names the key", async () => {
    const gateway = await (await startCluster()).startGateway();
    const rollouts = rolloutsAt(gateway);
    for (const { errors } of [
      await rollouts.ask(["elm 2-1-4"]),
      await rollouts.control("cancel", { id: "x" }),
      await gateway.query(ROLLOUTS),
    ]) {
      expect(errors).toMatchObject([
        { message: expect.stringContaining("`database`"), extensions: { code: "NOT_SUPPORTED" } },
      ]);
    }
    expect((await gateway.data("{ alarms { totalCount } }")).alarms.totalCount).toBe(5);
  });
});
