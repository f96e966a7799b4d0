import { join } from "node:path";
import { loadMibs } from "../../../src/mib/language/load.ts";
import { findObject } from "../../../src/mib/language/model.ts";
import { describeWithReference, referencePath } from "../../support/reference.ts";
import { codesOf } from "../../support/rig.ts";
import { acmeMib, askedOf, conventions, NEW_STATE, OLD_STATE, setOn, startFleet, wire } from "../fleet-rig.ts";
import { folderOf, moduleText, object, table } from "../sample.ts";

const userOfState = moduleText(
  [
    "IMPORTS State FROM A-TC;",
    object("state", "State", "acme 1"),
    table("job", 2, "INDEX { jobState }", { jobState: "State", jobs: "INTEGER" }),
    object("level", "INTEGER", "acme 3"),
    "changed TRAP-TYPE ENTERPRISE acme VARIABLES { state } ::= 1",
  ].join("\n"),
);
const tc = (body) => moduleText(body, "A-TC");
const values = { "1.0": 2, "2.1.2.2": 20, "3.0": 5 };
const startOne = (mibs, held = values) => startFleet({ dev: { mibs, values: held } });

describe.each([
  ["as written", (...copies) => copies],
  ["reversed", (...copies) => copies.toReversed()],
])("one device's two copies of an import, listed %s", (_, inOrder) => {
  const copies = (...bodies) => inOrder(...bodies.map((body) => conventions(body)));

  test("cost only the objects that depend on a name that they disagree about", async () => {
    const both = copies(OLD_STATE, NEW_STATE);
    const fleet = await startOne([folderOf({ acme: userOfState }), ...both]);
    const result = await fleet.ask("dev", "state jobTable { nodes { jobState } }");
    expect(codesOf(result)).toEqual(["NOT_SUPPORTED", "NOT_SUPPORTED"]);
    expect((await fleet.set("dev", { object: "state", value: "busy" })).userErrors).toHaveLength(1);
    expect(askedOf(fleet.agents.dev)).toEqual([]);
    expect(await fleet.trap("dev", { "1.0": 2 })).toMatchObject([{ name: null, value: "2", label: null }]);
    expect(await fleet.read("dev", "level")).toEqual({ level: 5 });
    expect(fleet.warnings).toEqual([
      expect.stringMatching(/disagree about State.*Left out: .*state, jobTable, jobState, jobs$/),
    ]);
    for (const file of both) expect(fleet.warnings[0]).toContain(file);
  });

  test.each([
    ["file", { acme: userOfState + tc(NEW_STATE), "a-tc": tc(OLD_STATE) }],
    ["folder", { acme: userOfState, tc: tc(NEW_STATE) }],
  ])("give way to the one in the importer's own %s", async (_, files) => {
    const fleet = await startOne(inOrder(conventions(OLD_STATE), folderOf(files)));
    expect(await fleet.read("dev", "state jobTable { nodes { jobState } }")).toEqual({
      state: "failed",
      jobTable: { nodes: [{ jobState: "failed" }] },
    });
    expect(await fleet.trap("dev", { "1.0": 2 })).toMatchObject([{ label: "failed" }]);
    expect(fleet.warnings).toEqual([]);
  });

  test.each([
    ["the same", OLD_STATE],
    ["reworded", 'State ::= TEXTUAL-CONVENTION DESCRIPTION "New." SYNTAX INTEGER { busy(2), Idle(1) }'],
    ["short of a label", "State ::= INTEGER { idle(1) }"],
    ["with another label of its own", "State ::= INTEGER { idle(1), off(3), gone(4) }"],
    ["without the name", ""],
  ])("cost nothing if one is %s", async (_, other) => {
    const fleet = await startOne([folderOf({ acme: userOfState }), ...copies(other, OLD_STATE)]);
    expect([await fleet.read("dev", "state"), fleet.warnings]).toEqual([{ state: "busy" }, []]);
  });

  test("give a number, but do not scale it, if they put its point in two places", async () => {
    const mib = acmeMib("T", object("x", "T", "acme 1"));
    const hinted = (hint) => `T ::= TEXTUAL-CONVENTION DISPLAY-HINT "${hint}" SYNTAX INTEGER`;
    const fleet = await startOne([mib, ...copies(hinted("d-1"), hinted("d-2"))]);
    const result = await fleet.ask("dev", "x xScaled");
    expect([result.data.device.acmeMib, codesOf(result)]).toEqual([{ x: 2, xScaled: null }, ["NOT_SUPPORTED"]]);
  });

  test("give the sound definition if one is broken", async () => {
    const fleet = await startOne([folderOf({ acme: userOfState }), ...copies("State ::= Gone", OLD_STATE)]);
    expect(await fleet.read("dev", "state")).toEqual({ state: "busy" });
  });

  test.each([
    ["INTEGER (0..5)", "INTEGER (0..9)", "9", 9, "10"],
    ["DisplayString (SIZE (1))", "DisplayString (SIZE (0..2))", "ab", "ab", "abc"],
  ])("give the wider of %s and %s", async (narrow, wide, value, sent, beyond) => {
    const mib = acmeMib("T", object("x", "T", "acme 1"));
    const fleet = await startOne([mib, ...copies(`T ::= ${narrow}`, `T ::= ${wide}`)], {});
    for (const one of [value, beyond]) await fleet.set("dev", { object: "x", value: one });
    expect([setOn(fleet.agents.dev).map(({ value }) => value), fleet.warnings]).toEqual([[wire(sent)], []]);
  });

  const ports = (index) => table("port", 9, `INDEX { ${index} }`, { slot: "INTEGER", port: "INTEGER" });
  const rows = (index) => table("x", 1, index, { x: "INTEGER" });
  test.each([
    ["root", object("x", "INTEGER", "root 1"), "x", (arc) => `root OBJECT IDENTIFIER ::= { acme ${arc} }`, [1, 2]],
    ["T", object("x", "T", "acme 1"), "x", (type) => `T ::= ${type}`, ["INTEGER", "DisplayString"]],
    ["T", object("x", "T", "acme 1"), "x", (bit) => `T ::= BITS { ${bit}(0) }`, ["hot", "wet"]],
    ["portEntry", rows("AUGMENTS { portEntry }"), "xTable { totalCount }", ports, ["slot, port", "port, slot"]],
    // A string of fixed size has no length before it in an index.
    ["T", rows("INDEX { T }"), "xTable { totalCount }", (n) => `T ::= OCTET STRING (SIZE (${n}))`, ["2", "0..2"]],
  ])("are an error where they differ in %s (case %#)", async (name, user, fields, copy, differences) => {
    const fleet = await startOne([acmeMib(name, user), ...copies(...differences.map(copy))]);
    expect([codesOf(await fleet.ask("dev", fields)), askedOf(fleet.agents.dev)]).toEqual([["NOT_SUPPORTED"], []]);
    expect(fleet.warnings).toContainEqual(expect.stringContaining(`disagree about ${name}`));
  });

  test("are an error where they read alike, but lead to imports that disagree", async () => {
    const folder = (state) => folderOf({ tc: tc("IMPORTS State FROM B-TC;"), base: moduleText(state, "B-TC") });
    const fleet = await startOne([folderOf({ acme: userOfState }), ...inOrder(folder(OLD_STATE), folder(NEW_STATE))]);
    expect(codesOf(await fleet.ask("dev", "state"))).toEqual(["NOT_SUPPORTED"]);
  });

  test("each beside an edition of the importer give the fuller edition's label, with a warning", async () => {
    const [older, newer] = [OLD_STATE, NEW_STATE].map((state) => folderOf({ acme: userOfState, tc: tc(state) }));
    const fleet = await startOne(inOrder(older, newer));
    expect(await fleet.read("dev", "state")).toEqual({ state: "failed" });
    const warning = fleet.warnings.find((one) => /other labels to state, jobState/.test(one));
    for (const folder of [older, newer]) expect(warning).toContain(join(folder, "acme"));
  });

  test("each beside an edition of the importer, with neither the fuller, cost the objects in dispute", async () => {
    const folder = (label) => folderOf({ acme: userOfState, tc: tc(`State ::= INTEGER { ${label}(2) }`) });
    const fleet = await startOne(inOrder(folder("busy"), folder("failed")));
    const result = await fleet.ask("dev", "state jobTable { totalCount } level");
    expect(result.data.device.acmeMib).toEqual({ state: null, jobTable: null, level: 5 });
    expect(await fleet.trap("dev", { "1.0": 2 })).toMatchObject([{ name: null, label: null }]);
  });

  describeWithReference("in two editions of Calix's MIBs", () => {
    test("give the newer module the newer conventions", async () => {
      const [older, newer] = ["old", "new"].map((age) => referencePath(`editions/calix-${age}`));
      const { modules } = loadMibs(inOrder(older, newer));
      expect(findObject(modules, "e7AlarmObjectClass").syntax.labels.get("dhcpLease")).toBe(108);
      const { oid: root } = findObject(modules, "e7CardActualType");
      const fleet = await startFleet({ dev: { mibs: inOrder(older, newer), root, values: { 1.1: 1028 } } });
      const card = "e7CardEntry(e7CardBank: 1, e7CardIndex: 1) { e7CardActualType }";
      const { device } = await fleet.data(`{ device(name: "dev") { e7CalixMib { ${card} } } }`);
      expect(device.e7CalixMib.e7CardEntry.e7CardActualType).toBe("ge32");
    });
  });
});
