import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { configSchema } from "../../src/cli/config.ts";
import { doctors } from "../../src/cli/families.ts";
import { systemClock } from "../../src/clock.ts";
import { diagnose } from "../../src/doctor/doctor.ts";
import { simulatorLayoutPath } from "../../src/umc1000/simulator/records.ts";
import { afterTest, scratchFolder } from "../support/clean-up.ts";
import { newKey, startIssuer } from "../support/issuer.ts";
import { describeWithRedis, freePort, openStore, PATIENT_MS, startRedis } from "../support/redis.ts";
import { startTestGateway } from "../support/rig.ts";
import { describeWithSnmpd, snmpdUsers, startSnmpd } from "../support/snmpd.ts";
import { until } from "../support/until.ts";
import { layoutFile } from "../umc1000/schema/measurements/asking.ts";
import { below, COMMUNITY, startPatient } from "./patient.ts";

const [MINUTE, HOUR] = [60_000, 3_600_000];
const examined = async (options = {}) => (await startPatient(options)).doctor();
const finding = (status, message, advice = "") => ({
  status,
  message: expect.stringContaining(message),
  advice: status === "ok" ? null : expect.stringContaining(advice),
});

/** A firmware whose fragments of the commands that start so are altered. */
const altering = (start, alter) => ({
  reply({ varbinds: [row] }, { command }) {
    const index = below(row?.oid, "5.2.1.3");
    if (index && row.value.type === "octets" && start.every((octet, at) => octet === null || command[at] === octet)) {
      alter(row.value.value, command);
    }
  },
});
const refusing = (wanted) => ({
  reply(pdu, { asked }) {
    const command = below(asked.varbinds[0].oid, "5.1.1.3");
    if (command && wanted(command[0])) Object.assign(pdu, { status: 5, index: 1 });
  },
});
const alteringColumn = (part, alter) => ({
  reply: ({ varbinds }) => varbinds.forEach((row) => below(row.oid, part) && row.value.type === "octets" && alter(row)),
});

test("a system that is as we assume has no problem, and what could not be tested is listed", async () => {
  const patient = await startPatient({ device: { layout: simulatorLayoutPath }, timeZone: "America/Chicago" });
  patient.system.insertPlugin({ terminal: 1, shelf: 1, slot: 15 }, 0x7f);
  const { report, having, found } = await patient.doctor();
  expect(report).toMatchObject({ format: 1, ok: true, devices: [{ name: "elm", kind: "umc1000" }] });
  expect(having("note")).toEqual(["card-types"]);
  expect(found["card-types"]).toMatchObject(finding("note", "0x93 (VDSL2 6+0)", "type: 0x93"));
  expect(having("untested")).toEqual(["changes", "traps", "meanings"]);
  const dumps = ["10", "10-terminal", "20", "20-terminal", "30", "40", "50", "60", "90", "120", "120-terminal"];
  expect(having("ok").filter((check) => check.startsWith("dump-"))).toEqual(dumps.map((dump) => `dump-${dump}`));
  expect(found["dump-20"].message).toContain(`${patient.system.plugins.length} rows`);
  expect(patient.steps).toContainEqual(expect.stringMatching(/^elm: \d+\/\d+ dump-20$/));
  expect(existsSync(patient.config.stateDir)).toBe(false);
});

test("an unreachable terminal is no problem, and is not asked for its own dumps", async () => {
  const patient = await startPatient();
  patient.system.setReachable(3, false);
  expect((await patient.doctor()).having("problem")).toEqual([]);
  const dumps = patient.simulator.transactions.filter(({ command }) => command.id === 1);
  expect(new Set(dumps.map(({ argument }) => argument.terminal))).toEqual(new Set([0, 1, 2]));
});

describe("contact", () => {
  test("a wrong community cannot be told from no agent, and none is guessed", async () => {
    const sent = new Set();
    const tamper = { request: ({ version, community }) => void sent.add(`${version} ${community}`) };
    const { report, found } = await examined({ community: "public", tamper });
    expect(report.ok).toBe(false);
    expect(found.reachability).toMatchObject(finding("problem", "in SNMPv1 or in SNMPv2c"));
    expect(found.credentials).toMatchObject(finding("untested", "looks the same"));
    expect(found.others).toMatchObject(finding("untested", "dump-20"));
    expect([...sent]).toEqual([`1 ${COMMUNITY}`, `2c ${COMMUNITY}`]);
  });

  test.each([
    ["1", "2c"],
    ["2c", "1"],
  ])("an agent that is silent in version %s is tried in %s", async (configured, spoken) => {
    const tamper = { request: ({ version }) => version !== spoken && "drop" };
    const { found, having } = await examined({ device: { version: configured }, tamper });
    expect(having("problem")).toEqual(["version"]);
    expect(found.version.advice).toBe(`Set version: ${spoken}`);
  });

  test("a write community that the agent ignores is noted, and not shown", async () => {
    const { found, report } = await examined({ device: { writable: true, writeCommunity: "wr1te-me" } });
    expect(found["write-community"].status).toBe("note");
    expect(JSON.stringify(report)).not.toContain("wr1te-me");
  });

  test.each([
    ["falls silent", ({ agent }) => void (agent.down = true), "stopped answering"],
    ["restarts", (simulator) => simulator.restart(), "restarted"],
  ])("an agent that %s on the way is a problem", async (_, happen, message) => {
    const patient = await startPatient();
    const { simulator } = patient;
    simulator.agent.fault = () => void (simulator.agent.count === 60 && happen(simulator));
    expect((await patient.doctor()).found.steadiness).toMatchObject(finding("problem", message));
  });

  test.each([
    ["note", "1000", { firmware: { maxMessageBytes: 1100 } }],
    ["note", "484", { tamper: { reply: (_, { bytes }) => bytes > 600 && "drop" } }],
    ["problem", "484", { firmware: { maxMessageBytes: 380 } }],
  ])("a small message size is a %s that names %s", async (status, size, options) => {
    const { found, having } = await examined(options);
    expect(found["message-size"]).toMatchObject(finding(status, size));
    expect(having("problem").filter((check) => check !== "message-size")).toEqual([]);
  });

  test("devices are examined side by side, eight at most, and reported in their order", async () => {
    const { elm, clock } = await startPatient({ terminals: 1, shelves: 1 });
    const devices = Array.from({ length: 11 }, (_, at) => ({ ...elm, name: `d${at}`, kind: "snmp" }));
    const config = configSchema.parse({ devices });
    const steps = [];
    const report = await diagnose(config, config.devices, { doctors, clock, progress: (step) => steps.push(step) });
    expect(steps.findIndex((step) => !step.endsWith("contact"))).toBe(8);
    expect(report.devices.map(({ name }) => name)).toEqual(devices.map(({ name }) => name));
  });
});

describe("the clock", () => {
  test.each([
    [
      "America/Denver",
      "UTC",
      "6 hours behind",
      "UTC-06:00 would fit. Set timeZone to the system's zone, such as America/Denver, or to Etc/GMT+6",
    ],
    ["Asia/Kolkata", "America/Chicago", "10 hours, 30 minutes ahead", "UTC+05:30"],
  ])("in %s, read as %s, names an offset that would fit", async (timeZone, configured, message, advice) => {
    const { found } = await examined({ timeZone, device: { timeZone: configured } });
    expect(found.clock).toMatchObject(finding("problem", message, advice));
  });

  test.each([
    [3 * MINUTE, "note", "3 minutes ahead"],
    [-17 * MINUTE, "problem", "17 minutes behind"],
    [48 * HOUR, "problem", "2 days ahead"],
    [null, "problem", "never been set"],
  ])("off by %s ms is a %s that does not blame the zone", async (skew, status, message) => {
    const patient = await startPatient();
    patient.system.setClock(skew && patient.clock.now() + skew);
    expect((await patient.doctor()).found.clock).toMatchObject(finding(status, message, "setClock"));
  });
});

describe("firmware that the gateway copes with is a note", () => {
  test.each([
    ["byte-order", "low octet first", { firmware: { byteOrder: "lowFirst" } }],
    ["command-table", "no command table", { firmware: { commandTable: false } }],
    ["command-table", "no command table", { firmware: { commandTable: false }, device: { version: "2c" } }],
    ["sequence-numbers", "for links, v5", { firmware: { missingSequences: ["links", "v5"] } }],
    ["alarm-index", "no length", { firmware: { alarmIndexPrefix: false } }],
    ["dump-20-terminal", "one too many", { tamper: ignoringTerminal() }],
    ["command-3", "terminal 1 has another status", { tamper: altering([3], (data) => data[4]++) }],
    ["measurements", "bitsPerTone of 1-1-11", { tamper: refusing((command) => command === 16) }],
    ["weekday", "day 7", { tamper: alteringColumn("1.1", ({ value }) => value.value[10]++) }],
  ])("%s: %s", async (check, message, options) => {
    const { found, having } = await examined(options);
    expect(found[check]).toMatchObject(finding("note", message));
    expect(having("problem")).toEqual([]);
  });

  function ignoringTerminal() {
    return {
      request({ pdu: { varbinds } }) {
        if (below(varbinds[0].oid, "5.1.1.3.1.3.20")) varbinds[0].oid = varbinds[0].oid.replace(/\d+$/, "0");
      },
      reply(pdu, { asked }) {
        if (below(asked.varbinds[0].oid, "5.1.1.3")) pdu.varbinds[0].oid = asked.varbinds[0].oid;
      },
    };
  }

  test("each way to end a transaction is named", async () => {
    const crowded = await startPatient();
    crowded.simulator.otherManager = true;
    const endings = [await crowded.doctor(), await examined({ firmware: { endOfTransaction: "noSuchName" } })];
    expect(endings.map(({ found }) => found["transaction-end"])).toMatchObject([
      finding("ok", "another transaction's row"),
      finding("ok", "noSuchName"),
    ]);
  });

  test("empty link tables, which border on danger, are not walked", async () => {
    const patient = await startPatient({ terminals: 2 });
    patient.system.tables.acoLinks.all = [];
    expect((await patient.doctor()).found["dump-50"].status).toBe("untested");
    expect(
      patient.simulator.agent.requests.filter(({ oids }) => oids.some((oid) => /2067\.1\.1\.2\.4\.2\./.test(oid))),
    ).toEqual([]);
    expect((await examined({ terminals: 1 })).having("untested")).toContain("dump-60");
  });
});

describe("firmware that would make answers wrong is a problem", () => {
  // Octet 4 is the second field of the first record.
  test.each([10, 20, 30, 40, 50, 60, 90, 120])("dump %s differs from its table", async (table) => {
    const { found, having } = await examined({ tamper: altering([1, table], (data) => (data[4] ^= 0x08)) });
    expect(found[`dump-${table}`].message).toContain("disagrees with the plain table");
    expect(found[`dump-${table}`].status).not.toBe("ok");
    const others = [...having("problem"), ...having("note")].filter((check) => check.startsWith("dump-"));
    expect(others.filter((check) => !new RegExp(`^dump-${table}(-|$)`).test(check))).toEqual([]);
  });

  const shifted = (oid, by) => oid.replace(/\d+$/, (number) => (number === "0" ? 0 : Number(number) + by));
  const numberedFromTwo = {
    request: ({
      pdu: {
        varbinds: [row],
      },
    }) => void (below(row.oid, "5.2.1.3") && (row.oid = shifted(row.oid, -1))),
    reply: ({ varbinds: [row] }) => void (below(row.oid, "5.2.1.3") && (row.oid = shifted(row.oid, 1))),
  };
  let latest;
  const neverTwice = {
    request({
      pdu: {
        varbinds: [row],
      },
    }) {
      if (below(row.oid, "5.2.1.3") && row.oid === latest) row.oid = row.oid.replace(/0$/, "1");
      latest = row.oid;
    },
  };
  const endingInError = {
    reply(pdu, { asked }) {
      if (below(asked.varbinds[0].oid, "5.2.1.3") && !below(pdu.varbinds[0].oid, "5.2.1.3")) pdu.status = 5;
    },
  };
  const swapShelfTypes = (data) => {
    for (let at = 2; at < data.length; at += 5) data.subarray(at + 3, at + 5).reverse();
  };
  let counter = 0;

  test.each([
    ["dump-90", "1 has another status", altering([1, 90], (data) => (data[4] ^= 8))],
    ["dump-20-terminal", "Terminal 2's dump", altering([1, 20, null, 2], (data) => (data[4] = 7))],
    ["byte-order", "differ in byte order", altering([1, 10], swapShelfTypes)],
    ["command-table", "genErr", refusing(() => true)],
    ["fragment-numbering", "numbered 2, 3", numberedFromTwo],
    ["fragment-repeat", "cannot be asked for again", neverTwice],
    ["transaction-end", "genErr", endingInError],
    ["alarm-time", "different times", alteringColumn("8.3.1.4", ({ value }) => value.value[20]++)],
    ["alarm-index", "not the eight octets", alteringColumn("8.3.1.4", (row) => (row.oid += ".1"))],
    [
      "history-byte-order",
      "high octet first",
      alteringColumn("2.3.3.1.2", ({ value }) => value.value.subarray(6, 8).reverse()),
    ],
    ["version-octet", "Version octet of 1", refusing((command) => command > 10)],
    ["bin-time", "no PM bin", refusing((command) => command === 18)],
    ["bin-time", "still changes", altering([18], (data) => data.writeUInt16BE(counter++, 8))],
  ])("%s: %s", async (check, message, tamper) => {
    const patient = await startPatient({ tamper });
    patient.system.insertPlugin({ terminal: 1, shelf: 1, slot: 15 }, 0x7f);
    const { found, report } = await patient.doctor();
    expect(found[check]).toMatchObject(finding("problem", message, "capture"));
    expect(report.ok).toBe(false);
  });

  test("bins that are all alike prove nothing", async () => {
    const { found } = await examined({ tamper: altering([18], (data) => data.set([1, 1, 1, 0]) ?? data.fill(0, 4)) });
    expect(found["bin-time"]).toMatchObject(finding("untested", "do not differ"));
  });

  test("a layout whose lengths do not fit, or that does not load", async () => {
    const layout = (records) => ({ device: { layout: layoutFile(`name: x\nsource: y\nrecords: ${records}`) } });
    const { found } = await examined(
      layout("[{ record: adslLine, length: 7, fields: [] }, { record: atmCounters, length: 3, fields: [] }]"),
    );
    expect(found.layout).toMatchObject(finding("problem", "adslLine of type 0x7f has 54 octets for 6 ports, not 7"));
    expect(found.layout.message).toMatch(/atmCounters of type 0x7d has \d+ octets, not 3/);
    expect((await examined(layout("7"))).found.layout).toMatchObject(finding("problem", "layout.yml:3"));
  });
});

describe("a change between the two reads", () => {
  const place = { terminal: 1, shelf: 1, slot: 15 };
  const betweenReads = async (change) => {
    const patient = await startPatient();
    let last;
    patient.simulator.agent.fault = ({ oids: [oid] }) => {
      const way = below(oid, "5.1.1.3.1.3.20") ? "dump" : below(oid, "2.3.2.1.4") ? "walk" : last;
      if (last && way !== last) change(patient.system);
      last = way;
      return undefined;
    };
    return (await patient.doctor()).found["dump-20"];
  };

  test("is no disagreement", async () => {
    expect((await betweenReads((system) => system.plugin(place) ?? system.insertPlugin(place, 0x7f))).status).toBe(
      "ok",
    );
  });

  test("every time leaves the dump untested", async () => {
    let type = 0x10;
    const swap = (system) => {
      if (system.plugin(place)) system.tables.plugins.remove((plugin) => plugin === system.plugin(place));
      system.insertPlugin(place, type++);
    };
    expect(await betweenReads(swap)).toMatchObject(finding("untested", "changed during every reading"));
  });
});

describe("the gateway's own things", () => {
  const small = { terminals: 1, shelves: 1 };
  const withState = (stateDir) =>
    examined({ ...small, device: { kind: "snmp", writable: true }, settings: { stateDir } });

  test("a running gateway's state folder is read and left as it is", async () => {
    const stateDir = scratchFolder();
    const { elm } = await startPatient(small);
    await startTestGateway({ stateDir, devices: [{ ...elm, writable: true }] });
    const before = readdirSync(stateDir);
    expect((await withState(stateDir)).found["state-folder"]).toMatchObject(finding("ok", "can be written"));
    expect(readdirSync(stateDir)).toEqual(before);
  });

  test("a state folder that cannot be made, and a damaged journal, are problems", async () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, "file"), "");
    const blocked = await withState(join(folder, "file", "state"));
    expect(blocked.found["state-folder"]).toMatchObject(finding("problem", "is not a folder", "stateDir"));
    mkdirSync(join(folder, "state"));
    writeFileSync(join(folder, "state", "operations.jsonl"), "junk\njunk\n");
    const damaged = await withState(join(folder, "state"));
    expect(damaged.found["state-folder"]).toMatchObject(finding("problem", "operations.jsonl:1"));
  });

  test("a MIB's warning is a note, and a MIB that is missing a problem", async () => {
    const file = join(scratchFolder(), "a.mib");
    const mibs = () => examined({ ...small, device: { kind: "snmp", mibs: [file] } });
    expect((await mibs()).found.mibs).toMatchObject(finding("problem", "a.mib"));
    const object = "b OBJECT-TYPE SYNTAX Nothing ACCESS read-only STATUS mandatory ::= { nowhere 1 }";
    writeFileSync(file, `A-MIB DEFINITIONS ::= BEGIN\n${object}\nEND\n`);
    expect((await mibs()).found.mibs).toMatchObject(finding("note", "a.mib:2"));
  });
});

describeWithRedis("with Redis", () => {
  const onRedis = (url, device = {}) =>
    startPatient({
      ...{ terminals: 1, shelves: 1, clock: systemClock, settings: { redis: { url, timeoutMs: PATIENT_MS } } },
      device: { kind: "snmp", timeoutMs: PATIENT_MS, ...device },
    });

  test("it waits for a gateway's turn to end, and leaves no lock behind", async () => {
    const redis = await startRedis({ appendonly: "yes", appendfsync: "always" });
    const patient = await onRedis(redis.url);
    const store = await openStore(redis);
    let examining;
    await store.coordinator.withLock("elm", "wire", async () => {
      examining = patient.doctor();
      await until(async () => (await redis.cli("HLEN", "umc:{device:elm}:lock:wire")) === "2");
      expect(patient.simulator.agent.count).toBe(0);
    });
    expect((await examining).having("ok")).toEqual(
      expect.arrayContaining(["redis", "redis-durability", "reachability"]),
    );
    await until(async () =>
      (await redis.keys()).every((key) => key.includes("{gateways}") || key.includes("{operations}")),
    );
  });

  test("settings that could forget an operation are a problem once a device is writable", async () => {
    const { url } = await startRedis({ "maxmemory-policy": "allkeys-lru" });
    const durability = async (device) =>
      (await (await onRedis(url, device)).doctor()).report.gateway.filter(({ check }) => check === "redis-durability");
    expect(await durability({ writable: true })).toMatchObject([
      finding("problem", "persistence", "Set appendonly yes"),
      finding("problem", "eviction", "Set maxmemory-policy noeviction"),
    ]);
    expect((await durability({})).map(({ status }) => status)).toEqual(["note", "note"]);
  });

  test("settings that cannot be read are untested", async () => {
    const { url } = await startRedis({ "rename-command": ["CONFIG", ""] });
    const { found } = await (await onRedis(url)).doctor();
    expect(found["redis-durability"]).toMatchObject(finding("untested", "CONFIG", "appendonly yes"));
  });

  test("a Redis that is away or refuses is a problem that shows no password, and the devices are still read", async () => {
    const { port } = await startRedis({ requirepass: "right-one" });
    for (const at of [port, await freePort()]) {
      const { found, report } = await (await onRedis(`redis://:wr0ng-one@127.0.0.1:${at}`)).doctor();
      expect([found.redis.status, found.reachability.status]).toEqual(["problem", "ok"]);
      expect(JSON.stringify(report)).not.toContain("wr0ng-one");
    }
  });
});

describeWithSnmpd("on Debian's snmpd", () => {
  test("it passes as kind snmp, is not taken for a UMC1000, and a wrong key is named", async () => {
    const { host, port, community, stop } = await startSnmpd();
    afterTest(stop);
    const v3 = { kind: "snmp", version: "3", v3: snmpdUsers.encrypted };
    const devices = [
      { name: "plain", kind: "snmp", community },
      { name: "secure", ...v3 },
      { name: "mistaken", community },
      { name: "locked", ...v3, v3: { ...v3.v3, authKey: "another-auth-key" } },
    ].map((device) => ({ host, port, timeoutMs: 20_000, ...device }));
    const config = configSchema.parse({ stateDir: scratchFolder(), devices });
    const report = await diagnose(config, config.devices, { doctors, clock: systemClock, progress: () => {} });
    expect(report.devices.map(({ findings }) => findings.filter(({ status }) => status === "problem"))).toMatchObject([
      [],
      [],
      [{ check: "kind", advice: expect.stringContaining("kind: snmp") }],
      [{ check: "credentials", message: expect.stringContaining("authKey") }],
    ]);
    expect(JSON.stringify(report)).not.toMatch(/auth-key|priv-key/);
  });
});

test.each([
  [["thresholdCrossings"], "never come: ThresholdCrossed"],
  [
    ["autonomousEvents", "v5", "settings", "links"],
    "never come: AutonomousEvent, ProvisioningChanged for settings, v5",
  ],
])("without the sequence numbers of %j, it says which events will never come", async (missingSequences, message) => {
  const { found } = await examined({ terminals: 1, shelves: 1, firmware: { missingSequences } });
  expect(found["sequence-numbers"]).toMatchObject(finding("note", message, "Query"));
});

test("a missing sequence number that costs no event is not said to", async () => {
  const { found } = await examined({ terminals: 1, shelves: 1, firmware: { missingSequences: ["plugins"] } });
  expect(found["sequence-numbers"]).toMatchObject({
    status: "note",
    message: "There is no sequence number for plugins",
  });
});

describe("jwksUrl", () => {
  const keysAt = async (jwksUrl) =>
    (await examined({ terminals: 1, shelves: 1, device: { kind: "snmp" }, settings: { auth: { jwt: { jwksUrl } } } }))
      .found;

  test("is fetched once", async () => {
    const issuer = await startIssuer(await newKey("a"), await newKey("b"));
    expect((await keysAt(issuer.jwksUrl)).jwks).toMatchObject(finding("ok", "2 keys"));
    expect(issuer.fetches).toBe(1);
  });

  test.each([
    ["ECONNREFUSED", (issuer) => issuer.stop()],
    ["HTTP 404", (issuer) => (issuer.status = 404)],
    ["JSON", (issuer) => (issuer.body = "<html>")],
    ["malformed", (issuer) => (issuer.body = '{"jwks_uri":"elsewhere"}')],
    ["no keys", (issuer) => (issuer.keys = [])],
  ])("is a problem that says %s", async (message, spoil) => {
    const issuer = await startIssuer(await newKey("a"));
    await spoil(issuer);
    expect((await keysAt(issuer.jwksUrl)).jwks).toMatchObject(finding("problem", message, "jwksUrl"));
  });

  test("does not show a password in it", async () => {
    const { jwks } = await keysAt((await startIssuer()).jwksUrl.replace("//", "//ann:hunter2@"));
    expect(jwks).toMatchObject({ status: "problem", message: expect.not.stringContaining("hunter2") });
  });
});
