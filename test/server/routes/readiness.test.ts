import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { mutate, startWritableRig } from "../../changes/mutations.ts";
import { readiness } from "../../cluster/cluster.ts";
import { scratchFolder } from "../../support/clean-up.ts";
import { startRig } from "../../support/rig.ts";
import { until } from "../../support/until.ts";

test("/readyz needs no token, and says nothing of devices", async () => {
  const rig = await startRig({
    auth: { tokens: [{ name: "noc", token: "a-token-that-is-long-enough", role: "admin" }] },
  });
  const ready = {
    code: 200,
    status: "ready",
    reads: true,
    changes: true,
    store: { kind: "journal", available: true },
    database: { engine: "sqlite", available: true },
  };
  expect([await readiness(rig), await readiness(rig, "?changes")]).toEqual([ready, ready]);
  expect(rig.agent.count).toBe(0);
});

test("a database that cannot be written leaves the gateway degraded", async () => {
  const file = join(scratchFolder(), "file");
  writeFileSync(file, "");
  const rig = await startWritableRig({ stateDir: join(file, "state") });
  expect(await readiness(rig)).toMatchObject({ code: 200, status: "degraded", reads: true, changes: false });
  expect((await readiness(rig, "?changes")).code).toBe(503);
});

test("a gateway that is stopping is not ready", async () => {
  const rig = await startWritableRig();
  let held = false;
  rig.agent.onSilence = undefined;
  rig.agent.fault = ({ type }) => (type === "set" ? ((held = true), { delayMs: 1 }) : undefined);
  const change = mutate(rig, "updateTerminal");
  await until(() => held);
  const closed = rig.gateway.close();
  expect(await readiness(rig)).toMatchObject({ code: 503, status: "stopping", changes: false });
  rig.clock.advance(1);
  expect((await change).operation.outcome).toBe("APPLIED");
  await closed;
});
