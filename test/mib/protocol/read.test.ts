import { execFileSync } from "node:child_process";
import { loadMibs } from "../../../src/mib/language/load.ts";
import { findObject } from "../../../src/mib/language/model.ts";
import { addressAssignments, checkAssignment } from "../../../src/mib/protocol/assignment.ts";
import { countRows, readInstances, readPage } from "../../../src/mib/protocol/read.ts";
import { readRows } from "../../../src/mib/protocol/read-rows.ts";
import { spellingsOf } from "../../../src/mib/protocol/row-index.ts";
import { openSession } from "../../snmp/peer.ts";
import { describeWithSnmpd, startSnmpd } from "../../support/snmpd.ts";
import { load, moduleText, table } from "../sample.ts";
import { serve } from "./device.ts";

async function readRow(link, table, index, columns) {
  return (await readRows(link, [{ table, columns, spellings: spellingsOf(table, index) }]))[0];
}

const mib = load(
  moduleText(
    table("port", 1, "INDEX { port }", {
      port: "INTEGER",
      name: "DisplayString",
      speed: "Gauge",
      errors: "Counter",
      other: "INTEGER",
    }) +
      table("node", 2, "INDEX { address }", {
        address: ["OCTET STRING (SIZE (2))", "not-accessible"],
        age: "INTEGER",
        status: "RowStatus",
      }),
  ),
);
const [ports, nodes] = [mib.table("portTable"), mib.table("nodeTable")];
const columns = (...names) => names.map(mib.object);
const portRows = (count) =>
  Array.from({ length: count }, (_, at) => ({
    index: [at + 1],
    port: at + 1,
    name: `port ${at + 1}`,
    speed: 10,
    errors: at,
    other: 0,
  }));
const cellsOf = ({ rows }) => rows.map(({ cells }) => cells);

describe.each([
  ["1", { trips: 33, type: "getNext", tenRows: 11 }],
  ["2c", { trips: 4, type: "getBulk", tenRows: 2 }],
])("over version %s", (version, cost) => {
  test("three columns of 32 rows are read together, and no other but the witness", async () => {
    const { agent, link } = await serve(ports, portRows(32), version);
    const page = await readPage(link, ports, { columns: columns("name", "speed", "errors"), first: 100 });
    expect(cellsOf(page)).toEqual(portRows(32).map(({ index, other, ...cells }) => cells));
    expect(page.hasNextPage).toBe(false);
    expect(agent.count).toBeLessThanOrEqual(cost.trips);
    expect(agent.requests[0]).toMatchObject({
      type: cost.type,
      oids: columns("port", "name", "speed", "errors").map(({ oid }) => oid),
    });
  });

  test("the first 10 rows of 10,000 cost no more than those rows", async () => {
    const { agent, link } = await serve(ports, portRows(10_000), version);
    const page = await readPage(link, ports, { columns: columns("name", "speed", "errors"), first: 10 });
    expect([page.rows.length, page.hasNextPage, agent.count]).toEqual([10, true, cost.tenRows]);
  });

  test("holes are null, and pages neither skip nor repeat a row", async () => {
    const rows = portRows(6).map(({ speed, ...row }) => (row.port % 3 ? row : { ...row, speed }));
    const { link } = await serve(ports, rows, version);
    const one = await readPage(link, ports, { columns: columns("speed"), first: 3 });
    const two = await readPage(link, ports, { columns: columns("speed"), first: 3, after: one.rows.at(-1).index });
    expect([...cellsOf(one), ...cellsOf(two)]).toEqual(rows.map(({ port, speed = null }) => ({ port, speed })));
    expect([one.hasNextPage, two.hasNextPage]).toEqual([true, false]);
  });

  test("rows are found even if the agent does not serve the index column", async () => {
    const { link } = await serve(
      ports,
      portRows(2).map(({ port, ...row }) => row),
      version,
    );
    expect(cellsOf(await readPage(link, ports, { columns: columns("port"), first: 9 }))).toEqual([
      { port: 1 },
      { port: 2 },
    ]);
    expect(await readRow(link, ports, ["2"], [])).toEqual({ index: [2], cells: { port: 2 } });
  });

  test("an empty table is an empty page", async () => {
    const { link } = await serve(ports, [], version);
    expect(await readPage(link, ports, { columns: columns("name"), first: 9 })).toEqual({
      rows: [],
      hasNextPage: false,
    });
  });

  test("one row is one GET; a hole in it is null, and so is a row that is not there", async () => {
    const { agent, link } = await serve(ports, [{ index: [4], port: 4, name: "d" }], version);
    expect(await readRow(link, ports, ["4"], columns("name"))).toEqual({ index: [4], cells: { port: 4, name: "d" } });
    expect(agent.requests.map(({ type }) => type)).toEqual(["get"]);
    expect((await readRow(link, ports, ["4"], columns("speed"))).cells).toEqual({ port: 4, speed: null });
    expect(await readRow(link, ports, ["5"], columns("name"))).toBeNull();
  });

  test.each([[[7, 8]], [[2, 7, 8]]])("a fixed-size index spelt %j is listed, fetched and addressed", async (index) => {
    const { agent, link } = await serve(nodes, [{ index, status: 1 }], version);
    const row = { index, cells: { address: "0708", age: null } };
    expect((await readPage(link, nodes, { columns: columns("address", "age"), first: 9 })).rows).toEqual([row]);
    expect(await readRow(link, nodes, ["0708"], columns("age"))).toEqual(row);

    const creation = checkAssignment(mib.modules, {
      object: "ACME-MIB::status",
      index: ["0709"],
      value: "createAndGo",
    });
    expect(await addressAssignments(link, [creation])).toMatchObject([
      { oid: [mib.object("status").oid, ...index.with(-1, 9)].join("."), value: { type: "integer", value: 4 } },
    ]);
    expect(agent.requests.map(({ type }) => type)).not.toContain("set");
  });
});

test("a bad cell or a bad index costs only itself, and the page is safe as JSON", async () => {
  const { link } = await serve(ports, [
    { index: [1], name: "a", speed: "fast" },
    { index: [2, 2], name: "b", speed: 1 },
  ]);
  const page = await readPage(link, ports, { columns: columns("name", "speed"), first: 9 });
  expect(cellsOf(page)).toMatchObject([
    { port: 1, name: "a", speed: { code: "BAD_DEVICE_DATA" } },
    { port: { code: "BAD_DEVICE_DATA" }, name: "b", speed: 1 },
  ]);
  expect(JSON.parse(JSON.stringify(page))).toEqual(page);
});

test.each([
  [
    "lacks the index column",
    [
      { index: [1], name: "a", speed: 1 },
      { index: [2], speed: 1 },
    ],
  ],
  [
    "has a hole in the index column",
    [
      { index: [1], port: 1, speed: 1 },
      { index: [2], speed: 1 },
    ],
  ],
])("the count agrees with the pages when the agent %s", async (_, rows) => {
  const { link } = await serve(ports, rows);
  const request = { columns: columns("speed"), first: 9, maxRows: 9 };
  expect([(await readPage(link, ports, request)).rows.length, await countRows(link, ports, request)]).toEqual([2, 2]);
});

test("GETBULK can be forbidden", async () => {
  const { agent, link } = await serve(ports, portRows(2), "2c");
  await readPage(link, ports, { columns: [], first: 9, bulk: false });
  expect(agent.requests.map(({ type }) => type)).toEqual(["getNext", "getNext", "getNext"]);
});

test("a row that the agent refuses is an error, not a missing row", async () => {
  const { agent, link } = await serve(ports, portRows(1));
  agent.fault = () => "genErr";
  await expect(readRow(link, ports, ["1"], columns("name"))).resolves.toMatchObject({ code: "DEVICE_ERROR" });
});

test.each([{ first: -1 }, { first: 1, after: [-1] }, { first: 1, after: [0.5] }])(
  "the page %j is refused unsent",
  async (page) => {
    const { agent, link } = await serve(ports, []);
    await expect(readPage(link, ports, { columns: [], ...page })).rejects.toMatchObject({ code: "BAD_USER_INPUT" });
    expect(agent.count).toBe(0);
  },
);

test.each([
  [{ object: "RFC1213-MIB::sysDescr", value: "x" }, "sysDescr is not writable"],
  [{ object: "sysName", index: ["1"], value: "x" }, "takes no index"],
  [{ object: "IF-MIB::ifAdminStatus", value: "up" }, "is [ifIndex]"],
  [{ object: "IF-MIB::ifAdminStatus", index: ["1"], value: "sideways" }, "one of up(1), down(2), testing(3)"],
])("the assignment %j is refused", (input, message) => {
  expect(() => checkAssignment(mib.modules, input)).toThrow(message);
});

describeWithSnmpd("Debian's snmpd", () => {
  const { modules } = loadMibs([]);
  let snmpd;
  beforeAll(async () => (snmpd = await startSnmpd()));
  afterAll(() => snmpd.stop());

  const snmpwalk = ({ oid }) =>
    execFileSync("snmpwalk", ["-v2c", "-c", snmpd.community, "-Onq", "-t", "30", `${snmpd.host}:${snmpd.port}`, oid], {
      env: snmpd.environment,
      encoding: "utf8",
      stdio: "pipe",
    });

  describe.each(["1", "2c"])("over version %s", (version) => {
    test.each([
      ["IF-MIB::ifDescr", "ifIndex", "1"],
      ["IF-MIB::ifName", "ifIndex", "1"],
      ["ipAdEntNetMask", "ipAdEntAddr", "127.0.0.1"],
    ])("%s reads as it does through snmpwalk", async (name, key, loopback) => {
      const link = openSession({ ...snmpd, version }).link();
      const column = findObject(modules, name);
      const page = await readPage(link, column.table, { columns: [column], first: 1000 });
      const lines = cellsOf(page).map((cells) => `.${column.oid}.${cells[key]} ${cells[column.name]}\n`);
      expect(lines.join("")).toBe(snmpwalk(column).replaceAll('"', ""));
      expect(page.rows).toContainEqual(await readRow(link, column.table, [loopback], [column]));
    });

    test("a checked assignment is taken, and read back with other scalars", async () => {
      const link = openSession({ ...snmpd, version }).link();
      const assignment = checkAssignment(modules, { object: "RFC1213-MIB::sysContact", value: `Zürich ${version}` });
      const varbinds = await addressAssignments(link, [assignment]);
      expect(await link.exchange({ type: "set", varbinds })).toMatchObject({ status: 0 });
      const others = ["sysLocation", "egpAs"].map((name) => ({ object: findObject(modules, name) }));
      expect(await readInstances(link, [...varbinds, ...others])).toEqual([`Zürich ${version}`, "Test bench", null]);
    });
  });
});
