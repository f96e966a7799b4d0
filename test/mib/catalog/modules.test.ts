import { loadMibs } from "../../../src/mib/language/load.ts";
import { codesOf } from "../../support/rig.ts";
import { acmeMib, conventions, edition, startFleet } from "../fleet-rig.ts";
import { mibFile, tokens } from "../plain-rig.ts";
import { folderOf, moduleText, object, table } from "../sample.ts";

const fieldsOf = async (fleet, name, fields) => (await fleet.data(`{ device(name: "${name}") { ${fields} } }`)).device;

describe("a device that names its modules", () => {
  const trap = "changed TRAP-TYPE ENTERPRISE acme VARIABLES { speed } ::= 1";
  const folder = folderOf({
    a: `-- A header.\n${moduleText(`IMPORTS State, speed FROM A-TC; ${object("x", "State", "acme 1")} ${object("y", "Stray", "acme 2")} ${trap}`).replace(" DEF", " -- Ours.\n DEF")}`,
    bundle:
      moduleText("", "EMPTY-MIB") +
      moduleText(`State ::= INTEGER { on(1) } ${table("port", 3, "INDEX { INTEGER }", { speed: "INTEGER" })}`, "A-TC"),
    stray: moduleText("Stray ::= INTEGER { far(2) }", "STRAY-TC"),
    wide: Buffer.from(`\uFEFF${moduleText(object("z", "INTEGER", "acme 4"), "WIDE-MIB")}`, "utf16le"),
    broken: moduleText("bad OBJECT-TYPE", "BROKEN-MIB"),
  });
  const values = { "1.0": 1, "2.0": 2, "4.0": 4 };

  test("serves those alone, with their imports from the rest, which it does not otherwise read", async () => {
    const fleet = await startFleet({ dev: { mibs: [folder], modules: ["ACME-MIB", "wide-mib"], values } });
    expect(await fieldsOf(fleet, "dev", "acmeMib { x y } wideMib { z }")).toEqual({
      acmeMib: { x: "on", y: "far" },
      wideMib: { z: 4 },
    });
    expect(await fleet.trap("dev", { "3.1.1.7": 10 })).toMatchObject([{ name: "speed", index: [{ value: "7" }] }]);
    const { __type } = await fleet.data('{ __type(name: "ATc") { name } }');
    expect([__type, fleet.warnings]).toEqual([null, []]);
  });

  test("has none of those that another device serves from the same folder", async () => {
    const fleet = await startFleet({
      few: { mibs: [folder], modules: "WIDE-MIB", values },
      all: { mibs: [folder], values },
    });
    const fields = "acmeMib { x } wideMib { z }";
    expect([await fieldsOf(fleet, "few", fields), await fieldsOf(fleet, "all", fields)]).toEqual([
      { acmeMib: null, wideMib: { z: 4 } },
      { acmeMib: { x: "on" }, wideMib: { z: 4 } },
    ]);
    expect(fleet.warnings).toEqual([expect.stringMatching(/Left out: bad \(on all\)$/)]);
  });

  test("withholds a trap's string that it cannot place, and may name a credential that it only imports", async () => {
    const keys = table("key", 1, "INDEX { token }", { token: "DisplayString" });
    const mibs = [acmeMib("token", table("use", 2, "INDEX { token }", { uses: "INTEGER" })), conventions(keys)];
    const fleet = await startFleet(
      { dev: { mibs, modules: ["ACME-MIB"], credentials: ["token"] } },
      { auth: { tokens } },
    );
    expect(codesOf(await fleet.ask("dev", "useTable { nodes { _instance } }", { token: "viewer" }))).toEqual([
      "FORBIDDEN",
    ]);
    const open = await startFleet({ dev: { mibs, modules: ["ACME-MIB"] } });
    expect(await open.trap("dev", { "7.0": "hunter2", "8.0": 5 })).toMatchObject([
      { value: null, withheld: true },
      { value: "5" },
    ]);
  });

  test("does not start with names that no file has, and is told of each", () => {
    expect(() => loadMibs([folder], ["ACNE-MIB", "IF-MIB", "WIDE"])).toThrow(
      /ACNE-MIB.* nearest name is ACME-MIB\n.*WIDE,/,
    );
  });
});

test.each([
  ["A-B-MIB", "AB-MIB", "aBMib", "abMib"],
  ["FooBar-MIB", "FOOBAR-MIB", "fooBarMib", "foobarMib"],
])("%s and %s are two modules, and the exact name wins", async (one, two, first, second) => {
  const mibOf = (name, arc) =>
    conventions(`State ::= INTEGER { s${arc}(1) } ${object("x", "INTEGER", `acme ${arc}`)}`, name);
  const user = edition(`IMPORTS State FROM ${two};`, object("state", "State", "acme 3"));
  const fleet = await startFleet({
    dev: { mibs: [mibOf(one, 1), mibOf(two, 2), user], values: { "1.0": 10, "2.0": 20, "3.0": 1 } },
  });
  await fleet.set("dev", { object: `${two}::x`, value: "21" });
  expect(await fieldsOf(fleet, "dev", `${first} { x } ${second} { x } acmeMib { state }`)).toEqual({
    [first]: { x: 10 },
    [second]: { x: 21 },
    acmeMib: { state: "s2" },
  });
});

test("a newer IANAifType-MIB names more types, on the device that lists it", async () => {
  const newer = mibFile("IANAifType-MIB DEFINITIONS ::= BEGIN IANAifType ::= INTEGER { wire(6), gfast(279) } END");
  const interfaces = { root: "1.3.6.1.2.1.2.2.1", values: { 1.1: 1, 1.2: 2, 3.1: 279, 3.2: 6 } };
  const fleet = await startFleet({ older: interfaces, newer: { ...interfaces, mibs: [newer] } });
  const typesOf = async (name) =>
    (await fieldsOf(fleet, name, "ifMib { ifTable { nodes { ifType } } }")).ifMib.ifTable.nodes.map(
      ({ ifType }) => ifType,
    );
  expect([await typesOf("older"), await typesOf("newer")]).toEqual([
    ["UNRECOGNIZED", "ethernetCsmacd"],
    ["gfast", "ethernetCsmacd"],
  ]);
});

test("an object that needs a forgiven mistake takes no name from one that does not", async () => {
  const mib = edition(object("x", "INTEGER { on(1) }", "acme 1"), object("xCode", "InetPortNumber", "acme 2"));
  const fleet = await startFleet({ dev: { mibs: [mib], values: { "1.0": 1, "2.0": 161 } } });
  expect(await fleet.read("dev", "xCode xCode_2")).toEqual({ xCode: 1, xCode_2: 161 });
});

test("a table whose index is unknown is listed and fetched by its instance, and is not changed", async () => {
  const mib = acmeMib(
    "slot",
    ...[1, 2].map((arc) => table(`t${arc}`, arc, "INDEX { slot }", { [`x${arc}`]: "INTEGER" })),
  );
  const fleet = await startFleet({ dev: { mibs: [mib], values: { "1.1.1.4.2": 42 } } });
  expect(await fleet.read("dev", 't1Table { nodes { _instance x1 } } t1Entry(_instance: "4.2") { x1 }')).toEqual({
    t1Table: { nodes: [{ _instance: "4.2", x1: 42 }] },
    t1Entry: { x1: 42 },
  });
  expect(codesOf(await fleet.ask("dev", "t1Entry { x1 }"))).toEqual(["BAD_USER_INPUT"]);
  expect((await fleet.ask("dev", "t1Table { nodes { t2Entry { x2 } } }")).errors[0].message).toMatch(/Cannot query/);
  for (const index of [[], ["4", "2"]]) {
    const { userErrors } = await fleet.set("dev", { object: "x1", index, value: "1" });
    expect(userErrors).toMatchObject([{ code: "INVALID", message: expect.stringMatching(/do not give the index/) }]);
  }
});

test("a table whose unknown index has a credential in it is for admins alone, and so is one that augments it", async () => {
  const mib = acmeMib(
    "slot",
    table("a", 1, "INDEX { slot, community }", { community: "DisplayString" }),
    table("b", 2, "AUGMENTS { aEntry }", { b: "INTEGER" }),
    table("c", 3, "INDEX { slot, token }", { token: "DisplayString", c: "INTEGER" }),
  );
  const fleet = await startFleet({ dev: { mibs: [mib], credentials: ["token"] } }, { auth: { tokens } });
  const fields = ["a", "b", "c"].map((name) => `${name}Table { nodes { _instance } }`).join(" ");
  expect(codesOf(await fleet.ask("dev", fields, { token: "viewer" }))).toEqual(["FORBIDDEN", "FORBIDDEN", "FORBIDDEN"]);
  expect(codesOf(await fleet.ask("dev", fields, { token: "admin" }))).toBeUndefined();
});
