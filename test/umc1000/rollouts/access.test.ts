import { describeOnBothEngines } from "../../support/databases.ts";
import { codesOf } from "../../support/rig.ts";
import { subscribeBySse } from "../../support/subscriber.ts";
import { auth } from "../reads/fleet/network.ts";
import { NEW, ROLLOUT, rolloutsAt, startRolling, stepsOf } from "./rolling.ts";

const MIXED = ["ash 4-1-4", "ash 2-1-4", "elm 4-1-4", "elm 2-1-4"];
const FIELDS = `__typename device { name } ... on RolloutChanged { state message rollout { ${ROLLOUT} } }
  ... on RolloutStepChanged { step { systemName state operation { outcome } } }`;
const LIST = `query ($after: String) { rollouts(first: 1, after: $after) { pageInfo { hasNextPage endCursor } nodes { id } } }`;

async function listOf(rig, token) {
  const ids = [];
  for (let after, more = true; more;) {
    const { nodes, pageInfo } = (await rig.data(LIST, { token, variables: { after } })).rollouts;
    ids.push(...nodes.map(({ id }) => id));
    ({ endCursor: after, hasNextPage: more } = pageInfo);
  }
  return ids;
}

describeOnBothEngines("a scoped caller", (newDatabase) => {
  test("sees no rollout, step, count, reason for a halt or event of another's system", async () => {
    const rig = await startRolling({
      auth,
      token: "noc-token",
      system: { badImage: NEW },
      ...(await newDatabase()).settings,
    });
    const token = "partner-token";
    const partner = rolloutsAt(rig, token);
    const subscriber = await subscribeBySse(rig.url, `subscription { events { ${FIELDS} } }`, { token });
    const mixed = await rig.start(MIXED, { soakSeconds: 0 });
    await rig.runTo(mixed, "HALTED");
    const foreign = await rig.start(["ash 1-1-11"], { idempotencyKey: "foreign", notBefore: "2027-01-01T00:00:00Z" });

    expect([await listOf(rig, "noc-token"), await listOf(rig, token)]).toEqual([[foreign.id, mixed.id], [mixed.id]]);
    const seen = await partner.find(mixed);
    expect([stepsOf(seen), seen.steps.totalCount, await partner.find(foreign)]).toEqual([
      ["elm 4-1-4 PENDING", "elm 2-1-4 PENDING"],
      2,
      null,
    ]);
    const countsFor = async (token) => {
      const query = `{ node(id: "${mixed.id}") { ... on Rollout { stepCounts { pending failed done } } } }`;
      return (await rig.data(query, { token })).node.stepCounts;
    };
    expect([await countsFor(token), await countsFor("noc-token")]).toEqual([
      { pending: 2, failed: 0, done: 0 },
      { pending: 3, failed: 1, done: 0 },
    ]);
    expect((await rig.find(mixed)).message).toMatch(/^ash 4-1-4/);
    const history = (await rig.data(`{ eventHistory { nodes { ${FIELDS} } } }`, { token })).eventHistory.nodes;
    expect([history, await subscriber.got(2)].map((events) => events.map(({ state }) => state))).toEqual([
      ["HALTED", "RUNNING"],
      ["RUNNING", "HALTED"],
    ]);
    expect(JSON.stringify([seen, history, subscriber.results])).not.toMatch(/\bash\b/);

    const pageOf = async (token, after = undefined) => {
      const query = `query ($after: String) { node(id: "${mixed.id}") { ... on Rollout {
        steps(first: 1, after: $after) { pageInfo { endCursor } nodes { systemName location { label } state } } } } }`;
      return (await rig.data(query, { token, variables: { after } })).node;
    };
    expect(stepsOf(await pageOf(token, (await pageOf(token)).steps.pageInfo.endCursor))).toEqual(["elm 2-1-4 PENDING"]);
    expect(stepsOf(await pageOf(token, (await pageOf("noc-token")).steps.pageInfo.endCursor))).toEqual([]);

    expect(codesOf(await partner.control("cancel", mixed))).toEqual(["FORBIDDEN"]);
    expect((await partner.control("cancel", foreign)).data.result.userErrors).toMatchObject([{ code: "NOT_FOUND" }]);
    const [theirs, none] = await Promise.all(["ash 2-1-4", "yew 2-1-4"].map((card) => partner.ask([card])));
    expect([theirs, theirs.data.startRollout.userErrors[0].code]).toEqual([none, "NOT_FOUND"]);
  });
});

test("a viewer can neither start, stop, read nor hear of a rollout", async () => {
  const rig = await startRolling({ auth, token: "noc-token" });
  const token = "wall-token";
  const [viewer, subscriber] = [
    rolloutsAt(rig, token),
    await subscribeBySse(rig.url, "subscription { events { __typename } }", { token }),
  ];
  const rollout = await rig.start(["elm 2-1-4"], { soakSeconds: 0 });
  const results = [
    await viewer.ask(["elm 2-1-5"], { dryRun: true }),
    ...(await Promise.all(["pause", "resume", "cancel"].map((action) => viewer.control(action, rollout)))),
    await rig.query(LIST, { token }),
    await rig.query(`{ node(id: "${rollout.id}") { id } }`, { token }),
  ];
  expect(results.flatMap(codesOf)).toEqual(Array(6).fill("FORBIDDEN"));
  await rig.runTo(rollout, "FINISHED");
  const [{ id }] = (await rig.data("{ alarms { nodes { id } } }", { token })).alarms.nodes;
  await rig.data(`mutation { acknowledgeAlarm(input: { alarm: "${id}" }) { __typename } }`, { token: "noc-token" });
  const last = [{ __typename: "AlarmAcknowledged" }];
  expect(await subscriber.got(1)).toEqual(last);
  expect((await rig.data("{ eventHistory { nodes { __typename } } }", { token })).eventHistory.nodes).toEqual(last);
});
