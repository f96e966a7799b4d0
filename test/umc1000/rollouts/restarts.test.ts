import { SignJWT } from "jose";
import { scratchFolder } from "../../support/clean-up.ts";
import { describeOnBothEngines, querySqlite } from "../../support/databases.ts";
import { describeWithPostgres, startPostgres } from "../../support/postgres.ts";
import { startTestGateway } from "../../support/rig.ts";
import { auth } from "../reads/fleet/network.ts";
import { driving, rolloutsAt, startRolling, stepsOf } from "./rolling.ts";

const CARDS = ["elm 4-1-4", "elm 2-1-4", "ash 2-1-4"];
const ALL_DONE = CARDS.map((card) => `${card} DONE`);
const [noc, ...others] = auth.tokens;
const ROOT = "root-token";

/** Stops the gateway while the first card restarts, and starts another with these settings changed. */
async function restartedWith(changed, { token = noc.token, ...settings } = {}, meanwhile = (_) => {}) {
  const rig = await startRolling({ auth, token, stateDir: scratchFolder(), ...settings });
  const rollout = await rig.start(CARDS, { soakSeconds: 2 });
  await rig.runUntil(() => rig.activations().length === 1);
  await rig.gateway.close();
  meanwhile(rig);
  const next = await startTestGateway({ ...rig.settings, ...(await changed(rig.settings)) }, { clock: rig.clock });
  return { rig, rollout, next: { ...next, ...rolloutsAt(next, ROOT), ...driving(next) } };
}

describeOnBothEngines("a rollout", (newDatabase) => {
  test("goes on after a restart, and still knows which alarms stood before its card was activated", async () => {
    const raise = ({ simulators }) => simulators.elm.system.raiseAlarm({ location: { terminal: 4 }, number: 21 });
    const { rig, rollout, next } = await restartedWith(() => ({}), (await newDatabase()).settings, raise);
    await next.runTo(rollout, "HALTED");
    expect((await next.find(rollout)).message).toContain("A new critical alarm");
    await next.order("resume", rollout);
    await next.runTo(rollout, "FINISHED");
    expect(stepsOf(await next.find(rollout))).toEqual([`${CARDS[0]} FAILED`, ...ALL_DONE.slice(1)]);
    expect(rig.activations().sort()).toEqual(CARDS.toSorted());
    expect([...rig.logs, ...next.logs].filter(({ level }) => level >= 50)).toEqual([]);
  });

  test("is kept for retentionDays after its end, and for as long as it has not ended", async () => {
    const { settings, query } = await newDatabase();
    const rig = await startRolling({ ...settings, retentionDays: 1 });
    const later = { notBefore: "2030-01-01T00:00:00Z" };
    const [ended, waiting] = [
      await rig.start(CARDS, later),
      await rig.start(CARDS, { ...later, idempotencyKey: "other" }),
    ];
    await rig.order("cancel", ended);
    await rig.runFor(80_000, 20_000_000);
    expect(await rig.find(ended)).not.toBeNull();
    await rig.runUntil(async () => (await rig.find(ended)) === null, 3_600_000);
    expect([(await rig.find(waiting)).state, (await query("select * from rollout_steps")).length]).toEqual([
      "WAITING",
      3,
    ]);
  });
});

test.each([
  ["is gone", () => ({ auth: { tokens: others } }), "noc, in whose name"],
  ["is a viewer's", () => ({ auth: { tokens: [{ ...noc, role: "viewer" }, ...others] } }), "noc, in whose name"],
  ["has lost a system", () => ({ auth: { tokens: [{ ...noc, devices: ["elm"] }, ...others] } }), "noc, in whose name"],
  [
    "meets a system that is no longer writable",
    ({ devices }) => ({ devices: devices.map((one) => ({ ...one, writable: one.name === "ash" })) }),
    "writable: true",
  ],
])(
  "it halts when the token that started it %s, once it has seen its running step through",
  async (_, changed, reason) => {
    const { rig, rollout, next } = await restartedWith(changed);
    await next.runTo(rollout, "HALTED");
    await next.order("resume", rollout);
    await next.runTo(rollout, "HALTED");
    const halted = await next.find(rollout);
    expect([halted.message, stepsOf(halted)[0], rig.activations()]).toEqual([
      expect.stringContaining(reason),
      ALL_DONE[0],
      [CARDS[0]],
    ]);
  },
);

test("it goes on through a reload, and halts at one that revokes its token", async () => {
  const rig = await startRolling({ auth, token: noc.token });
  const rollout = await rig.start(CARDS, { soakSeconds: 2, systemsAtOnce: 1 });
  await rig.runUntil(() => rig.activations().length === 1);
  await rig.reload({ devices: rig.settings.devices.map((one) => ({ ...one, retries: 1 })) });
  await rig.runUntil(() => rig.activations().length === 2);
  await rig.reload({ auth: { tokens: others } });
  const root = { ...rig, ...rolloutsAt(rig, ROOT), ...driving(rig) };
  await root.runTo(rollout, "HALTED");
  expect((await root.find(rollout)).message).toContain("noc, in whose name");
  expect(rig.activations()).toEqual(CARDS.slice(0, 2));
});

test("it goes on when its token has a new secret, and when its JWT has run out", async () => {
  const rotated = await restartedWith(() => ({ auth: { tokens: [{ ...noc, token: "new-token" }, ...others] } }));
  await rotated.next.runTo(rotated.rollout, "FINISHED");
  expect(stepsOf(await rotated.next.find(rotated.rollout))).toEqual(ALL_DONE);

  const secret = "a secret that is long enough to sign with";
  const claims = { sub: "shift", role: "operator", exp: Date.parse("2026-07-04T18:06:00Z") / 1000 };
  const token = await new SignJWT(claims).setProtectedHeader({ alg: "HS256" }).sign(Buffer.from(secret));
  const { rollout, next } = await restartedWith(
    () => ({}),
    { token, auth: { ...auth, jwt: { secret } } },
    ({ clock }) => clock.advance(120_000),
  );
  await next.runTo(rollout, "FINISHED");
  expect([stepsOf(await next.find(rollout)), (await next.find(rollout)).actor]).toEqual([ALL_DONE, "shift"]);
});

test("a database of version 1 is migrated, and keeps what it has", async () => {
  const rig = await startRolling({ stateDir: scratchFolder() });
  await rig.data(
    `mutation { updateTerminal(input: { system: "elm", idempotencyKey: "a", terminal: 2, name: "New" }) { __typename } }`,
  );
  await rig.gateway.close();
  toVersion1(rig.settings.stateDir);
  const next = await startTestGateway(rig.settings, { clock: rig.clock });
  expect((await next.data(`{ operation(idempotencyKey: "a") { outcome } }`)).operation).toEqual({ outcome: "APPLIED" });
  expect((await rolloutsAt(next).start(CARDS)).state).toBe("RUNNING");
});

function toVersion1(stateDir) {
  for (const table of ["rollout_steps", "rollouts", "webhooks"]) querySqlite(stateDir, `drop table ${table}`);
  querySqlite(stateDir, "delete from migrations where version > 1");
}

describeWithPostgres("when database is added", () => {
  const toPostgres = async () => ({ database: (await startPostgres()).settings });

  test("a rollout comes along, and goes on", async () => {
    const { rig, rollout, next } = await restartedWith(toPostgres);
    await next.runTo(rollout, "FINISHED");
    expect([stepsOf(await next.find(rollout)), rig.activations().length]).toEqual([ALL_DONE, 3]);
  });

  test("an embedded database from before there were rollouts is imported", async () => {
    const { next } = await restartedWith(toPostgres, {}, ({ settings }) => toVersion1(settings.stateDir));
    expect(await next.data("{ rollouts { nodes { id } } auditTrail { nodes { kind } } }", { token: ROOT })).toEqual({
      rollouts: { nodes: [] },
      auditTrail: { nodes: [{ kind: "activateSoftware" }] },
    });
  });
});
