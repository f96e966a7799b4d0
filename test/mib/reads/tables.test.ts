import { loadMibs } from "../../../src/mib/language/load.ts";
import { mibTree } from "../../../src/mib/simulator/simulator.ts";
import { startAgent } from "../../../src/simulator/agent.ts";
import { sysUpTime } from "../../../src/snmp/system-group.ts";
import { codesOf, TRUST_MS } from "../../support/rig.ts";
import { mibFile, startPlainRig, tokens } from "../plain-rig.ts";
import { serve } from "../protocol/device.ts";
import { ACME, load, moduleText, pumpMib, table } from "../sample.ts";

const IF_ENTRY = "1.3.6.1.2.1.2.2.1";
const THREE = "nodes { ifIndex ifDescr ifSpeed ifInOctets }";
const walked = (agent) => agent.requests.filter(({ type }) => type !== "get");
const columnsOf = ({ oids }) => oids.map((oid) => Number(oid.slice(IF_ENTRY.length + 1).split(".")[0]));

describe.each([
  ["1", 36],
  ["2c", 10],
])("over version %s", (version, most) => {
  test(`three columns of 32 rows cost at most ${most} round trips, their count included`, async () => {
    const rig = await startPlainRig({ rows: 32, device: { version } });
    const { ifTable } = (await rig.read(`ifMib { ifTable { totalCount ${THREE} } }`)).ifMib;
    expect([ifTable.totalCount, ifTable.nodes.length]).toEqual([32, 32]);
    expect(rig.agent.count).toBeLessThanOrEqual(most);
    expect(walked(rig.agent)[0].type).toBe(version === "1" ? "getNext" : "getBulk");
  });

  test("the first 10 rows of 10,000 cost at most 15", async () => {
    const rig = await startPlainRig({ rows: { ifTable: 10_000 }, device: { version } });
    const { ifTable } = (await rig.read(`ifMib { ifTable(first: 10) { pageInfo { hasNextPage } ${THREE} } }`)).ifMib;
    expect([ifTable.nodes.length, ifTable.pageInfo.hasNextPage]).toEqual([10, true]);
    expect(rig.agent.count).toBeLessThanOrEqual(15);
  });
});

test("only the columns that the query will show are read, and together", async () => {
  const rig = await startPlainRig();
  const { device } = await rig.data(
    `query ($no: Boolean!) { device(name: "dev") { ifMib {
       ifTable { a: nodes { speed: ifSpeed ifMtu @include(if: $no) ... @skip(if: true) { ifInErrors } } ...Page }
       ifTable { nodes { ifTypeCode } skipped: nodes @include(if: $no) { ifInOctets } } } } }
     fragment Page on IfMib_IfEntryConnection { edges { cursor n: node { ... on IfMib_IfEntry { ifDescr } } } }`,
    { variables: { no: false } },
  );
  expect(device.ifMib.ifTable.a[0].speed).toBeGreaterThan(0);
  expect(device.ifMib.ifTable.edges[0].n.ifDescr).toMatch(/^\w+-\d+$/);
  expect(walked(rig.agent).map(columnsOf)).toEqual([[1, 2, 3, 5]]);
});

test("cursors lead through every row once, and a bad one costs the device nothing", async () => {
  const rig = await startPlainRig({ rows: 12 });
  const page = (after) =>
    `ifMib { ifTable(first: 5, after: ${JSON.stringify(after)}) { totalCount nodes { ifIndex } pageInfo { hasNextPage endCursor } } }`;
  const seen = [];
  for (let info = { hasNextPage: true, endCursor: null }; info.hasNextPage;) {
    const { ifTable } = (await rig.read(page(info.endCursor))).ifMib;
    seen.push(...ifTable.nodes.map(({ ifIndex }) => ifIndex));
    expect(ifTable.totalCount).toBe(12);
    info = ifTable.pageInfo;
  }
  expect(seen).toEqual(Array.from({ length: 12 }, (_, at) => at + 1));

  const before = rig.agent.count;
  for (const text of ["IF-MIB::ifXTable:1", "IF-MIB::ifTable:", "IF-MIB::ifTable:1.x", "IF-MIB::ifTable:4294967296"]) {
    expect(codesOf(await rig.ask(page(Buffer.from(text).toString("base64url"))))).toEqual(["BAD_USER_INPUT"]);
  }
  expect(rig.agent.count).toBe(before);
});

test("neither a page nor a count goes beyond limits.walkRows", async () => {
  const rig = await startPlainRig({ rows: 6, limits: { walkRows: 5 } });
  expect((await rig.read(`ifMib { ifTable(first: 5) { ${THREE} } }`)).ifMib.ifTable.nodes).toHaveLength(5);
  for (const fields of [THREE, "totalCount"]) {
    const { errors } = await rig.ask(`ifMib { ifTable { ${fields} } }`);
    expect(errors).toMatchObject([{ extensions: { code: "LIMIT_EXCEEDED", limit: "walkRows", device: "dev" } }]);
  }
});

test("a row by its index is one GET, and so are scalars of several modules", async () => {
  const rig = await startPlainRig();
  expect((await rig.read("ifMib { ifEntry(ifIndex: 3) { ifIndex ifMtu } }")).ifMib.ifEntry.ifIndex).toBe(3);
  expect((await rig.read("ifMib { ifEntry(ifIndex: 9) { ifMtu } }")).ifMib.ifEntry).toBeNull();
  expect(await rig.read("rfc1213Mib { sysName ipInReceives } ifMib { ifNumber }")).toMatchObject({
    rfc1213Mib: { sysName: "simulated" },
    ifMib: { ifNumber: 4 },
  });
  expect(codesOf(await rig.ask("ifMib { ifEntry(ifIndex: 0) { ifMtu } }"))).toEqual(["BAD_USER_INPUT"]);
  expect(rig.agent.requests.map(({ type }) => type)).toEqual(["get", "get", "get"]);
});

test("a copy is served for trustMs, and after that only under stale-if-error", async () => {
  const rig = await startPlainRig();
  const fields = `ifMib { ifNumber ifTable { ${THREE} } }`;
  const first = await rig.read(fields);
  const before = rig.agent.count;
  expect(await rig.read(fields)).toEqual(first);
  expect(rig.agent.count).toBe(before);

  rig.clock.advance(TRUST_MS + 1);
  rig.agent.down = true;
  expect(await rig.ask(fields)).toMatchObject({
    data: { device: { ifMib: { ifNumber: null, ifTable: null } } },
    errors: [{ extensions: { code: "DEVICE_UNREACHABLE" } }, { extensions: { code: "DEVICE_UNREACHABLE" } }],
  });
  expect(await rig.ask(fields, { headers: { "cache-control": "stale-if-error=600" } })).toMatchObject({
    data: { device: first },
    extensions: { freshness: [{ stale: true }] },
  });
});

test("a restart in the middle of a walk does not give a short table", async () => {
  const tree = mibTree(loadMibs([]).modules, { rows: 8 });
  let steps = 0;
  const agent = await startAgent({
    ...tree,
    get: (oid) => (oid === sysUpTime ? { type: "timeTicks", value: steps >= 4 ? 1 : 900_000 } : tree.get(oid)),
    next: (oid) => (++steps === 4 ? undefined : tree.next(oid)),
  });
  const rig = await startPlainRig({ agent, device: { version: "1" } });
  expect((await rig.read("ifMib { ifTable { nodes { ifIndex } } }")).ifMib.ifTable.nodes).toHaveLength(8);
});

async function serving(index, columns, rows) {
  const text = moduleText(table("port", 1, index, columns));
  const { agent } = await serve(load(text).table("portTable"), rows);
  return startPlainRig({ agent, mibs: [mibFile(text)] });
}

test("a hole is a null, and a bad cell costs only itself", async () => {
  const rig = await serving(
    "INDEX { id }",
    { id: "INTEGER", speed: "Gauge", mode: "INTEGER { on(1) }", label: "OCTET STRING" },
    [
      { index: [1], id: 1, speed: 5, mode: 1, label: Buffer.from("5afc72696368", "hex") },
      { index: [2], id: 2, mode: 7, label: "eth0\0" },
      { index: [3], id: 3, speed: "fast" },
    ],
  );
  const { data, errors } = await rig.ask("acmeMib { portTable { nodes { id speed mode modeCode label labelText } } }");
  expect(data.device.acmeMib.portTable.nodes).toEqual([
    { id: 1, speed: 5, mode: "on", modeCode: 1, label: "5afc72696368", labelText: "Zürich" },
    { id: 2, speed: null, mode: "UNRECOGNIZED", modeCode: 7, label: "6574683000", labelText: "eth0" },
    { id: 3, speed: null, mode: null, modeCode: null, label: null, labelText: null },
  ]);
  expect(errors).toMatchObject([{ extensions: { code: "BAD_DEVICE_DATA", device: "dev" } }]);
  expect((await rig.read("acmeMib { portTable { nodes { label } } }")).acmeMib.portTable.nodes).toHaveLength(3);
});

test.each([
  ["IMPLIED id", "DisplayString", [97, 98]],
  ["id", "DisplayString", [2, 97, 98]],
  ["id", "DisplayString (SIZE (2))", [97, 98]],
  ["id", "DisplayString (SIZE (2))", [2, 97, 98]],
])("the string index %s of %s is decoded from %j, and finds its row", async (part, syntax, index) => {
  const columns = { id: [syntax, "not-accessible"], speed: "INTEGER" };
  const rig = await serving(`INDEX { ${part} }`, columns, [{ index, speed: 5 }]);
  const { acmeMib } = await rig.read(`acmeMib { portTable { nodes { id speed } } portEntry(id: "ab") { id speed } }`);
  const row = { id: "ab", speed: 5 };
  expect(acmeMib).toEqual({ portTable: { nodes: [row] }, portEntry: row });
});

describe("a credential", () => {
  const start = (credentials = []) =>
    startPlainRig({ mibs: [mibFile(pumpMib)], auth: { tokens }, device: { credentials } });
  const pumps = "pumpMib { pumpTable(first: 1) { nodes { pumpMode pumpPassword } } }";

  test("is not even read for anyone but an admin", async () => {
    const rig = await start();
    const result = await rig.ask(pumps, { token: "operator" });
    expect(result.data.device.pumpMib.pumpTable.nodes).toEqual([{ pumpMode: expect.any(String), pumpPassword: null }]);
    expect(codesOf(result)).toEqual(["FORBIDDEN"]);
    expect(rig.agent.requests.flatMap(({ oids }) => oids).filter((oid) => oid.startsWith(`${ACME}.2.1.5`))).toEqual([]);
  });

  test("is not read to find the rows of its table", async () => {
    const columns = {
      id: ["INTEGER", "not-accessible"],
      password: "DisplayString",
      motto: "DisplayString",
      logins: "Counter",
    };
    const mibs = [mibFile(moduleText(table("user", 1, "INDEX { id }", columns)))];
    const rig = await startPlainRig({ mibs, role: "viewer", device: { credentials: ["motto"] } });
    await rig.read("acmeMib { userTable(first: 1) { nodes { logins } } userEntry(id: 1) { id } }");
    const oids = rig.agent.requests.flatMap(({ oids }) => oids);
    expect(oids.filter((oid) => [2, 3].some((column) => oid.startsWith(`${ACME}.1.1.${column}`)))).toEqual([]);
  });

  test("is read from the device each time, and never logged", async () => {
    const rig = await start(["pumpSite"]);
    for (const fields of [pumps, "pumpMib { pumpSite }"]) {
      const first = await rig.read(fields, { token: "admin" });
      const before = rig.agent.count;
      expect(await rig.read(fields, { token: "admin" })).toEqual(first);
      expect(rig.agent.count).toBeGreaterThan(before);
      expect(JSON.stringify(rig.logs)).not.toContain(/"pump(?:Password|Site)":"(.+?)"/.exec(JSON.stringify(first))[1]);
    }
  });

  test("that the configuration names is one under any module's name for it, and in any index", async () => {
    const rig = await start(["RFC1213-MIB::ifDescr", "pumpName"]);
    const fields = "ifMib { ifEntry(ifIndex: 1) { ifDescr } } pumpMib { valveTable { totalCount } }";
    expect(codesOf(await rig.ask(fields, { token: "viewer" }))).toEqual(["FORBIDDEN", "FORBIDDEN"]);
  });

  test("that is misspelt stops the start", async () => {
    await expect(start(["pumpSight"])).rejects.toThrow("name pumpSight, which is in none of its MIBs");
  });
});
