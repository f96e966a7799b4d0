import { afterTest, scratchFolder } from "../support/clean-up.ts";
import { bytesOnDisk } from "../support/databases.ts";
import { codesOf, startTestGateway } from "../support/rig.ts";
import { until } from "../support/until.ts";
import { mutate, mutations, OPERATION, startWritableRig } from "./mutations.ts";

const COMMANDS = "1.3.6.1.4.1.2067.1.1.2.5.1.1.3.";
const isCommand =
  (id) =>
  ({ type, oids }) =>
    type === "get" && oids[0].startsWith(`${COMMANDS}${id}.`);
const isFirstFragment = ({ oids }) => /\.5\.2\.1\.3\.\d+\.0$/.test(oids[0]);
const operationOf = async (client, key = "k1") =>
  (await client.data(`{ operation(idempotencyKey: "${key}") { ${OPERATION} } }`)).operation;
const activation = mutations.activateSoftware.input;

/** Gives `fault` to the first request for a fragment that follows the GET of this command. */
function atFirstFragmentOf(agent, id, fault) {
  let opened = false;
  agent.fault = (request) => {
    opened ||= isCommand(id)(request);
    if (!opened || !isFirstFragment(request)) return undefined;
    agent.fault = undefined;
    return fault;
  };
}

test("a dry run shows what would be sent, sends nothing, and leaves its key free", async () => {
  const rig = await startWritableRig();
  const { operation } = await mutate(rig, "activateSoftware", { ...activation, dryRun: true });
  expect(operation).toMatchObject({
    outcome: "PLANNED",
    finishedAt: null,
    request: [{ oid: `${COMMANDS}21.7.0.1.1.2.1.4.0` }],
  });
  expect([rig.simulator.changes, await operationOf(rig)]).toEqual([[], null]);
  expect((await mutate(rig, "activateSoftware")).operation).toMatchObject({
    outcome: "APPLIED",
    request: operation.request,
  });
});

test("a key gives its recorded operation for the same input, and KEY_REUSED for any other", async () => {
  const rig = await startWritableRig();
  const input = { table: "TR08_GROUP", index: "01130102", data: "011301020160" };
  const { operation } = await mutate(rig, "setProvisioningRecord", input);
  const respelt = { data: "0x01 13 01 02 01 60", expectedData: null, index: "01:13:01:02", table: "TR08_GROUP" };
  const { result, roundTrips } = await rig.counting(() => mutate(rig, "setProvisioningRecord", respelt));
  expect([result.operation, roundTrips]).toEqual([operation, 0]);

  const reused = { operation: null, userErrors: [{ code: "KEY_REUSED", field: ["idempotencyKey"] }] };
  expect(await mutate(rig, "setProvisioningRecord", { ...input, data: "011301020161" })).toMatchObject(reused);
  expect(await mutate(rig, "clearAgentCache")).toMatchObject(reused);
  expect(rig.simulator.changes).toHaveLength(1);
});

test("a refusal leaves its key free", async () => {
  const rig = await startWritableRig();
  expect((await mutate(rig, "activateSoftware", { ...activation, slot: 15 })).userErrors).toHaveLength(1);
  expect((await mutate(rig, "activateSoftware")).operation.outcome).toBe("APPLIED");
});

test("a device that is down costs an error, not an UNKNOWN", async () => {
  const rig = await startWritableRig();
  rig.agent.down = true;
  expect(codesOf(await mutate(rig, "clearAgentCache"))).toEqual(["DEVICE_UNREACHABLE"]);
  expect(await operationOf(rig)).toBeNull();
});

test("a lost reply to a protection switch is never sent again, and the read-back settles it", async () => {
  const rig = await startWritableRig();
  rig.agent.fault = (request) => (isCommand(22)(request) ? "loseReply" : undefined);
  expect((await mutate(rig, "switchProtection")).operation.outcome).toBe("APPLIED");
  expect(rig.agent.requests.filter(isCommand(22))).toHaveLength(1);
});

test("a switch that the network doubles, and so undoes, is not called APPLIED", async () => {
  const rig = await startWritableRig();
  rig.agent.fault = (request) => (isCommand(22)(request) ? "doubleRequest" : undefined);
  expect((await mutate(rig, "switchProtection")).operation).toMatchObject({
    outcome: "ACCEPTED",
    message: expect.stringContaining("does not show"),
  });
});

test("what was true before proves nothing about a lost SET", async () => {
  const rig = await startWritableRig();
  rig.agent.fault = ({ type }) => (type === "set" ? "loseRequest" : undefined);
  expect((await mutate(rig, "updateTerminal", { terminal: 2, name: "Elm Street" })).operation.outcome).toBe("UNKNOWN");
});

test("the device's errors and result codes are FAILED, by name or number", async () => {
  const rig = await startWritableRig();
  const refused = await mutate(rig, "sendInternalMessage", {
    terminal: 2,
    messageType: 255,
    operation: 0,
    payload: "",
  });
  expect(refused.operation).toMatchObject({
    outcome: "FAILED",
    message: "The device answered with result 5",
    response: ["05"],
  });
  rig.agent.fault = ({ type }) => (type === "set" ? "genErr" : undefined);
  const set = await mutate(rig, "updateTerminal", { idempotencyKey: "k2", terminal: 2, name: "Ash" });
  expect(set.operation).toMatchObject({ outcome: "FAILED", message: expect.stringContaining("genErr") });
});

test("a restart between a command's GET and its reply is UNKNOWN", async () => {
  const rig = await startWritableRig();
  let opened = false;
  rig.agent.fault = (request) =>
    void (opened ? (rig.simulator.restart(), (opened = false)) : (opened = isCommand(6)(request)));
  expect((await mutate(rig, "clearAgentCache")).operation.outcome).toBe("UNKNOWN");
});

test("of two switches under different keys, the second sees the first and is refused", async () => {
  const rig = await startWritableRig();
  const both = await Promise.all(
    ["a", "b"].map((idempotencyKey) =>
      mutate(rig, "switchProtection", { ...mutations.switchProtection.input, idempotencyKey }),
    ),
  );
  expect(both.map(({ operation, userErrors }) => operation?.outcome ?? userErrors[0].code).sort()).toEqual([
    "APPLIED",
    "PRECONDITION_FAILED",
  ]);
  expect(rig.simulator.changes).toHaveLength(1);
});

describe("while a change is under way", () => {
  async function stalled(send = (rig) => mutate(rig, "switchProtection")) {
    const rig = await startWritableRig();
    let reached = false;
    rig.agent.onSilence = () => (reached = true);
    atFirstFragmentOf(rig.agent, 22, { delayMs: 50 });
    const answer = send(rig);
    await until(() => reached);
    return { rig, answer, resume: () => rig.clock.advance(50) };
  }

  test("a retry gets it as RUNNING", async () => {
    const { rig, answer, resume } = await stalled();
    expect((await mutate(rig, "switchProtection")).operation).toMatchObject({ outcome: "RUNNING", finishedAt: null });
    resume();
    expect((await answer).operation.outcome).toBe("APPLIED");
  });

  test("a client that hangs up does not cancel it", async () => {
    const hangUp = new AbortController();
    const { rig, answer, resume } = await stalled((client) =>
      mutate(client, "switchProtection", undefined, { signal: hangUp.signal }).catch(() => "gone"),
    );
    hangUp.abort();
    expect(await answer).toBe("gone");
    await operationOf(rig);
    resume();
    await until(async () => (await operationOf(rig)).outcome === "APPLIED");
  });

  test("a stop lets it finish and answer, and refuses a new one", async () => {
    const { rig, answer, resume } = await stalled();
    const stopped = rig.gateway.close();
    const late = await mutate(rig, "clearAgentCache", { idempotencyKey: "k2" });
    expect(codesOf(late)).toEqual(["STORE_UNAVAILABLE"]);
    resume();
    expect((await answer).operation.outcome).toBe("APPLIED");
    await stopped;
  });
});

test("a change goes ahead of the reads that are waiting", async () => {
  const rig = await startWritableRig({ simulator: { terminals: 8, shelves: 8, full: true } });
  await rig.data(`{ system(name: "elm") { plugins { totalCount } } }`);
  let change;
  rig.agent.fault = () => void (change ??= mutate(rig, "clearAgentCache"));
  await rig.data(
    `{ system(name: "elm") { plugins(first: 2000) { nodes { status serialNumber cleiCode assemblyNumber } } } }`,
  );
  await change;
  expect(rig.agent.requests.findIndex(isCommand(6))).toBeLessThan(rig.agent.requests.length - 50);
});

describe("an activation", () => {
  async function activating(device) {
    const stateDir = scratchFolder();
    const rig = await startWritableRig({ device, stateDir });
    rig.system.upgradeMs = 5000;
    return rig;
  }
  /** Moves the clock on until the answer comes. */
  async function waitingFor(rig, answer) {
    let result;
    void answer.then((value) => (result = value));
    await until(() => rig.logs.some(({ outcome }) => outcome === "ACCEPTED"));
    return until(() => (rig.clock.advance(25), result));
  }

  test("waits for the card to come back", async () => {
    const rig = await activating({ confirmSeconds: 60, timeoutMs: 600_000 });
    const fields = "plugin { activeVersion standbyVersion status }";
    expect(await waitingFor(rig, mutate(rig, "activateSoftware", undefined, { fields }))).toMatchObject({
      operation: { outcome: "APPLIED" },
      plugin: { activeVersion: "9.1.11", standbyVersion: "9.0.2", status: "IN_SERVICE" },
    });
  });

  test("is confirmed although ordinary reads have filled the queue", async () => {
    const rig = await startWritableRig({ device: { timeoutMs: 600_000 }, limits: { waitingRequests: 1 } });
    rig.system.upgradeMs = 5000;
    expect((await mutate(rig, "activateSoftware")).operation.outcome).toBe("ACCEPTED");
    const { queue } = rig.gateway.fleet.devices.get("elm").connection;
    rig.agent.fault = () => ((rig.agent.fault = undefined), { delayMs: 20_000 });
    rig.agent.onSilence = undefined;
    afterTest(() => rig.clock.advance(20_000));
    const reads = [rig.data(`{ system(name: "elm") { terminal(number: 3) { name } } }`)];
    await until(() => !rig.agent.fault);
    reads.push(rig.data(`{ system(name: "elm") { links { upstream { number } } } }`));
    await until(() => queue.waiting === 1);

    rig.clock.advance(10_000);
    await until(() => queue.waiting === 2);
    rig.clock.advance(10_000);
    await Promise.all(reads);
    await until(() => rig.logs.some(({ outcome }) => outcome === "APPLIED"));
  });

  test("is ACCEPTED once the wait is over, and a second one is refused while the card is away", async () => {
    const rig = await activating({ confirmSeconds: 1, timeoutMs: 600_000 });
    rig.system.upgradeMs = 600_000;
    expect((await waitingFor(rig, mutate(rig, "activateSoftware"))).operation.outcome).toBe("ACCEPTED");
    const again = await mutate(rig, "activateSoftware", { ...activation, idempotencyKey: "k2" });
    expect(again.userErrors).toMatchObject([
      { code: "PRECONDITION_FAILED", message: expect.stringContaining("upgrade") },
    ]);
  });

  test("is confirmed in the background", async () => {
    const rig = await activating({});
    expect((await mutate(rig, "activateSoftware")).operation.outcome).toBe("ACCEPTED");
    rig.clock.advance(10_000);
    await until(
      async () => (await rig.data("{ operations { nodes { outcome } } }")).operations.nodes[0].outcome === "APPLIED",
    );
  });

  test("is confirmed by `operation` after a restart of the gateway", async () => {
    const rig = await activating({});
    await mutate(rig, "activateSoftware");
    await rig.gateway.close();
    const revived = await startTestGateway(rig.settings, { clock: rig.clock });
    expect((await operationOf(revived)).outcome).toBe("ACCEPTED");
    rig.clock.advance(5000);
    expect(await operationOf(revived)).toMatchObject({ outcome: "APPLIED", message: null });
  });

  test("that was lost is not credited with a later one's work", async () => {
    const rig = await startWritableRig();
    rig.agent.fault = (request) =>
      isCommand(21)(request) ? ((rig.agent.fault = undefined), "loseRequest") : undefined;
    await mutate(rig, "activateSoftware");
    expect((await mutate(rig, "activateSoftware", { ...activation, idempotencyKey: "k2" })).operation.outcome).toBe(
      "APPLIED",
    );
    expect((await operationOf(rig)).outcome).toBe("UNKNOWN");
  });
});

test.each([
  [
    "updateTerminal",
    "terminal { name baudRate }",
    "terminal(number: 2) { name baudRate }",
    { name: "Zürich", baudRate: "BAUD_2400" },
  ],
  ["renumberTerminal", "terminal { name }", "terminal(number: 20) { name }", { name: "Elm Street" }],
  ["deleteEquipment", "plugin { slot }", "plugin(terminal: 2, shelf: 1, slot: 4) { slot }", null],
  [
    "setAlarmString",
    "plugin { alarmString(port: 1) }",
    "plugin(terminal: 2, shelf: 1, slot: 4) { alarmString(port: 1) }",
    { alarmString: "Town hall" },
  ],
  ["setClock", "system { clock }", "it: device { it: system { clock } }", { clock: "2026-01-15T12:00:00.000Z" }],
])("the payload of %s and the next query see the change", async (kind, fields, asked, expected) => {
  const rig = await startWritableRig({ device: { trustMs: 600_000 } });
  const read = async () => {
    const [found] = Object.values((await rig.data(`{ system(name: "elm") { ${asked} } }`)).system);
    return found?.it ?? found;
  };
  expect(await read()).not.toEqual(expected);
  expect((await mutate(rig, kind, undefined, { fields }))[fields.split(" ")[0]]).toEqual(expected);
  expect(await read()).toEqual(expected);
});

test("a record is set between an enable and a disable of restricted access, and is seen at once", async () => {
  const rig = await startWritableRig({ device: { trustMs: 600_000 } });
  const table = `{ system(name: "elm") { provisioning(table: TR08_GROUP) { totalCount } } }`;
  expect((await rig.data(table)).system.provisioning.totalCount).toBe(1);
  const { operation, record } = await mutate(rig, "setProvisioningRecord", undefined, { fields: "record { data }" });
  expect(operation.request.map(({ oid, value }) => `${oid.slice(23)}=${value}`)).toEqual([
    "1.6.0=1",
    "1.7.3.2.1.2.4.1.19.1.2=011301020160",
    "1.6.0=2",
  ]);
  expect([record.data, (await rig.data(table)).system.provisioning.totalCount]).toEqual(["011301020160", 2]);
});

test("the audit trail says who did what, newest first, and outlives the device", async () => {
  const rig = await startWritableRig({ stateDir: scratchFolder(), systems: { oak: { device: { writable: true } } } });
  for (const [idempotencyKey, device] of [
    ["a", "elm"],
    ["b", "oak"],
    ["c", "elm"],
  ]) {
    await mutate(rig, "clearAgentCache", { idempotencyKey, reason: `ticket ${idempotencyKey}` }, { device });
  }
  await rig.gateway.close();
  const revived = await startTestGateway(
    { ...rig.settings, devices: rig.settings.devices.slice(0, 1) },
    { clock: rig.clock },
  );
  const trail = async (args) =>
    (
      await revived.data(
        `{ operations(${args}) { nodes { reason actor deviceName device { name } } pageInfo { endCursor hasNextPage } } }`,
      )
    ).operations;
  const first = await trail("first: 2");
  expect(first.nodes).toEqual([
    { reason: "ticket c", actor: "anonymous", deviceName: "elm", device: { name: "elm" } },
    { reason: "ticket b", actor: "anonymous", deviceName: "oak", device: null },
  ]);
  expect(await trail(`after: "${first.pageInfo.endCursor}"`)).toMatchObject({
    nodes: [{ reason: "ticket a" }],
    pageInfo: { hasNextPage: false },
  });
  expect((await trail('device: "oak"')).nodes).toHaveLength(1);
});

test("a payload that cannot be selected is refused before anything is sent", async () => {
  const rig = await startWritableRig();
  const reset = (key) =>
    `resetPlugin(input: { system: "elm", idempotencyKey: "${key}", terminal: 2, shelf: 1, slot: 4 })`;
  const query = `mutation ($v: Boolean = true) {
    a: ${reset("a")} { __typename }
    b: ${reset("b")} { operation @include(if: $v) { outcome } }
  }`;
  expect(codesOf(await rig.query(query, { variables: { v: null } }))).toEqual(["BAD_USER_INPUT"]);
  expect(rig.simulator.changes).toHaveLength(0);
  await rig.data(query);
  expect(rig.simulator.changes).toHaveLength(2);
});

test("a mutation by GET is refused", async () => {
  const rig = await startWritableRig();
  const query = 'mutation { clearAgentCache(input: { system: "elm", idempotencyKey: "k" }) { userErrors { code } } }';
  expect((await fetch(`${rig.url}?query=${encodeURIComponent(query)}`)).status).toBe(405);
  expect(rig.agent.count).toBe(0);
});

test("no credential reaches a response, a log or the database", async () => {
  const stateDir = scratchFolder();
  const rig = await startWritableRig({ stateDir, simulator: { community: "Old-Pass" } });
  const user = { table: "USER_SECURITY", index: "011701", data: "0117c0ffee5ec2e7" };
  const results = [
    await mutate(rig, "setProvisioningRecord", { ...user, expectedData: "0117c0ffee5ec2e7" }),
    await mutate(rig, "setProvisioningRecord", { ...user, dryRun: true }),
    await mutate(rig, "setProvisioningRecord", user),
    await mutate(rig, "setGenericRecord", { idempotencyKey: "k2", specifier: 0x17, key: "01", data: "c0ffee5ec2e7" }),
    await mutate(rig, "updateSnmpSettings", { idempotencyKey: "k3", community: "New-Pass-too-long" }),
    await mutate(rig, "updateSnmpSettings", { idempotencyKey: "k3", community: "New-Pass" }),
    await rig.query(`{ system(name: "elm") { terminals { name } } }`),
  ];
  expect(results.slice(0, 6).map(({ operation, userErrors }) => operation?.outcome ?? userErrors[0].code)).toEqual([
    "PRECONDITION_FAILED",
    "PLANNED",
    "APPLIED",
    "APPLIED",
    "INVALID",
    "APPLIED",
  ]);
  expect(rig.agent.community).toBe("New-Pass");
  const everything = JSON.stringify([results, rig.logs]) + bytesOnDisk(stateDir);
  const hex = (text) => Buffer.from(text).toString("hex");
  for (const secret of ["c0ffee5ec2e7", "3be0571ac4926d08", "Old-Pass", "New-Pass", hex("New-Pass")])
    expect(everything).not.toContain(secret);
});
