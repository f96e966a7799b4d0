import { mutate, mutations, schema, startWritableRig } from "../changes/mutations.ts";
import { codesOf } from "../support/rig.ts";
import { subscribeBySse } from "../support/subscriber.ts";

const roles = ["viewer", "operator", "admin"];
const may = (role, least) => roles.indexOf(role) >= roles.indexOf(least);
const scopes = { all: undefined, elm: ["elm"], oak: ["oak"] };
const callers = roles.flatMap((role) =>
  Object.entries(scopes).map(([scope, devices]) => ({
    name: `${role}-${scope}`,
    token: `token-${role}-${scope}`,
    role,
    ...(devices && { devices }),
  })),
);
const auth = { tokens: [...callers, { name: "owner", token: "owner", role: "admin" }] };
const startGuardedRig = (settings = {}) => startWritableRig({ auth, ...settings, systems: { oak: {} } });

/** For each root query: what asks about elm, whether an answer shows it, and the least role that may. */
const listsElm = ({ nodes }) => nodes.some(({ name }) => name === "elm");
const queries = {
  system: { ask: 'system(name: "elm") { name terminals { name } }' },
  device: { ask: 'device(name: "elm") { name description }' },
  systems: { ask: "systems { nodes { name } }", shows: listsElm },
  devices: { ask: "devices { nodes { name } }", shows: listsElm },
  alarms: {
    ask: 'alarms(where: { systems: ["elm"] }) { totalCount }',
    shows: ({ totalCount }) => totalCount > 0,
  },
  plugins: {
    ask: 'plugins(where: { systems: ["elm"] }) { totalCount }',
    shows: ({ totalCount }) => totalCount > 0,
  },
  operations: { ask: "operations { nodes { name: deviceName } }", shows: listsElm, role: "operator" },
  auditTrail: { ask: "auditTrail { nodes { name: deviceName } }", shows: listsElm, role: "operator" },
  // Keys are each caller's own, so nobody else finds the owner's.
  operation: { ask: 'operation(idempotencyKey: "k1") { id }', nobody: true },
};

/** One of each type of node, by its path from elm. */
const nodes = {
  System: "id",
  Device: "device { id }",
  Terminal: "terminal(number: 2) { id }",
  Shelf: "terminal(number: 2) { shelf(number: 1) { id } }",
  Plugin: "plugin(terminal: 2, shelf: 1, slot: 4) { id }",
  Span: "spans { id }",
  Alarm: "alarms { nodes { id } }",
};
const firstId = (found) => found.id ?? firstId(Object.values(found)[0]);

test("the tables here have every root query and every type of node", () => {
  // These need a system with a past, so the tests of the history have their rows.
  const ofHistory = ["eventHistory", "alarmHistory", "worstLines"];
  const withOwnTests = ["rollouts", "viewer", "keepsHistory", "node"];
  expect([...Object.keys(queries), ...ofHistory, ...withOwnTests].sort()).toEqual(
    Object.keys(schema.getQueryType().getFields()).sort(),
  );
  const types = schema.getPossibleTypes(schema.getType("Node")).map(({ name }) => name);
  expect([...Object.keys(nodes), "Operation", "AlarmRecord", "Rollout"].sort()).toEqual(types.sort());
});

describe.each(callers)("$name", ({ token, role, devices }) => {
  const seesElm = devices?.includes("elm") ?? true;

  async function ownersRig() {
    const rig = await startGuardedRig();
    const { operation } = await mutate(rig, "clearAgentCache", {}, { token: "owner" });
    return { ...rig, operation };
  }

  test("gets what it may from each root query", async () => {
    const rig = await ownersRig();
    const before = rig.agent.count;
    for (const [field, { ask, shows = Boolean, role: least = "viewer", nobody }] of Object.entries(queries)) {
      const result = await rig.query(`{ ${ask} }`, { token });
      const got = codesOf(result) ?? shows(result.data[field]);
      expect([field, got]).toEqual([field, may(role, least) ? seesElm && !nobody : ["FORBIDDEN"]]);
    }
    expect(rig.agent.count > before).toBe(seesElm);
  });

  test("gets what it may through node", async () => {
    const rig = await ownersRig();
    const ids = { Operation: rig.operation.id };
    for (const [type, path] of Object.entries(nodes)) {
      ids[type] = firstId((await rig.data(`{ system(name: "elm") { ${path} } }`, { token: "owner" })).system);
    }
    for (const [type, id] of Object.entries(ids)) {
      const result = await rig.query(`{ node(id: "${id}") { __typename } }`, { token });
      const allowed = type !== "Operation" || may(role, "operator");
      const expected = !seesElm ? null : allowed ? { __typename: type } : ["FORBIDDEN"];
      expect([type, codesOf(result) ?? result.data.node]).toEqual([type, expected]);
    }
  });

  test("may make the changes of its role, to its own devices", async () => {
    const secret = { table: "USER_SECURITY", index: "011701", data: "0117aa" };
    const rows = [
      ...Object.entries(mutations),
      ["setProvisioningRecord", { input: secret, role: "admin" }],
      ["deleteProvisioningRecord", { input: { ...secret, data: undefined }, role: "admin" }],
    ];
    const usual = await startGuardedRig();
    for (const [kind, { input, role: least = "operator", settings }] of rows) {
      const rig = settings ? await startGuardedRig(settings) : usual;
      const before = rig.agent.count;
      const result = await mutate(rig, kind, { ...input, dryRun: true }, { token });
      const expected = !may(role, least) ? "FORBIDDEN" : seesElm ? "PLANNED" : "NOT_FOUND";
      expect([kind, codesOf(result)?.[0] ?? result.operation?.outcome ?? result.userErrors[0].code]).toEqual([
        kind,
        expected,
      ]);
      expect(rig.agent.count > before).toBe(expected === "PLANNED");
    }
  });

  if (seesElm) {
    test("sees credentials only as an admin, even after an admin has read them", async () => {
      const rig = await startGuardedRig();
      for (const field of [
        "provisioning(table: USER_SECURITY) { totalCount }",
        "snmpSettings { community }",
        'genericRecord(specifier: 48, key: "0101")',
      ]) {
        const ask = `{ system(name: "elm") { ${field} } }`;
        await rig.data(ask, { token: "owner" });
        expect(codesOf(await rig.query(ask, { token }))).toEqual(role === "admin" ? undefined : ["FORBIDDEN"]);
      }
    });
  }
});

test("a device out of scope is refused in the same words as one that does not exist", async () => {
  const rig = await startGuardedRig();
  const refusal = async (device) =>
    JSON.stringify((await mutate(rig, "clearAgentCache", {}, { token: "token-admin-oak", device })).userErrors);
  expect((await refusal("elm")).replace("elm", "ash")).toBe(await refusal("ash"));
});

test("two callers may use one key", async () => {
  const rig = await startGuardedRig();
  const [first, second] = [
    await mutate(rig, "clearAgentCache", {}, { token: "owner" }),
    await mutate(rig, "clearAgentCache", {}, { token: "token-operator-elm" }),
  ];
  expect([first.operation.actor, second.operation.actor]).toEqual(["owner", "operator-elm"]);
  expect(rig.simulator.changes).toHaveLength(2);
});

test("only an admin reads what an internal message and its reply held, by any path", async () => {
  const rig = await startGuardedRig();
  const fields = "request { oid value } response";
  const finished = `subscription { events { ... on OperationFinished { operation { ${fields} } } } }`;
  const subscriber = await subscribeBySse(rig.url, finished, { token: "token-operator-all" });
  const { id, request, response } = (await mutate(rig, "sendInternalMessage", undefined, { token: "owner" })).operation;
  expect([request[0].oid, response.length]).toEqual([expect.stringContaining(".222.173.190"), 1]);
  const seenBy = async (token) => {
    const ask = `{ operations { nodes { ${fields} } } node(id: "${id}") { ... on Operation { ${fields} } } }`;
    const { operations, node } = await rig.data(ask, { token });
    return [...operations.nodes, node];
  };

  const withheld = {
    request: [{ oid: expect.stringMatching(/\.5\.1\.1\.3\.\d+$/), value: "(withheld)" }],
    response: [],
  };
  expect(await seenBy("token-operator-all")).toEqual([withheld, withheld]);
  expect(await subscriber.got(1)).toEqual([{ operation: withheld }]);
  expect(await seenBy("token-admin-all")).toEqual(Array(2).fill({ request, response }));
});
