import { getIntrospectionQuery } from "graphql";
import { createClient } from "graphql-ws";
import WebSocket from "ws";
import { afterTest } from "../support/clean-up.ts";
import { startCommand, writeConfig } from "../support/process.ts";
import { clientOf, codesOf, startRig } from "../support/rig.ts";
import { hostile, outOfBounds, repeat, within } from "./hostile.ts";

const limitsOf = (result) => result.errors?.map(({ extensions }) => `${extensions.code} ${extensions.limit}`);

test("each input past a limit is refused by name under a 512 MB heap, and the next request is served", async () => {
  const rig = await startRig({ systems: { elm: { terminals: 33, shelves: 8, full: true } } });
  const devices = rig.settings.devices.map((device) => ({ ...device, timeoutMs: 60_000, trustMs: 600_000 }));
  const config = writeConfig({ listen: { port: 0 }, auth: { anonymous: "operator" }, federation: true, devices });
  const gateway = clientOf(
    (await startCommand(["serve", "--config", config], { NODE_OPTIONS: "--max-old-space-size=512" })).url,
  );
  for (const [what, limit, query, options] of hostile) {
    expect([what, limitsOf(await gateway.query(query, options))]).toEqual([what, [`LIMIT_EXCEEDED ${limit}`]]);
    expect(await gateway.data("{ systems { totalCount } }")).toEqual({ systems: { totalCount: 1 } });
  }
});

test("each input past a fixed bound is told the bound, and no device is asked", async () => {
  const rig = await startRig({ federation: true, systems: { elm: { device: { writable: true } } } });
  for (const [what, words, query, options] of outOfBounds) {
    const { result, roundTrips } = await rig.counting(() => rig.query(query, options));
    expect([what, JSON.stringify(result), roundTrips]).toEqual([what, expect.stringContaining(words), 0]);
  }
});

test("a document at a limit passes, and one step more does not", async () => {
  const rig = await startRig();
  const deep = (levels) =>
    `{ system(name: "elm") { ${repeat(levels - 2, (at) => `${at % 2 ? "system" : "device"} {`)} name ${"}".repeat(levels)}`;
  const aliased = (count) => `{ ${repeat(count, (at) => `a${at}: __typename`)} }`;
  await rig.data(deep(15));
  await rig.data(aliased(500));
  expect(limitsOf(await rig.query(deep(16)))).toEqual(["LIMIT_EXCEEDED depth"]);
  expect(limitsOf(await rig.query(aliased(501)))).toEqual(["LIMIT_EXCEEDED aliases"]);
});

test("objects are counted exactly, and the limit can be set", async () => {
  const rig = await startRig({ limits: { objects: 7 } });
  await rig.data(within("terminals { number }"));
  expect(await rig.query(within("device { name } terminals { number }"))).toMatchObject({
    data: null,
    errors: [{ message: "The response would have more than 7 objects (limits.objects)" }],
  });
});

test("a response with too many failed fields is refused whole", async () => {
  const rig = await startRig({ limits: { errors: 6 } });
  await rig.data(within("terminals { number }"));
  rig.agent.down = true;
  const ask = (fields) => rig.query(within(`terminals { ${fields} }`), { headers: { "cache-control": "max-age=600" } });
  expect(codesOf(await ask("name"))).toEqual(Array(6).fill("DEVICE_UNREACHABLE"));
  expect(limitsOf(await ask("name baudRate"))).toEqual(["LIMIT_EXCEEDED errors"]);
});

test("introspection may be as large as the schema makes it, but lends that room to nothing else", async () => {
  const rig = await startRig({ limits: { objects: 100, fields: 100 } });
  const { __schema } = await rig.data(getIntrospectionQuery({ inputValueDeprecation: true }));
  expect(__schema.types.length).toBeGreaterThan(100);
  const beside = "{ __schema { types { name } } systems { totalCount } }";
  const multiplied = `{ __schema { ${repeat(20, (at) => `t${at}: types { fields { type { name } } }`)} } }`;
  for (const query of [beside, multiplied]) expect(codesOf(await rig.query(query))).toEqual(["LIMIT_EXCEEDED"]);
});

test("an ordinary front end meets no limit", async () => {
  const rig = await startRig();
  await rig.data(getIntrospectionQuery({ specifiedByUrl: true, inputValueDeprecation: true, schemaDescription: true }));
  // As Relay and Apollo write them: many fragments on one object, each with the same few fields.
  const fragments = repeat(
    60,
    (at) => `fragment Card${at} on Plugin { id __typename slot type { __typename code name } terminal { id name } }`,
  );
  const list = `plugins(first: 50) { edges { cursor node { id ${repeat(60, (at) => `...Card${at}`)} } } pageInfo { endCursor } }`;
  expect((await rig.data(`${within(list)} ${fragments}`)).system.plugins.edges).toHaveLength(50);
});

test("a caller past its rate is refused until the next second, and others are not", async () => {
  const tokens = ["a", "b"].map((name) => ({ name, token: name, role: "viewer" }));
  const rig = await startRig({ auth: { tokens }, limits: { requestsPerSecond: 2 } });
  const ask = (token) => rig.query("{ __typename }", { token });
  const results = [await ask("a"), await ask("a"), await ask("a"), await ask("b")];
  expect(results.map(({ status }) => status)).toEqual([200, 200, 429, 200]);
  expect(limitsOf(results[2])).toEqual(["LIMIT_EXCEEDED requestsPerSecond"]);
  rig.clock.advance(1000);
  expect((await ask("a")).status).toBe(200);
});

test("a walk past its limit of rows is an error, not a short list", async () => {
  const rig = await startRig({ systems: { elm: { firmware: { commandTable: false } } }, limits: { walkRows: 10 } });
  expect(limitsOf(await rig.query(within("plugins { totalCount }")))).toEqual(["LIMIT_EXCEEDED walkRows"]);
});

test("the limits hold on a WebSocket too", async () => {
  const auth = { tokens: [{ name: "a", token: "a", role: "viewer" }] };
  const rig = await startRig({ auth, limits: { depth: 3, objects: 3, requestsPerSecond: 2 } });
  const client = createClient({
    url: rig.url.replace("http", "ws"),
    webSocketImpl: WebSocket,
    connectionParams: { authorization: "Bearer a" },
    lazy: false,
  });
  afterTest(() => client.dispose());
  const ask = (query) =>
    client
      .iterate({ query })
      .next()
      .then(
        ({ value }) => value,
        (errors) => ({ errors }),
      );
  expect(limitsOf(await ask(within("device { system { name } }")))).toEqual(["LIMIT_EXCEEDED depth"]);
  expect(limitsOf(await ask(within("terminals { number }")))).toEqual(["LIMIT_EXCEEDED objects"]);
  expect(limitsOf(await ask("{ __typename }"))).toEqual(["LIMIT_EXCEEDED requestsPerSecond"]);
});

test("the values in variables count as tokens, however deep they lie", async () => {
  const rig = await startRig({ limits: { tokens: 100 } });
  const search = `query ($where: PluginFilter) ${within("plugins(where: $where) { totalCount }")}`;
  const events = "subscription ($kinds: [EventKind!]) { events(kinds: $kinds) { __typename } }";
  const codes = (count) => ({ variables: { where: { typeCodes: Array(count).fill(1) } } });
  await rig.data(search, codes(98));
  const refused = await rig.query(search, codes(99));
  expect([refused.status, limitsOf(refused)]).toEqual([400, ["LIMIT_EXCEEDED tokens"]]);
  expect(limitsOf(await rig.query(events, { variables: { kinds: Array(100).fill("?") } }))).toEqual([
    "LIMIT_EXCEEDED tokens",
  ]);
});

test("long arguments count as fields, since they are read again for each object", async () => {
  const rig = await startRig({ limits: { fields: 500 } });
  const search = (codes) =>
    within(`terminals { system { plugins(where: { typeCodes: [${repeat(codes, String)}] }) { totalCount } } }`);
  await rig.data(search(20));
  expect(limitsOf(await rig.query(search(200)))).toEqual(["LIMIT_EXCEEDED fields"]);
  const byVariable = `query ($codes: [Int!]) ${search(0).replace("[]", "$codes")}`;
  const codes = (count) => ({ variables: { codes: Array(count).fill(1) } });
  await rig.data(byVariable, codes(20));
  expect(limitsOf(await rig.query(byVariable, codes(200)))).toEqual(["LIMIT_EXCEEDED fields"]);
});

test("long arguments of the root's fields count too, and no mutation of such a request runs", async () => {
  const rig = await startRig({ systems: { elm: { device: { writable: true } } }, limits: { fields: 500 } });
  const variables = { text: "a".repeat(450) };
  const search = (count) => repeat(count, (at) => `a${at}: devices(names: [$text]) { totalCount }`);
  const change = (at) =>
    `a${at}: activateAco(input: { system: "elm", idempotencyKey: "${at}", type: STANDARD, reason: $text }) { __typename }`;
  await rig.data(`query ($text: String!) { ${search(2)} }`, { variables });
  const headers = { accept: "multipart/mixed, application/json" };
  const results = [
    await rig.query(`query ($text: String!) { ${search(10)} }`, { variables }),
    await rig.query(`query ($text: String!) { ... @defer { ${search(10)} } }`, { variables, headers }),
    await rig.query(`mutation ($text: String!) { ${repeat(10, change)} }`, { variables }),
  ];
  expect(results.map(limitsOf)).toEqual(Array(3).fill(["LIMIT_EXCEEDED fields"]));
  expect(rig.simulator.changes).toEqual([]);
});

test.each([
  ["the cards that a filter asks", `plugins(where: { serialNumber: "none" }) { totalCount }`],
  ["fields that cannot be null", `device { ${repeat(30, (at) => `a${at}: reachable`)} }`],
])("%s count as waiting fields", async (_, fields) => {
  const rig = await startRig({ limits: { waitingFields: 20 } });
  expect(limitsOf(await rig.query(within(fields)))).toEqual(["LIMIT_EXCEEDED waitingFields"]);
});

test.each([
  "plugins { totalCount }",
  "plugins(first: 0, where: { terminal: 2, shelf: 1 }) { totalCount }",
  "alarms { totalCount }",
  "alarms(first: 0, where: { severities: [MAJOR] }) { totalCount }",
  "terminals { alarms { id } }",
  "spans { kind }",
  "links { upstream { number } }",
  "thresholdCrossings { totalCount }",
])("the rows that go into %s count, though the response does not have them", async (field) => {
  const rig = await startRig({ limits: { listRows: 200 } });
  rig.system.crossThreshold();
  await rig.data(within(field));
  expect(limitsOf(await rig.query(within(repeat(201, (at) => `a${at}: ${field}`))))).toEqual([
    "LIMIT_EXCEEDED listRows",
  ]);
});

test("a response that is refused while some of its fields still wait does not end the process", async () => {
  const rig = await startRig();
  const devices = rig.settings.devices.map((device) => ({ ...device, timeoutMs: 60_000 }));
  const config = writeConfig({ listen: { port: 0 }, limits: { objects: 8 }, devices });
  const gateway = clientOf((await startCommand(["serve", "--config", config])).url);
  const refused = await gateway.query(within("terminals { name system { device { name } } }"));
  expect(limitsOf(refused)).toEqual(["LIMIT_EXCEEDED objects"]);
  for (const field of ["name", "alarms { id }"]) await gateway.query(within(`terminal(number: 1) { ${field} }`));
  expect(await gateway.data("{ systems { totalCount } }")).toEqual({ systems: { totalCount: 1 } });
});
