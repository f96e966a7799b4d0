import { mutate, mutations, startWritableRig } from "../changes/mutations.ts";
import { secondGateway } from "../support/rig.ts";
import { subscribeBySse, subscribeByWebSocket } from "../support/subscriber.ts";
import { until } from "../support/until.ts";
import { atRest, LOOPBACK } from "./polled.ts";

const DIAGNOSTIC_MS = 3000;
const UMC = "1.3.6.1.4.1.2067.1.1.2";
const OUTCOMES = `subscription { events(kinds: [OPERATION_FINISHED, DIAGNOSTIC_FINISHED]) { kind: __typename
  ... on OperationFinished { operation { idempotencyKey outcome } }
  ... on DiagnosticFinished { operation { f5Loopback loopDiagnostics { raw } } } } }`;
const RESULT = `{ operation(idempotencyKey: "k1") { outcome message f5Loopback loopDiagnostics { raw attainableRate } } }`;
const TONES = `{ operation(idempotencyKey: "k1") { loopDiagnostics { tones(measurement: QLN) } } }`;
const line = mutations.runLoopDiagnostics.input;
const finished = (outcome, idempotencyKey = "k1") => ({
  kind: "OperationFinished",
  operation: { idempotencyKey, outcome },
});

async function start(settings = {}) {
  const rig = await startWritableRig({ traps: LOOPBACK, ...settings });
  rig.simulator.trapTarget = { ...LOOPBACK, port: rig.gateway.trapPort };
  await atRest(rig.gateway);
  return { ...rig, result: async () => (await rig.data(RESULT)).operation };
}

test("an outcome is published once, to those who may read the operation", async () => {
  const tokens = ["admin", "operator", "viewer"].map((role) => ({ name: role, token: role, role }));
  const rig = await start({ auth: { tokens } });
  const query = "subscription { events(kinds: [OPERATION_FINISHED, SOFTWARE_MESSAGE]) { __typename } }";
  const [operator, viewer] = await Promise.all(
    ["operator", "viewer"].map((token) => subscribeBySse(rig.url, query, { token })),
  );
  for (const dryRun of [true, false, false]) {
    await mutate(rig, "updateTerminal", { ...mutations.updateTerminal.input, dryRun }, { token: "admin" });
  }
  rig.system.softwareMessage("last");
  expect(await operator.got(2)).toEqual([{ __typename: "OperationFinished" }, { __typename: "SoftwareMessage" }]);
  expect(await viewer.got(1)).toEqual([{ __typename: "SoftwareMessage" }]);
});

test("a mutation works over a WebSocket, for the roles that it does over HTTP", async () => {
  const tokens = ["operator", "viewer"].map((role) => ({ name: role, token: role, role }));
  const rig = await start({ auth: { tokens } });
  const query = `mutation { updateTerminal(input: { system: "elm", idempotencyKey: "k1", terminal: 2, name: "Ash" }) { operation { outcome } } }`;
  const refused = await subscribeByWebSocket(rig.url, query, { token: "viewer" });
  expect((await refused.failure()).extensions.code).toBe("FORBIDDEN");
  expect(rig.simulator.changes).toEqual([]);
  const done = await subscribeByWebSocket(rig.url, query, { token: "operator" });
  await until(() => done.ended);
  expect(done.results[0].data.updateTerminal.operation.outcome).toBe("APPLIED");
  expect(rig.simulator.changes).toHaveLength(1);
});

test("an F5 loopback's trap puts the result on its operation, and is an event", async () => {
  const rig = await start();
  const subscriber = await subscribeBySse(rig.url, OUTCOMES);
  expect((await mutate(rig, "runF5Loopback")).operation.outcome).toBe("ACCEPTED");
  const { message } = mutations.runF5Loopback.input;
  const [, transaction, requester, sent] = rig.simulator.changes[0].varbinds;
  expect(sent).toEqual({
    oid: `${UMC}.17.1.1.3.${transaction.value.value}`,
    value: { type: "octets", value: Buffer.from(message, "hex") },
  });
  expect(requester.value.value).toBe("127.0.0.1");

  rig.clock.advance(DIAGNOSTIC_MS);
  expect(await subscriber.got(3)).toEqual([
    finished("ACCEPTED"),
    finished("APPLIED"),
    { kind: "DiagnosticFinished", operation: { f5Loopback: `00${message}`, loopDiagnostics: null } },
  ]);
  expect(await rig.result()).toMatchObject({ outcome: "APPLIED", message: null, f5Loopback: `00${message}` });
});

test("the trap may reach another gateway than the one that sent the SET", async () => {
  const rig = await startWritableRig();
  const other = secondGateway(rig);
  rig.simulator.trapTarget = { ...LOOPBACK, port: await other.traps.listen(LOOPBACK) };
  const subscriber = await subscribeBySse(rig.url, OUTCOMES);
  await mutate(rig, "runF5Loopback");
  rig.clock.advance(DIAGNOSTIC_MS);
  expect((await subscriber.got(2))[1]).toEqual(finished("APPLIED"));
  expect((await rig.data(RESULT)).operation.f5Loopback).toBe(`00${mutations.runF5Loopback.input.message}`);
});

test("results that come while the operations are being searched share the next search", async () => {
  const rig = await start();
  const { services, traps } = rig.gateway;
  const { operations } = services.store;
  const keys = ["k1", "k2", "k3", "k4", "k5", "k6"];
  for (const idempotencyKey of keys)
    await mutate(rig, "runF5Loopback", { ...mutations.runF5Loopback.input, idempotencyKey });
  const list = operations.list.bind(operations);
  const searches = jest.spyOn(operations, "list").mockImplementation(async (query) => {
    await until(() => traps.counts.accepted >= keys.length);
    return list(query);
  });
  rig.clock.advance(DIAGNOSTIC_MS);
  await until(async () => (await list({ limit: 10 })).every(({ outcome }) => outcome === "APPLIED"));
  expect(searches.mock.calls.length).toBeLessThanOrEqual(2);
});

test("an F5 loopback whose trap is lost stays ACCEPTED, and takes no other's result", async () => {
  const rig = await start();
  const subscriber = await subscribeBySse(rig.url, OUTCOMES);
  await mutate(rig, "runF5Loopback");
  rig.simulator.loseTraps = true;
  rig.clock.advance(DIAGNOSTIC_MS);
  rig.simulator.loseTraps = false;
  await mutate(rig, "runF5Loopback", { ...mutations.runF5Loopback.input, idempotencyKey: "k2" });
  rig.clock.advance(DIAGNOSTIC_MS);
  expect((await subscriber.got(3))[2]).toEqual(finished("APPLIED", "k2"));
  expect(await rig.result()).toMatchObject({
    outcome: "ACCEPTED",
    message: expect.stringContaining("lost"),
    f5Loopback: null,
  });
});

test("a loop test gives its characteristics from the trap, and its tones from the card", async () => {
  const rig = await start();
  const subscriber = await subscribeBySse(rig.url, OUTCOMES);
  await mutate(rig, "runLoopDiagnostics", { ...line, requester: "192.0.2.7" });
  const sent = rig.simulator.changes[0].varbinds[1];
  expect(sent.oid).toMatch(/\.18\.1\.1\.3\.\d+\.192\.0\.2\.7$/);
  expect(sent.value.value.toString("hex")).toBe("017f020203");
  expect(await rig.result()).toMatchObject({ outcome: "ACCEPTED", loopDiagnostics: null });

  rig.clock.advance(DIAGNOSTIC_MS);
  const { raw } = (await subscriber.got(3))[2].operation.loopDiagnostics;
  await atRest(rig.gateway);
  const { result, roundTrips } = await rig.counting(rig.result);
  expect(result.loopDiagnostics).toEqual({ raw, attainableRate: Buffer.from(raw, "hex").readUInt16BE(9) });
  expect(roundTrips).toBe(0);

  const block = (start) => rig.system.diagnostics.results.all.find(({ result }) => result.start === start).result.data;
  const { tones } = (await rig.data(TONES)).operation.loopDiagnostics;
  expect(tones).toHaveLength(512);
  expect([tones[0], tones[255], tones[256], tones[511]]).toEqual([
    block(0x0e)[0],
    block(0x13)[40],
    block(0x14)[0],
    block(0x19)[40],
  ]);
  expect(rig.simulator.changes).toHaveLength(1);
});

test("a loop test whose trap is lost is read from the card, and tones that the card has lost are an error", async () => {
  const rig = await start();
  rig.simulator.loseTraps = true;
  await mutate(rig, "runLoopDiagnostics");
  rig.clock.advance(DIAGNOSTIC_MS);
  expect(await rig.result()).toMatchObject({
    outcome: "APPLIED",
    loopDiagnostics: { raw: expect.stringMatching(/^010100/) },
  });
  rig.system.diagnostics.results.remove(({ result }) => result.start === 0x13);
  const { data, errors } = await rig.query(TONES);
  expect(data.operation.loopDiagnostics.tones).toBeNull();
  expect(errors[0].message).toContain("no longer holds");
});

test("a loop test that the card cannot run fails, and its mutation waits no longer", async () => {
  const rig = await start({ device: { confirmSeconds: 300 } });
  const answer = mutate(rig, "runLoopDiagnostics", { ...line, icard: 14 });
  const subscriber = await subscribeBySse(rig.url, OUTCOMES);
  await until(async () => (await rig.result())?.outcome === "ACCEPTED");
  rig.clock.advance(DIAGNOSTIC_MS);
  await until(() => subscriber.events.some(({ kind }) => kind === "DiagnosticFinished"));
  let operation;
  void answer.then((result) => ({ operation } = result));
  await until(() => (rig.clock.advance(50), operation));
  expect(operation).toMatchObject({ outcome: "FAILED", message: "The card has no valid result (status 1)" });
  expect(rig.clock.now() - Date.parse(operation.requestedAt)).toBeLessThan(300_000);
});

test.each([
  ["runLoopDiagnostics", { port: 0 }, "INVALID", "port"],
  ["runLoopDiagnostics", { port: 7 }, "INVALID", "port"],
  ["runLoopDiagnostics", { icard: 256 }, "INVALID", "icard"],
  ["runLoopDiagnostics", { pluginType: 0x01 }, "INVALID", "pluginType"],
  ["runLoopDiagnostics", { terminal: 20 }, "NOT_FOUND", "terminal"],
  ["runF5Loopback", { message: "00" }, "INVALID", "message"],
  ["runF5Loopback", { requester: "::1" }, "INVALID", "requester"],
])("%s refuses %j", async (kind, input, code, field) => {
  const rig = await startWritableRig();
  expect((await mutate(rig, kind, { ...mutations[kind].input, ...input })).userErrors).toMatchObject([
    { code, field: [field] },
  ]);
  expect(rig.simulator.changes).toEqual([]);
});
