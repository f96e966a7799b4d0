import { mutate, mutations, schema, startWritableRig } from "../changes/mutations.ts";
import { codesOf } from "../support/rig.ts";
import { auth } from "../umc1000/reads/fleet/network.ts";

const VIEWER = "{ viewer { name role mutations } }";

test("each caller is told its own name and role, however often another has asked", async () => {
  const rig = await startWritableRig({ auth: { ...auth, anonymous: "viewer" } });
  for (let n = 0; n < 3; n++)
    expect((await rig.data(VIEWER)).viewer).toEqual({ name: null, role: "VIEWER", mutations: [] });
  const { viewer } = await rig.data(VIEWER, { token: "root-token" });
  expect(viewer).toEqual({ name: "root", role: "ADMIN", mutations: Object.keys(schema.getMutationType().getFields()) });
});

test("an operator's mutations are those that it is not forbidden", async () => {
  const rig = await startWritableRig({ role: "operator" });
  const { viewer } = await rig.data(VIEWER);
  expect(viewer.mutations).toEqual(expect.arrayContaining(["startRollout", "cancelRollout", "acknowledgeAlarm"]));
  for (const [kind, { input }] of Object.entries(mutations)) {
    const isForbidden = codesOf(await mutate(rig, kind, { ...input, dryRun: true }))?.includes("FORBIDDEN") ?? false;
    expect([kind, viewer.mutations.includes(kind)]).toEqual([kind, !isForbidden]);
  }
});
