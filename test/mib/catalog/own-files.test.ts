import { join } from "node:path";
import { buildClientSchema, findBreakingChanges, getIntrospectionQuery } from "graphql";
import { hazards } from "../../../src/cli/families.ts";
import { Catalog } from "../../../src/mib/catalog/catalog.ts";
import { loadMibs } from "../../../src/mib/language/load.ts";
import { findObject } from "../../../src/mib/language/model.ts";
import { arcsOf } from "../../../src/snmp/oid.ts";
import { UMC1000 } from "../../../src/umc1000/protocol/object.ts";
import { describeWithReference, referencePath } from "../../support/reference.ts";
import { codesOf } from "../../support/rig.ts";
import { acmeMib, askedOf, conventions, edition, NEW_STATE, OLD_STATE, setOn, startFleet, wire } from "../fleet-rig.ts";
import { mibFile, tokens } from "../plain-rig.ts";
import { folderOf, moduleText, object, table } from "../sample.ts";
import { schemaOf } from "../schema-of.ts";

describe.each([
  ["older", (older, newer) => ({ older, newer })],
  ["newer", (older, newer) => ({ newer, older })],
])("with the %s device listed first", (_, inOrder) => {
  /** Both devices list `mib` and have `values`. Each has its own A-TC. */
  function startPair(mib, [older, newer], values, settings) {
    const device = (body) => ({ mibs: [mib, conventions(body)], values });
    return startFleet(inOrder(device(older), device(newer)), settings);
  }

  test("a label is the device's own in a value, an index, an argument, a change and a trap", async () => {
    const mib = acmeMib(
      "State",
      object("state", "State", "acme 1"),
      table("job", 2, "INDEX { jobState }", { jobState: "State", jobs: "INTEGER" }),
      "changed TRAP-TYPE ENTERPRISE acme VARIABLES { state } ::= 1",
    );
    const fleet = await startPair(mib, [OLD_STATE, NEW_STATE], { "1.0": 2, "2.1.2.2": 20, "2.1.2.3": 30 });
    const fields = "state jobTable { nodes { jobState } } jobEntry(jobState: busy) { jobs }";
    const nodes = (...labels) => ({ nodes: labels.map((jobState) => ({ jobState })) });
    expect([await fleet.read("older", fields), await fleet.read("newer", fields)]).toEqual([
      { state: "busy", jobTable: nodes("busy", "UNRECOGNIZED"), jobEntry: { jobs: 20 } },
      { state: "failed", jobTable: nodes("failed", "busy"), jobEntry: { jobs: 30 } },
    ]);
    expect(codesOf(await fleet.ask("older", "jobEntry(jobState: failed) { jobs }"))).toEqual(["BAD_USER_INPUT"]);
    expect(await fleet.trap("older", { "1.0": 2 })).toMatchObject([{ label: "busy" }]);
    expect(await fleet.trap("newer", { "1.0": 2 })).toMatchObject([{ label: "failed" }]);

    expect((await fleet.set("older", { object: "state", value: "failed" })).userErrors).toMatchObject([
      { code: "INVALID" },
    ]);
    for (const name of ["older", "newer"]) await fleet.set(name, { object: "state", value: "busy" });
    const sent = (agent) => setOn(agent).map(({ value }) => value);
    expect([sent(fleet.agents.older), sent(fleet.agents.newer)]).toEqual([[wire(2)], [wire(3)]]);
    expect(fleet.warnings).toEqual([]);
  });

  test("bits, ranges, sizes and parents are the device's own", async () => {
    const mib = acmeMib(
      "Faults, Level, Tag, root",
      ...["Faults", "Level", "Tag"].map((type, at) => object(type.toLowerCase(), type, `root ${at + 1}`)),
    );
    const edition = (bit, most, arc) => `Faults ::= BITS { ${bit}(0) } Level ::= INTEGER (0..${most})
      Tag ::= OCTET STRING (SIZE (0..${most})) root OBJECT IDENTIFIER ::= { acme ${arc} }`;
    const values = { "1.1.0": [0x80], "1.2.0": 1, "2.1.0": [0x80], "2.2.0": 2 };
    const fleet = await startPair(mib, [edition("hot", 1, 1), edition("wet", 2, 2)], values);
    expect(await fleet.read("older", "faults level")).toEqual({ faults: ["hot"], level: 1 });
    expect(await fleet.read("newer", "faults level")).toEqual({ faults: ["wet"], level: 2 });
    for (const value of [
      { object: "level", value: "2" },
      { object: "tag", value: "aabb" },
    ]) {
      expect((await fleet.set("older", value)).userErrors).toMatchObject([{ code: "INVALID" }]);
      expect((await fleet.set("newer", value)).operation.outcome).toBe("APPLIED");
    }
  });

  test("an import of an import is the device's own, and so is what a copy of a built-in module adds", async () => {
    const mib = acmeMib("Mode", object("mode", "Mode", "acme 1"));
    const between = conventions("IMPORTS State FROM SNMPv2-TC; Mode ::= State");
    const device = (body) => ({ mibs: [mib, between, conventions(body, "SNMPv2-TC")], values: { "1.0": 2 } });
    const fleet = await startFleet(inOrder(device(OLD_STATE), device(NEW_STATE)));
    expect([await fleet.read("older", "mode"), await fleet.read("newer", "mode")]).toEqual([
      { mode: "busy" },
      { mode: "failed" },
    ]);
  });

  test("a row that augments another has the index that the device's own files give", async () => {
    const mib = acmeMib("portEntry", table("load", 2, "AUGMENTS { portEntry }", { load: "INTEGER" }));
    const ports = (index) => table("port", 1, `INDEX { ${index} }`, { slot: "INTEGER", port: "INTEGER" });
    const fleet = await startPair(mib, [ports("slot, port"), ports("port, slot")], {
      "2.1.1.3.4": 34,
      "2.1.1.4.3": 43,
    });
    const fields = "loadTable(first: 1) { nodes { slot port } } loadEntry(slot: 3, port: 4) { load }";
    expect([await fleet.read("older", fields), await fleet.read("newer", fields)]).toEqual([
      { loadTable: { nodes: [{ slot: 3, port: 4 }] }, loadEntry: { load: 34 } },
      { loadTable: { nodes: [{ slot: 4, port: 3 }] }, loadEntry: { load: 43 } },
    ]);
  });

  test("a credential is where the device's own files put it", async () => {
    const mib = acmeMib(
      "here, there",
      object("password", "DisplayString", "here 1"),
      object("site", "DisplayString", "there 1"),
    );
    const places = (here, there) =>
      `here OBJECT IDENTIFIER ::= { acme ${here} } there OBJECT IDENTIFIER ::= { acme ${there} }`;
    const values = { "1.1.0": "one", "2.1.0": "two" };
    const fleet = await startPair(mib, [places(1, 2), places(2, 1)], values, { auth: { tokens } });
    for (const [name, site] of [
      ["older", "two"],
      ["newer", "one"],
    ]) {
      const result = await fleet.ask(name, "site password", { token: "viewer" });
      expect([result.data.device.acmeMib, codesOf(result)]).toEqual([{ site, password: null }, ["FORBIDDEN"]]);
    }
  });

  test("neither device has the objects that only the other's edition of a module has", async () => {
    const mibOf = (labels, own) => edition(object("x", `INTEGER { ${labels} }`, "acme 1"), own);
    const values = { "1.0": 2, "2.0": 7, "3.1.1.5": 8 };
    const fleet = await startFleet(
      inOrder(
        { mibs: [mibOf("on(1)", object("y", "INTEGER", "acme 2"))], values },
        { mibs: [mibOf("on(1), off(2)", table("z", 3, "INDEX { INTEGER }", { z: "INTEGER" }))], values },
      ),
    );
    expect(codesOf(await fleet.ask("newer", "y"))).toEqual(["NOT_SUPPORTED"]);
    expect(codesOf(await fleet.ask("older", "zTable { totalCount } zEntry(index1: 5) { z }"))).toEqual([
      "NOT_SUPPORTED",
      "NOT_SUPPORTED",
    ]);
    expect([askedOf(fleet.agents.older), askedOf(fleet.agents.newer)]).toEqual([[], []]);
    expect(await fleet.read("older", "x y")).toEqual({ x: "UNRECOGNIZED", y: 7 });
    expect(await fleet.read("newer", "x zTable { nodes { z } }")).toEqual({ x: "off", zTable: { nodes: [{ z: 8 }] } });
    expect(fleet.warnings.toSorted((a, b) => a.endsWith("newer)") - b.endsWith("newer)"))).toEqual([
      expect.stringMatching(/Left out: zTable, z \(on older\)$/),
      expect.stringMatching(/Left out: y \(on newer\)$/),
    ]);
  });

  test("a label that is spelt like a number fetches no row on a device that lacks it", async () => {
    const mib = acmeMib("Speed", table("port", 1, "INDEX { speed }", { speed: "Speed", ports: "INTEGER" }));
    const speeds = ["Speed ::= INTEGER { slow(10) }", "Speed ::= INTEGER { 10(1) }"];
    const fleet = await startPair(mib, speeds, { "1.1.2.1": 4, "1.1.2.10": 5 });
    expect(await fleet.read("newer", "portEntry(speed: _10) { ports }")).toEqual({ portEntry: { ports: 4 } });
    expect(codesOf(await fleet.ask("older", "portEntry(speed: _10) { ports }"))).toEqual(["BAD_USER_INPUT"]);
  });

  test("a module that only one device's files can build is served on that one", async () => {
    const mib = acmeMib("State", object("state", "State", "acme 1"));
    const fleet = await startPair(mib, ["State ::= Broken", NEW_STATE], { "1.0": 2 });
    expect(await fleet.read("newer", "state")).toEqual({ state: "failed" });
    expect(codesOf(await fleet.ask("older", "state"))).toEqual(["NOT_SUPPORTED"]);
    expect(fleet.warnings).toEqual([expect.stringMatching(/Broken is .*Left out: state \(on older\)$/)]);
  });

  describeWithReference("two editions of Calix's MIBs", () => {
    test("give each device its own card types", async () => {
      const [older, newer] = ["old", "new"].map((age) => [referencePath(`editions/calix-${age}`)]);
      const { oid: root } = findObject(loadMibs(newer).modules, "e7CardActualType");
      const values = { 1.1: 1028, 1.2: 1031 };
      const fleet = await startFleet(inOrder({ mibs: older, root, values }, { mibs: newer, root, values }));
      const typesOf = async (name) => {
        const row = (slot) => `s${slot}: e7CardEntry(e7CardBank: 1, e7CardIndex: ${slot}) { e7CardActualType }`;
        const { device } = await fleet.data(`{ device(name: "${name}") { e7CalixMib { ${row(1)} ${row(2)} } } }`);
        return Object.values(device.e7CalixMib).map((card) => card.e7CardActualType);
      };
      expect(await typesOf("older")).toEqual(["UNRECOGNIZED", "vdsl48c"]);
      expect((await typesOf("newer"))[0]).toBe("ge32");
    });
  });
});

describe("a field whose type comes from the first device's files", () => {
  const ENUM = "INTEGER { on(1) }";
  const mib = () =>
    acmeMib("T", object("x", "T", "acme 1"), table("t", 2, "INDEX { INTEGER }", { c: "T", other: "INTEGER" }));

  test.each([
    ["INTEGER", "DisplayString", "ab", { "": null }],
    ["DisplayString", "OCTET STRING", "ab", { "": "ab" }],
    ["BITS { a(1) }", "OCTET STRING", "a", { "": ["1", "2", "7"] }],
    ["BITS { a(1) }", "DisplayString", "ab", { "": null }],
    ["OCTET STRING", "DisplayString", "ab\0", { "": "616200", Text: "ab" }],
    ["DisplayString", "PhysAddress", "ab", { "": "61:62" }],
    ["INTEGER", ENUM, 1, { "": 1 }],
    [ENUM, "INTEGER", 1, { "": "UNRECOGNIZED", Code: 1 }],
    ["Counter64", "INTEGER", -1, { "": null }],
    ["INTEGER", "Gauge", 5, { "": 5 }],
    ["INTEGER", "Gauge", 2 ** 31, { "": null }],
    ["Counter64", "Gauge", 5, { "": "5" }],
  ])("%s gives the second's %s %j as %j, where null is an error", async (first, second, value, shown) => {
    const file = mib();
    const device = (type) => ({
      mibs: [file, conventions(`T ::= ${type}`)],
      values: { "1.0": value, "2.1.1.4": value, "2.1.2.4": 9 },
    });
    const fleet = await startFleet({ first: device(first), second: device(second) });
    const of = (name) => Object.fromEntries(Object.entries(shown).map(([suffix, plain]) => [name + suffix, plain]));
    const [scalars, cells] = [of("x"), { ...of("c"), other: 9 }];
    const fields = `${Object.keys(scalars)} tTable { nodes { ${Object.keys(cells)} } }`;
    const result = await fleet.ask("second", fields);
    expect(result.data.device.acmeMib).toEqual({ ...scalars, tTable: { nodes: [cells] } });
    expect(codesOf(result)).toEqual(shown[""] === null ? ["NOT_SUPPORTED", "NOT_SUPPORTED"] : undefined);
    const warning = expect.stringMatching(/another type.*: x, c \(on second\)$/);
    // Whether a number fits its field is not known until it is read.
    const looksAlike = /^(INTEGER Gauge|DisplayString PhysAddress)$/.test(`${first} ${second}`);
    expect(fleet.warnings).toEqual(looksAlike ? [] : [warning]);
  });

  test("lists a table with another index, and fetches a row only by its own", async () => {
    const file = acmeMib("portEntry", table("load", 2, "AUGMENTS { portEntry }", { load: "INTEGER" }));
    const device = (index) => ({
      mibs: [
        file,
        conventions(table("port", 1, `INDEX { ${index} }`, { slot: "INTEGER", port: "INTEGER", line: "INTEGER" })),
      ],
      values: { "2.1.1.3.4": 34 },
    });
    const fleet = await startFleet({ first: device("port, line"), second: device("slot, port") });
    expect(codesOf(await fleet.ask("second", "loadEntry(port: 4, line: 3) { load }"))).toEqual(["NOT_SUPPORTED"]);
    expect(askedOf(fleet.agents.second)).toEqual([]);
    expect(await fleet.read("second", "loadTable { nodes { slot port load } }")).toEqual({
      loadTable: { nodes: [{ slot: 3, port: 4, load: 34 }] },
    });
    expect(await fleet.read("second", "loadEntry(slot: 3, port: 4) { load }")).toEqual({ loadEntry: { load: 34 } });
  });
});

describe("a device that lists a module but not its imports", () => {
  function files() {
    const mib = acmeMib(
      "State, root, password",
      object("state", "State", "acme 1"),
      object("level", "INTEGER", "acme 2"),
      object("pin-code", "INTEGER", "root 1"),
      "failed TRAP-TYPE ENTERPRISE acme VARIABLES { state, password } ::= 1",
    );
    const imported = `${OLD_STATE} root OBJECT IDENTIFIER ::= { acme 3 } ${object("password", "DisplayString", "acme 4")}`;
    return { mib, imported: conventions(imported) };
  }

  test("keeps its fields, gets no name from another's files, and is told which module to add", async () => {
    const { mib, imported } = files();
    const fleet = await startFleet({
      lacking: { mibs: [mib], values: { "1.0": 2, "2.0": 5 } },
      other: { mibs: [imported] },
    });
    const result = await fleet.ask("lacking", "state level");
    expect([result.data.device.acmeMib, codesOf(result)]).toEqual([{ state: null, level: 5 }, ["NOT_SUPPORTED"]]);
    expect((await fleet.set("lacking", { object: "state", value: "busy" })).userErrors).toHaveLength(1);
    expect(await fleet.trap("lacking", { "1.0": 2 })).toMatchObject([{ name: null, value: "2", label: null }]);
    expect(fleet.warnings).toEqual([expect.stringMatching(/A-TC is missing.*Left out: .*state.* \(on lacking\)$/)]);
  });

  test("starts with a credential that it cannot place, and no trap gives one away", async () => {
    const { mib, imported } = files();
    const fleet = await startFleet({
      lacking: { mibs: [mib], credentials: ["pin-code"] },
      other: { mibs: [imported] },
    });
    const hidden = { name: null, value: null, withheld: true };
    expect(await fleet.trap("lacking", { "3.1.0": 1234, "4.0": "hunter2" })).toMatchObject([hidden, hidden]);
  });

  test("is still spared GETBULK if another's files show it to be a UMC1000", async () => {
    const mib = acmeMib("root", object("x", "INTEGER", "root 99"));
    const imported = conventions(`root OBJECT IDENTIFIER ::= { ${arcsOf(UMC1000).join(" ")} }`);
    const fleet = await startFleet({ lacking: { mibs: [mib] }, other: { mibs: [imported] } });
    for (const name of ["lacking", "other"])
      await fleet.data(`{ device(name: "${name}") { ifMib { ifTable { nodes { ifDescr } } } } }`);
    const bulk = ({ requests }) => requests.some(({ type }) => type === "getBulk");
    expect([bulk(fleet.agents.lacking), bulk(fleet.agents.other)]).toEqual([false, true]);
  });

  test("gets no name that its own edition of the import lacks", async () => {
    const [mib, fuller] = [acmeMib("State", object("state", "State", "acme 1")), conventions(OLD_STATE)];
    const fleet = await startFleet({ lacking: { mibs: [mib, conventions("")] }, other: { mibs: [mib, fuller] } });
    expect(codesOf(await fleet.ask("lacking", "state"))).toEqual(["NOT_SUPPORTED"]);
    expect(fleet.warnings).toEqual([expect.stringMatching(/State is not defined in A-TC.* \(on lacking\)$/)]);
  });
});

test("what a second device's files add takes no name from the first's", async () => {
  const mib = acmeMib(
    "State, Late",
    object("x", "State", "acme 1"),
    object("xCode", "Late", "acme 2"),
    table("a", 3, "INDEX { INTEGER }", { a: "INTEGER", Mode: "Late" }),
    table("b", 4, "INDEX { INTEGER }", { mode: "State" }),
  );
  const first = { mibs: [mib, conventions("State ::= INTEGER { a-b(1) } Late ::= Broken")] };
  const second = {
    mibs: [mib, conventions("State ::= INTEGER { a_b(1), a-b(2) } Late ::= INTEGER { on(1) }")],
    values: { "1.0": 2, "2.0": 1 },
  };
  const [alone, both] = [await startFleet({ first }), await startFleet({ first, second })];
  const schemaOf = async ({ data }) => buildClientSchema(await data(getIntrospectionQuery()));
  expect(findBreakingChanges(await schemaOf(alone), await schemaOf(both))).toEqual([]);
  expect(await both.read("second", "x xCode xCode_2")).toEqual({ x: "a_b_2", xCode: 2, xCode_2: "on" });
});

test("a module may be named as another device's edition spells it", async () => {
  const mibOf = (name, ...more) =>
    mibFile(moduleText([object("site", "DisplayString", "acme 1"), ...more].join("\n"), name));
  const fleet = await startFleet({
    older: { mibs: [mibOf("Acme-MIB")], credentials: ["ACME-MIB::site"] },
    newer: { mibs: [mibOf("ACME-MIB", object("more", "INTEGER", "acme 2"))] },
  });
  expect((await fleet.set("older", { object: "ACME-MIB::site", value: "Mill" })).operation.outcome).toBe("APPLIED");
  expect(await fleet.trap("older", { "1.0": "Mill" })).toMatchObject([{ name: "site", withheld: true }]);
});

test("one device's two editions that disagree only by its own imports cost it that object, and not the start", async () => {
  const mibs = [
    acmeMib("State", object("x", "State", "acme 1")),
    edition(object("x", "INTEGER { idle(1), busy(2) }", "acme 1")),
  ];
  const fleet = await startFleet({
    first: { mibs: [conventions(OLD_STATE)] },
    second: { mibs: [...mibs, conventions(NEW_STATE)], values: { "1.0": 2 } },
  });
  expect(codesOf(await fleet.ask("second", "x"))).toEqual(["NOT_SUPPORTED"]);
  expect(fleet.warnings).toEqual([
    expect.stringMatching(/The fuller ACME-MIB .* \(on second\)$/),
    expect.stringMatching(/disagree about x.*Left out: x \(on second\)$/),
  ]);
});

test("a module that only its own imports make too large costs a device that module, and not the start", async () => {
  const many = (count, text) => Array.from({ length: count }, (_, at) => text(at));
  const mib = acmeMib("State", ...many(50, (at) => object(`x${at}`, "State", `acme ${at}`)));
  const fleet = await startFleet({
    first: { mibs: [mib, conventions(OLD_STATE)] },
    second: { mibs: [mib, conventions(`State ::= INTEGER { ${many(5000, (at) => `s${at}(${at})`)} }`)] },
  });
  expect(codesOf(await fleet.ask("second", "x1"))).toEqual(["NOT_SUPPORTED"]);
  expect(fleet.warnings).toEqual([expect.stringMatching(/over 200000 .*Left out: ACME-MIB \(on second\)$/)]);
});

test("a device that shares a build has the index of a trap's variable, and no module that it does not list", async () => {
  const ports = conventions(table("port", 1, "INDEX { INTEGER }", { speed: "INTEGER" }));
  const mib = acmeMib("speed", "changed TRAP-TYPE ENTERPRISE acme VARIABLES { speed } ::= 1");
  const other = conventions(object("x", "INTEGER", "acme 2"), "B-MIB");
  const fleet = await startFleet({ first: { mibs: [ports, other] }, second: { mibs: [mib, ports] } });
  expect(await fleet.trap("second", { "1.1.1.7": 10, "2.0": 1 })).toMatchObject([
    { name: "speed", index: [{ value: "7" }] },
    { name: null },
  ]);
  expect(await fleet.data('{ device(name: "second") { bMib { x } } }')).toEqual({ device: { bMib: null } });
});

test("a module is built once for all devices whose files give it the same imports", () => {
  const folder = folderOf({
    acme: moduleText(`IMPORTS State FROM A-TC; ${object("x", "State", "acme 1")}`),
    tc: moduleText(OLD_STATE, "A-TC"),
  });
  const lists = [[folder], [folder], [join(folder, "tc"), join(folder, "acme")], [folder, conventions("", "B-TC")]];
  const catalog = new Catalog(
    lists.map((mibs, at) => ({ name: `d${at}`, kind: "snmp", mibs, credentials: [] })),
    hazards,
  );
  expect(new Set(lists.map((_, at) => findObject(catalog.of(`d${at}`).modules, "x"))).size).toBe(1);
  expect(schemaOf(catalog.outlines).getType("AcmeMib_X").getValues()).toHaveLength(3);
});
