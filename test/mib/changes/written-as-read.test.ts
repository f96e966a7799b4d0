import { loadMibs } from "../../../src/mib/language/load.ts";
import { findObject } from "../../../src/mib/language/model.ts";
import { describeWithReference, referencePath } from "../../support/reference.ts";
import { codesOf } from "../../support/rig.ts";
import { acmeMib, conventions, edition, setOn, startFleet, wire } from "../fleet-rig.ts";
import { ACME, object, table } from "../sample.ts";

/** The device "own" has the type `own` for T, and the schema has `field`. */
function startWith(field, own, values) {
  const mib = acmeMib(
    "T",
    object("x", "T", "acme 1"),
    table("t", 2, "INDEX { k }", { k: ["T", "not-accessible"], c: "T" }),
    object("order", "T", "acme 3", { access: "write-only" }),
    object("cause", "T", "acme 4", { access: "accessible-for-notify" }),
    "changed TRAP-TYPE ENTERPRISE acme VARIABLES { c, cause } ::= 1",
  );
  const device = (type) => ({ mibs: [mib, conventions(`T ::= ${type}`)], values });
  return startFleet({ first: device(field), own: device(own) });
}

test.each([
  ["OCTET STRING", "DisplayString", "0711", "30373131"],
  ["OCTET STRING", "PhysAddress", "ab", "6162"],
  ["OCTET STRING", "BITS { ab(1) }", [0xab], "ab"],
  ["DisplayString", "OCTET STRING", "0711", "0711"],
  ["DisplayString", "PhysAddress", "ab", "61:62"],
  ["PhysAddress", "OCTET STRING", "ab", "61:62"],
  ["IpAddress", "OCTET STRING", [10, 20, 30, 40], "10.20.30.40"],
  ["BITS { a(1) }", "OCTET STRING", [0x40, 0x80], ["1", "8"]],
  ["INTEGER", "INTEGER { 10(1), 1(10) }", 10, 10],
])("a field of %s over a device's %s shows %j as %j, and so do changes and traps", async (field, own, held, shown) => {
  const text = String(shown);
  const cell = `2.1.2.${typeof held === "number" ? held : [held.length, ...Buffer.from(held)].join(".")}`;
  const fleet = await startWith(field, own, { "1.0": held, [cell]: held });
  expect(await fleet.read("own", `x tTable { nodes { k c } }`)).toEqual({
    x: shown,
    tTable: { nodes: [{ k: shown, c: shown }] },
  });
  const key = JSON.stringify(shown);
  expect(await fleet.read("own", `tEntry(k: ${key}) { c }`)).toEqual({ tEntry: { c: shown } });

  for (const target of [{ object: "x" }, { object: "c", index: [text] }, { object: "order" }]) {
    expect((await fleet.set("own", { ...target, value: text })).operation?.outcome).toBe("APPLIED");
  }
  expect(setOn(fleet.agents.own)).toEqual(
    ["1.0", cell, "3.0"].map((arcs) => ({ oid: `${ACME}.${arcs}`, value: wire(held) })),
  );
  expect(await fleet.trap("own", { [cell]: held, "4.0": held })).toMatchObject([
    { name: "c", value: text, index: [{ value: text }] },
    { name: "cause", value: text },
  ]);
  expect(fleet.warnings.filter((one) => !one.includes("in which they are shown"))).toEqual([]);
});

test.each([
  ["OCTET STRING (SIZE (0..9))", "DisplayString (SIZE (2))", "616263", "6162"],
  ["DisplayString", "OCTET STRING (SIZE (2))", "6162", "ab"],
  ["INTEGER", "INTEGER { on(1) }", "2", "on"],
  ["BITS { ab(1) }", "OCTET STRING (SIZE (2))", "ab", "1"],
])("a field of %s keeps the limits of the device's %s", async (field, own, refused, taken) => {
  const fleet = await startWith(field, own, {});
  expect((await fleet.set("own", { object: "x", value: refused })).userErrors).toMatchObject([{ code: "INVALID" }]);
  expect(setOn(fleet.agents.own)).toEqual([]);
  expect((await fleet.set("own", { object: "x", value: taken })).operation.outcome).toBe("APPLIED");
});

test("a text field refuses octets that are no text, and text can still be set over them", async () => {
  const values = { "1.0": [7, 0xdd, 3], "2.1.2.1.97": "ab\0\0", "2.1.2.1.98": "a\0b" };
  const fleet = await startWith("DisplayString", "OCTET STRING", values);
  const result = await fleet.ask("own", "x tTable { nodes { c } }");
  expect([result.data.device.acmeMib, codesOf(result)]).toEqual([
    { x: null, tTable: { nodes: [{ c: "ab" }, { c: null }] } },
    ["NOT_SUPPORTED", "NOT_SUPPORTED"],
  ]);
  expect((await fleet.set("own", { object: "x", value: "ab" })).operation.outcome).toBe("APPLIED");
});

test("a table that the fuller edition has renamed is read and set as that edition shows it", async () => {
  const ports = (name, type) => table(name, 2, "INDEX { INTEGER }", { label: type });
  const fleet = await startFleet({
    older: { mibs: [edition(ports("prt", "DisplayString"))], values: { "2.1.1.4": "ab" } },
    newer: { mibs: [edition(ports("port", "OCTET STRING"), object("more", "INTEGER", "acme 3"))] },
  });
  expect(await fleet.read("older", "portTable { nodes { label } } portEntry(index1: 4) { label }")).toEqual({
    portTable: { nodes: [{ label: "6162" }] },
    portEntry: { label: "6162" },
  });
  await fleet.set("older", { object: "label", index: ["4"], value: "6162" });
  expect(setOn(fleet.agents.older)).toMatchObject([{ value: wire("ab") }]);
  expect(fleet.warnings).toEqual([
    expect.stringMatching(/Left out: more \(on older\)$/),
    expect.stringMatching(/shown: label \(on older\)$/),
  ]);
});

describeWithReference("two editions of Calix's MIBs", () => {
  test("take the serial number that they give", async () => {
    const [older, newer] = ["old", "new"].map((age) => [referencePath(`editions/calix-${age}`)]);
    const name = "e7SystemChassisSerialNumber";
    const { oid: root } = findObject(loadMibs(older).modules, name);
    const fleet = await startFleet({ older: { mibs: older, root, values: { 0: "0711" } }, newer: { mibs: newer } });
    const { device } = await fleet.data(`{ device(name: "older") { e7CalixMib { ${name} } } }`);
    await fleet.set("older", { object: name, value: device.e7CalixMib[name] });
    expect(setOn(fleet.agents.older)).toMatchObject([{ value: wire("0711") }]);
  });
});
