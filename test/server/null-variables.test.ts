import { startWritableRig } from "../changes/mutations.ts";
import { codesOf, startRig } from "../support/rig.ts";
import { subscribeBySse, subscribeByWebSocket } from "../support/subscriber.ts";
import { until } from "../support/until.ts";

const NULL = { variables: { s: null } };
const ifTable = (selection) => `device(name: "elm") { ifMib { ifTable { ${selection} } } }`;
const rename = (selection, key = "k") =>
  `${key}: updateTerminal(input: { system: "elm", idempotencyKey: "${key}", terminal: 2, name: "${key}" }) { ${selection} }`;

test.each([
  ["a column", `{ ${ifTable("nodes { ifDescr @skip(if: $s) }")} }`],
  ["a table's nodes", `{ ${ifTable("nodes @include(if: $s) { ifDescr }")} }`],
  ["an inline fragment", `{ ${ifTable("edges { node { ... @skip(if: $s) { ifDescr } } }")} }`],
  ["a spread", `{ ${ifTable("nodes { ...F @skip(if: $s) }")} } fragment F on IfMib_IfEntry { ifDescr }`],
  ["a fragment's field", `{ ...F } fragment F on Query { ${ifTable("nodes { ifDescr @skip(if: $s) }")} }`],
  ["each card of a list", `{ system(name: "elm") { plugins { nodes { type { name @skip(if: $s) } } } } }`],
])("a null condition on %s is one error, and costs the device nothing", async (_, body) => {
  const rig = await startRig();
  const query = `query ($s: Boolean = false) ${body}`;
  expect(codesOf(await rig.query(query, NULL))).toEqual(["BAD_USER_INPUT"]);
  expect([rig.agent.count, rig.logs]).toEqual([0, []]);
  await rig.data(query);
});

test.each([
  ["Boolean = false", rename("operation { outcome @skip(if: $s) }")],
  ["Boolean = false", rename("operation { request { ... @include(if: $s) { oid } } }")],
  ["Boolean = false", rename("... on ChangePayload { operation { outcome @skip(if: $s) } }")],
  ["Int = 1", rename("terminal { shelf(number: $s) { number } }")],
  ["Severity = MAJOR", rename("terminal { system { alarms(where: { severities: [$s] }) { totalCount } } }")],
  [
    "Int = 2",
    `${rename("__typename")} updateTerminal(input: { system: "elm", idempotencyKey: "b", terminal: $s, name: "b" }) { __typename }`,
  ],
])("a mutation with a null for ($s: %s) is refused before anything is sent: %#", async (type, selection) => {
  const rig = await startWritableRig();
  const query = `mutation ($s: ${type}) { ${selection} }`;
  const result = await rig.query(query, NULL);
  expect(rig.agent.count).toBe(0);
  expect(result).toMatchObject({ data: null, errors: [{ extensions: { code: "BAD_USER_INPUT" } }] });
  expect(result.errors[0].message).toContain("$s");
  await rig.data(query);
  expect(rig.simulator.changes).not.toEqual([]);
});

test("so is one over a WebSocket, with the null inside a named fragment", async () => {
  const rig = await startWritableRig();
  const query = `mutation ($s: Boolean = false) { ${rename("operation { ...F }")} }
    fragment F on Operation { outcome @skip(if: $s) }`;
  const answer = await subscribeByWebSocket(rig.url, query, NULL);
  expect((await answer.failure()).extensions.code).toBe("BAD_USER_INPUT");
  expect(rig.agent.count).toBe(0);
});

test.each([
  ["first", -1],
  ["after", '"x"'],
])("so is one that asks for a page with %s: %s", async (name, value) => {
  const rig = await startWritableRig();
  const result = await rig.query(
    `mutation { ${rename(`terminal { system { plugins(${name}: ${value}) { totalCount } } }`)} }`,
  );
  expect(result.errors).toMatchObject([{ extensions: { code: "BAD_USER_INPUT", field: [name] } }]);
  expect(rig.agent.count).toBe(0);
});

test("an argument that only its own field can judge does not hide the operation", async () => {
  const rig = await startWritableRig();
  const { endCursor } = (await rig.data("{ devices { pageInfo { endCursor } } }")).devices.pageInfo;
  const selection = `operation { outcome } terminal { system { plugins(after: "${endCursor}") { totalCount } } }`;
  const result = await rig.query(`mutation { ${rename(selection)} }`);
  expect([codesOf(result), result.data.k.operation]).toEqual([["BAD_USER_INPUT"], { outcome: "APPLIED" }]);
  expect(rig.simulator.changes).toHaveLength(1);
});

test("a null does no harm where it is allowed, is skipped, or belongs to another operation", async () => {
  const rig = await startWritableRig();
  const selection = `operation { outcome } terminal { system { alarms(first: $n) { totalCount } } }
    terminal @skip(if: true) { shelf(number: $n) { number @skip(if: $s) } } ...F @include(if: false)`;
  const query = `mutation A($n: Int = 1, $s: Boolean = true) { ${rename(selection)} }
    fragment F on ChangePayload { operation { id @skip(if: $s) } }
    query B($s: Boolean = true) { __typename @skip(if: $s) }`;
  const answer = await subscribeByWebSocket(rig.url, query, { operationName: "A", variables: { n: null, s: null } });
  await until(() => answer.ended);
  expect([answer.errors, rig.simulator.changes.length]).toEqual([[], 1]);
});

test("in a query, a null argument costs only its own field", async () => {
  const query = `query ($s: Int = 1) { system(name: "elm") { name terminal(number: $s) { number } } }`;
  const result = await (await startRig()).query(query, NULL);
  expect([codesOf(result), result.data]).toEqual([["BAD_USER_INPUT"], { system: { name: "elm", terminal: null } }]);
});

describe.each([
  ["server-sent events", subscribeBySse],
  ["graphql-ws", subscribeByWebSocket],
])("a subscription over %s", (_, subscribeTo) => {
  test.each([
    "($s: Boolean = false) { events { device { name @skip(if: $s) } } }",
    "($s: EventKind = ALARM_RAISED) { events(kinds: [$s]) { cursor } }",
  ])("is refused at once for a null in %s", async (rest) => {
    const rig = await startRig();
    const subscriber = await subscribeTo(rig.url, `subscription ${rest}`, NULL);
    await until(() => subscriber.ended || rig.gateway.feed.subscribers > 0);
    expect([codesOf(subscriber), rig.logs]).toEqual([["BAD_USER_INPUT"], []]);
  });
});
