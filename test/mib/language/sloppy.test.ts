import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { conventions } from "../../../src/mib/language/conventions.ts";
import { loadMibs, MibLoader } from "../../../src/mib/language/load.ts";
import { objectsOf } from "../../../src/mib/language/model.ts";
import { describeWithTool } from "../../support/reference.ts";
import { ACME, folderOf, load, moduleText, object, table } from "../sample.ts";

const x = object("x", "INTEGER", "acme 1");
const rows = (index) => table("t", 1, index, { x: "INTEGER" });
const indexOf = ({ table }) => table.index.map(({ name }) => name);
const labels = (pairs) => ({ labels: new Map(Object.entries(pairs)) });

/** What is sloppy, the text, the arcs of x below the vendor's, and its syntax. */
const keptByNetSnmp = [
  ["a base type in another case", object("x", "Timeticks", "acme 1"), "1", { type: "timeTicks" }],
  ["two words in one", object("x", "OCTETSTRING", "acme 1"), "1", { kind: "octets" }],
  ["a node with no keyword", `a ::= { acme 7 }\n${object("x", "INTEGER", "a 1")}`, "7.1"],
  [
    "a name that starts with a digit",
    `3com OBJECT IDENTIFIER ::= { acme 7 }\n${object("x", "INTEGER", "3com 1")}`,
    "7.1",
  ],
  ["a parent named in passing", `a OBJECT IDENTIFIER ::= { acme b(7) 2 }\n${object("x", "INTEGER", "b 1")}`, "7.1"],
  ["a label twice", object("x", "INTEGER { spare(1), spare(2) }", "acme 1"), "1", labels({ spare: 2, spare_2: 1 })],
  [
    "a row's type in lower case",
    `${rows("INDEX { x }")}\nentry ::= SEQUENCE { x INTEGER { a(1) }, y INTEGER }`,
    "1.1.1",
  ],
  ["a closed comment before a definition", `-- Ours. -- ${x}`, "1"],
  ["closed comments around a type", x.replace("INTEGER", "-- a -- INTEGER -- b --"), "1"],
  [
    "a closed comment before a label",
    object("x", "INTEGER {\n-- New. -- a(1),\nb(2) }", "acme 1"),
    "1",
    labels({ a: 1, b: 2 }),
  ],
  ["a row that augments a column", rows("AUGMENTS { ifIndex }"), "1.1.1"],
  ["a row with no index", rows(""), "1.1.1"],
];

test.each([
  ...keptByNetSnmp,
  ["a clause in lower case", x.replace("SYNTAX", "Syntax").replace("read-write", "Read-Write"), "1"],
  ["a macro in lower case", x.replace("OBJECT-TYPE", "Object-Type"), "1"],
  ["two words in another case", object("x", "Octet String (Size (4))", "acme 1"), "1", { sizes: [[4, 4]] }],
  ["a bare name within an identifier", object("x", "INTEGER", "enterprises acme 1"), "1"],
  ["a size with no outer brackets", object("x", "OCTET STRING SIZE (4)", "acme 1"), "1", { sizes: [[4, 4]] }],
  ["a comma after a clause", x.replace("INTEGER", "INTEGER,"), "1"],
  ["a label with a dot", object("x", "INTEGER { 802.1x(1) }", "acme 1"), "1", labels({ "802.1x": 1 })],
])("%s loses no object", (_, text, arcs, syntax = {}) => {
  expect(load(moduleText(text)).object("x")).toMatchObject({ oid: `${ACME}.${arcs}`, syntax });
});

describeWithTool("snmptranslate", "snmp")("net-snmp", () => {
  test("puts the objects of those sloppy modules where we do", () => {
    const names = keptByNetSnmp.map((_, at) => `S${at}-MIB`);
    const head = "BEGIN IMPORTS enterprises FROM SNMPv2-SMI ifIndex FROM IF-MIB;";
    const texts = keptByNetSnmp.map(([, text], at) => moduleText(text, names[at]).replace("BEGIN", head));
    const theirs = texts.map((text, at) => {
      const flags = ["-M", `node_modules/net-snmp/lib/mibs:${folderOf({ "s.txt": text })}`, "-m", "", "-On"];
      return spawnSync("snmptranslate", [...flags, `${names[at]}::x`], { encoding: "utf8" }).stdout.trim();
    });
    expect(theirs).toEqual(texts.map((text) => `.${load(text).object("x").oid}`));
  });
});

test("a range that cannot be read is dropped, with a warning", () => {
  const { object: find, warnings } = load(moduleText(object("x", "INTEGER (1..mostPorts)", "acme 1")));
  expect(find("x").syntax.ranges).toEqual([]);
  expect(warnings).toMatchObject([{ line: 2, message: expect.stringMatching(/mostPorts.*x is served with no range/) }]);
});

test("a module's name may be followed by an OID", () => {
  expect(load(moduleText(x, "ACME-MIB { iso org(3) 6 }")).object("ACME-MIB::x").oid).toBe(`${ACME}.1`);
});

test("a second object of one name is served beside the first, and so is a repeated table", () => {
  const { object: find, warnings } = load(
    moduleText([rows("INDEX { x }"), table("t", 2, "INDEX { x }", { x: "Gauge" })].join("\n")),
  );
  expect([find("x").oid, find("x_2").oid, find("x_2").table.name]).toEqual([
    `${ACME}.1.1.1`,
    `${ACME}.2.1.1`,
    "tTable_2",
  ]);
  expect(indexOf(find("x_2"))).toEqual(["x_2"]);
  expect(warnings.at(-1).message).toBe("x is defined again. This one is served as x_2");
});

test.each([
  ["AUGMENTS { ifIndex }", ["ifIndex"]],
  ["AUGMENTS { ifTable }", ["ifIndex"]],
  ["INDEX { ifEntry, x }", ["ifIndex", "x"]],
  ["INDEX { entPhysicalIndex }", ["entPhysicalIndex"]],
  ["AUGMENTS { dot1dBasePortEntry }", ["dot1dBasePort"]],
])("%s gives the index %j", (clause, names) => {
  const { object: find, warnings } = load(moduleText(rows(clause)));
  expect([indexOf(find("x")), warnings]).toEqual([names, []]);
});

test.each(["AUGMENTS { ifDescr }", "AUGMENTS { tEntry }", "INDEX { nothing }", ""])(
  "a row with %j is served with no index, and a warning",
  (clause) => {
    const { object: find, warnings } = load(moduleText(rows(clause)));
    expect(indexOf(find("x"))).toEqual([]);
    expect(warnings).toMatchObject([{ message: expect.stringMatching(/Left out: the index of tTable$/) }]);
  },
);

test.each([
  ["no row", "SEQUENCE OF Port", ["port", "portEntry"]],
  ["no table", "Port", ["portTable", "port"]],
])("columns with %s above them are a table all the same", (_, syntax, names) => {
  const head = object("port", syntax, "acme 1", { access: "not-accessible", more: "INDEX { x }" });
  const column = load(moduleText(`${head}\n${object("x", "INTEGER", "port 1")}`)).object("x");
  expect([column.table.name, column.table.entry.name, ...indexOf(column)]).toEqual([...names, "x"]);
});

describe("a name that the imports do not lead to", () => {
  const user = (imports, syntax = "PortState", parent = "acme") =>
    moduleText(`${imports}\n${object("x", syntax, `${parent} 1`)}`);
  const other = (name, body = "PortState ::= INTEGER { on(1) }") => moduleText(body, name);

  test("is taken from the modules that define it, if they agree", () => {
    const { object: find, warnings } = load(user("") + other("A-TC") + other("B-TC"));
    expect([find("x").syntax, warnings]).toMatchObject([labels({ on: 1 }), []]);
  });

  test("is left out if they do not", () => {
    const { names, warnings } = load(user("") + other("A-TC") + other("B-TC", "PortState ::= INTEGER { off(1) }"));
    expect(names).toEqual([]);
    expect(warnings).toMatchObject([{ message: expect.stringMatching(/B-TC and A-TC .* disagree about PortState/) }]);
  });

  test("is taken from the same vendor's module in place of a missing one, and not from another's", () => {
    const imports = "IMPORTS PortState FROM ACME-TYPES;";
    const { names, warnings } = load(user(imports) + other("ACME-TC"));
    expect([names, warnings]).toMatchObject([["x"], [{ message: expect.stringMatching(/one in ACME-TC is used/) }]]);
    expect(load(user(imports) + other("ZETA-TC")).names).toEqual([]);
  });

  test("is a parent in another module only if its name is distinctive", () => {
    const namesWith = (parent) =>
      load(
        user(`IMPORTS ${parent} FROM GONE;`, "INTEGER", parent) +
          other("ZETA", `${parent} OBJECT IDENTIFIER ::= { acme 5 }`),
      ).names;
    expect([namesWith("acmeProducts"), namesWith("products")]).toEqual([["x"], []]);
  });

  test("is not taken from the files of another list, whose build it would otherwise share", () => {
    const folder = folderOf({
      user: user(""),
      on: other("A-TC"),
      off: other("B-TC", "PortState ::= INTEGER { off(1) }"),
    });
    const loader = new MibLoader();
    const labelsWith = (...files) =>
      objectsOf(
        loader.load({ mibs: ["user", ...files].map((file) => join(folder, file)) }).editions.get("ACME-MIB").module,
      ).flatMap(({ syntax }) => [...syntax.labels.keys()]);
    expect([labelsWith("on"), labelsWith("off"), labelsWith()]).toEqual([["on"], ["off"], []]);
  });
});

describe("the common conventions", () => {
  test("need no file", () => {
    const all = Object.entries(conventions).flatMap(([module, types]) =>
      Object.keys(types).map((type) => [module, type]),
    );
    const imports = all.map(([module, type]) => `${type} FROM ${module}`).join(" ");
    const objects = all.map(([, type], at) => object(`of${type}`, type, `acme ${at}`));
    const { names, warnings, object: find } = load(moduleText([`IMPORTS ${imports};`, ...objects].join("\n")));
    expect([names.length, warnings]).toEqual([all.length, []]);
    expect(find("ofSnmpAdminString").syntax.kind).toBe("text");
    expect(find("ofInetAddressType").syntax.labels.get("dns")).toBe(16);
    expect(find("ofInetAddressIPv4").syntax.hint).toBe("1d.1d.1d.1d");
  });

  test("give way to the device's own file, and add what that lacks", () => {
    const folder = folderOf({
      own: moduleText("InetAddressType ::= INTEGER { own(1) }", "INET-ADDRESS-MIB"),
      user: moduleText(`IMPORTS InetAddressType, InetPortNumber FROM INET-ADDRESS-MIB;
        ${object("type", "InetAddressType", "acme 1")} ${object("port", "InetPortNumber", "acme 2")}`),
    });
    const [type, port] = loadMibs([folder]).modules.at(-1).scalars;
    expect([[...type.syntax.labels.keys()], port.syntax.ranges]).toEqual([["own"], [[0, 65535]]]);
  });

  test("do not stand in for a vendor's own namesake", () => {
    expect(
      load(moduleText(`IMPORTS EnabledStatus FROM ACME-TC; ${object("x", "EnabledStatus", "acme 1")}`)).names,
    ).toEqual([]);
  });
});
