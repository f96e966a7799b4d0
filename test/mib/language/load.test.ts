import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { SetupError } from "../../../src/errors.ts";
import { loadMibs } from "../../../src/mib/language/load.ts";
import { findObject } from "../../../src/mib/language/model.ts";
import { ACME, folderOf, load, moduleText, object, pumpMib, table } from "../sample.ts";

const namesOf = (items) => items.map(({ name }) => name);

test("RFC1213-MIB and IF-MIB need no file", () => {
  const { modules, warnings } = loadMibs([]);
  expect([namesOf(modules), warnings]).toEqual([["RFC1213-MIB", "IF-MIB"], []]);
  expect(findObject(modules, "IF-MIB::ifType").syntax.labels.get("ethernetCsmacd")).toBe(6);
  expect(findObject(modules, "ifHCInOctets")).toMatchObject({
    oid: "1.3.6.1.2.1.31.1.1.1.6",
    syntax: { kind: "counter64" },
  });
  expect(findObject(modules, "RFC1213-MIB::ifPhysAddress").syntax.kind).toBe("mac");
});

test("an SMIv2 module gives its scalars, tables and notifications", () => {
  const { modules, warnings, object, table } = load(pumpMib);
  expect(warnings).toEqual([]);
  expect(modules[2].description).toBe("Pumps in Zürich.");
  expect(object("pumpSite")).toMatchObject({
    module: "PUMP-MIB",
    oid: `${ACME}.1`,
    description: "Where it stands -- not a comment.\n\nSecond paragraph.",
    syntax: { kind: "text", sizes: [[0, 8]] },
  });
  expect(
    table("pumpTable")
      .columns.slice(0, 4)
      .map((c) => [c.syntax.kind, c.readable, c.writable]),
  ).toEqual([
    ["text", false, false],
    ["enum", true, true],
    ["counter64", true, false],
    ["enum", true, true],
  ]);
  for (const name of ["pumpTable", "valveTable"]) {
    expect(table(name).index.map((part) => [part.object.module, part.name, part.implied])).toEqual([
      ["IF-MIB", "ifIndex", false],
      ["PUMP-MIB", "pumpName", true],
    ]);
  }
  expect(modules[2].notifications.map((n) => [n.oid, n.enterprise, n.number, namesOf(n.variables)])).toEqual([
    [`${ACME}.4.0.1`, `${ACME}.4`, 1, ["pumpMode"]],
    [`${ACME}.4.2`, `${ACME}.4`, 2, []],
    [`${ACME}.0.7`, ACME, 7, ["pumpSite", "pumpLitres"]],
  ]);
});

test.each([
  [
    "OCTET STRING (SIZE (8 | 11..'0c'H))",
    {
      kind: "octets",
      sizes: [
        [8, 8],
        [11, 12],
      ],
    },
  ],
  ["INTEGER(-5..-1)", { kind: "integer", ranges: [[-5, -1]] }],
  ["INTEGER (0..MAX)", { kind: "integer" }],
  ["INTEGER (1..4294967295)", { kind: "unsigned", type: "integer" }],
  [
    "INTEGER { a (1) 10base-T(2), }",
    {
      kind: "enum",
      labels: new Map([
        ["a", 1],
        ["10base-T", 2],
      ]),
    },
  ],
  [
    "INTEGER { a(1), -- one -- b(2) -- two, or c(3)\n }",
    {
      labels: new Map([
        ["a", 1],
        ["b", 2],
      ]),
    },
  ],
  ["TruthValue { true(1) }", { labels: new Map([["true", 1]]) }],
  ["TimeStamp", { kind: "unsigned", type: "timeTicks" }],
  ["OBJECT IDENTIFIER", { kind: "oid" }],
])("the syntax %s is resolved", (text, syntax) => {
  expect(load(moduleText(object("x", text, "acme 1"))).object("x").syntax).toMatchObject(syntax);
});

test("a write-only object cannot be read", () => {
  const x = load(moduleText(object("x", "INTEGER", "acme 1", { access: "write-only" }))).object("x");
  expect(x).toMatchObject({ readable: false, writable: true });
});

test("comments in odd places, macros and old module names are no mistakes", () => {
  const { warnings, object: find } = load(`-- -- prose with "a quote
    OLD-MIB DEFINITIONS ::= BEGIN;
    IMPORTS OBJECT-TYPE FROM RFC1212 TRAP-TYPE FROM RFC1215 mib-2 FROM RFC1158-MIB private FROM rfc1155-smi
    OWN-TYPE MACRO ::= BEGIN TYPE NOTATION ::= "SYNTAX" Part  Part ::= Other | empty END
    -----
    -- -- gone OBJECT IDENTIFIER ::= { private 2 }
    ${object("x", "INTEGER", "--! POINTER\n mib-2 99")}
    ${object("y", "INTEGER", "-- inline -- private enterprises(1) 5")}
    END`);
  expect(warnings).toEqual([]);
  expect([find("x").oid, find("y").oid]).toEqual(["1.3.6.1.2.1.99", "1.3.6.1.4.1.5"]);
});

test("modules come in any order, and each keeps its own meaning of a name", () => {
  const user = moduleText(`IMPORTS snmp FROM OWN-MIB;\n${object("x", "INTEGER", "snmp 1")}`, "USER-MIB");
  const own = moduleText("snmp OBJECT IDENTIFIER ::= { acme 7 }", "OWN-MIB");
  const other = moduleText(`IMPORTS snmp FROM RFC1213-MIB;\n${object("x", "INTEGER", "snmp 1")}`, "OTHER-MIB");
  const { object: find } = load(user + own + other);
  expect([find("USER-MIB::x").oid, find("OTHER-MIB::x").oid]).toEqual([`${ACME}.7.1`, "1.3.6.1.2.1.11.1"]);
  expect(() => find("x")).toThrow("Write USER-MIB::x or OTHER-MIB::x");
  expect(() => find("USER-MIB::y")).toThrow("no scalar or column named USER-MIB::y");
  expect(() => find("NO-MIB::x")).toThrow("It has USER-MIB, OTHER-MIB");
});

test("a missing import names the module to get, and no namesake stands in", () => {
  const { names, warnings } = load(
    moduleText(
      ["IMPORTS system FROM ACME-SMI;", object("x", "INTEGER", "system 1"), object("y", "INTEGER", "acme 1")].join(
        "\n",
      ),
    ),
  );
  expect(names).toEqual(["y"]);
  expect(warnings).toEqual([
    {
      file: expect.stringMatching(/a\.mib$/),
      line: 2,
      message: expect.stringMatching(/ACME-SMI is missing.*Left out: x$/),
    },
  ]);
});

test.each([
  ["UTF-16 and CRLF", Buffer.from(`\uFEFF${pumpMib.replaceAll("\n", "\r\n")}`, "utf16le")],
  ["Latin-1, CR and Ctrl-Z", Buffer.from(`${pumpMib.replaceAll("\n", "\r")}\x1a`, "latin1")],
])("a file in %s gives the same model", (_name, bytes) => {
  expect(load(bytes).modules[2]).toEqual(load(pumpMib).modules[2]);
});

test("a folder gives the MIBs in and below it, and a warning for any other file", () => {
  const folder = folderOf({ "v2/pump.my": pumpMib, "notes.txt": "Hello", ".DS_Store": "x" });
  symlinkSync(folder, join(folder, "v2/loop"));
  const { modules, warnings } = loadMibs([folder, join(folder, "v2/pump.my")]);
  expect(namesOf(modules)).toEqual(["RFC1213-MIB", "IF-MIB", "PUMP-MIB"]);
  expect(warnings).toEqual([
    { file: join(folder, "notes.txt"), line: 1, message: expect.stringContaining("is not a MIB") },
  ]);
});

test.each([
  ["absent.mib", /no such file/],
  ["notes", /has no MIB files/],
  ["notes/read.me", /is not a MIB/],
  ["huge.mib", /too large/],
])("the path %s stops the start", (name, message) => {
  const folder = folderOf({
    "notes/read.me": "Hello",
    "huge.mib": Buffer.alloc(name === "huge.mib" ? 17 << 20 : 0, " "),
  });
  expect(() => loadMibs([join(folder, name)])).toThrow(SetupError);
  expect(() => loadMibs([join(folder, name)])).toThrow(message);
});

test("one error tells of every path that stops the start", () => {
  const folder = folderOf({ "read.me": "Hello" });
  expect(() => loadMibs([join(folder, "absent"), join(folder, "read.me")])).toThrow(/no such file.*\n.*is not a MIB/);
});

test("a vendor's copy of a built-in module is not served, but its own names can be imported", () => {
  const copy = moduleText(`Extra ::= INTEGER (1..3)\n${object("ifOwn", "INTEGER", "acme 9")}`, "IF-MIB");
  const user = moduleText(`IMPORTS Extra, ifIndex FROM IF-MIB;\n${table("t", 1, "INDEX { ifIndex }", { x: "Extra" })}`);
  const { modules, warnings, object: find } = load(copy + user);
  expect(modules[1]).toEqual(loadMibs([]).modules[1]);
  expect(find("x").syntax.ranges).toEqual([[1, 3]]);
  expect(warnings).toMatchObject([{ line: 1, message: expect.stringMatching(/built-in IF-MIB.*Left out: ifOwn/) }]);
});

describe("two files for one module in one list", () => {
  const x = object("x", "INTEGER { on(1) }", "acme 1");
  function loadBoth(second) {
    const folder = folderOf({ old: moduleText(x), new: moduleText(second) + pumpMib });
    const paths = [join(folder, "old"), join(folder, "new")];
    return { paths, ...loadMibs(paths) };
  }

  test("give it once", () => {
    const { modules, warnings } = loadBoth(x);
    expect([namesOf(modules), warnings]).toEqual([["RFC1213-MIB", "IF-MIB", "ACME-MIB", "PUMP-MIB"], []]);
  });

  test("give the fuller edition", () => {
    const { paths, modules, warnings } = loadBoth(x + object("y", "INTEGER", "acme 2"));
    expect(namesOf(modules[2].scalars)).toEqual(["x", "y"]);
    expect(warnings).toMatchObject([{ file: paths[0], message: expect.stringContaining(paths[1]) }]);
  });

  test.each([x.replace("acme 1", "acme 2"), x.replace("on(1)", "off(1)")])(
    "leave out what they disagree about",
    (other) => {
      const { modules, warnings } = loadBoth(other);
      expect(namesOf(modules)).not.toContain("ACME-MIB");
      expect(warnings).toMatchObject([
        { message: expect.stringMatching(/also defined at .*new:1, .*disagree about x/) },
      ]);
    },
  );
});

test("a MIB with a word processor's quotes reads the same", () => {
  const curly = load(pumpMib.replace(/"([^"]*)"/g, "“$1”"));
  expect([curly.warnings, curly.modules[2]]).toEqual([[], load(pumpMib).modules[2]]);
  expect(curly.object("pumpName").syntax.kind).toBe("text");
});

test.each([
  ["a web page", `<html><pre>${pumpMib.replaceAll('"', "&quot;")}</pre></html>`],
  ["rich text", `{\\rtf1\\ansi ${pumpMib.replace(/[{}\n]/g, "\\$&")}}`],
])("a MIB saved as %s is refused as that", (form, text) => {
  expect(() => load(text)).toThrow(form);
});
