import { isObjectType } from "graphql";
import { Outline } from "../../../src/mib/language/outline.ts";
import { codesOf } from "../../support/rig.ts";
import { askedOf, edition, startFleet } from "../fleet-rig.ts";
import { mibFile, startPlainRig } from "../plain-rig.ts";
import { load, moduleText, table } from "../sample.ts";
import { schemaOf } from "../schema-of.ts";

const IF_X_ENTRY = "1.3.6.1.2.1.31.1.1.1";
const byInterface = (name, arc) => table(name, arc, "INDEX { ifIndex }", { [`${name}Level`]: "INTEGER" });
const IMPORTS = "IMPORTS ifIndex FROM IF-MIB;";

test("names beside the counters of 100 of 10,000 interfaces cost a few GETs of those rows alone", async () => {
  const rig = await startPlainRig({ rows: { ifTable: 10_000, ifXTable: 10_000 } });
  const { ifMib } = await rig.read(
    "ifMib { ifTable(first: 100) { nodes { ifInOctets ifXEntry { ifIndex ifName } } } }",
  );
  const numbers = Array.from({ length: 100 }, (_, at) => at + 1);
  expect(ifMib.ifTable.nodes.map(({ ifXEntry }) => ifXEntry)).toEqual(
    numbers.map((ifIndex) => ({ ifIndex, ifName: expect.any(String) })),
  );
  const joining = rig.agent.requests.filter(({ oids }) => oids[0].startsWith(IF_X_ENTRY));
  expect(joining.map(({ type }) => type)).toEqual(["get", "get", "get", "get"]);
  expect(joining.flatMap(({ oids }) => oids)).toEqual(numbers.map((number) => `${IF_X_ENTRY}.1.${number}`));
});

test("a row leads to another module's and back, and to null where that has no row", async () => {
  const mibs = [edition(IMPORTS, byInterface("optic", 1))];
  const rig = await startPlainRig({ mibs, rows: { ifTable: 2, opticTable: 1 } });
  const { ifMib, acmeMib } = await rig.read(`
    ifMib { ifTable { nodes { ifDescr opticEntry { opticLevel } } } }
    acmeMib { opticTable { nodes { opticLevel ifEntry { ifDescr ifXEntry { ifEntry { ifIndex } } } } } }`);
  const [{ opticLevel, ifEntry }] = acmeMib.opticTable.nodes;
  expect(ifMib.ifTable.nodes).toMatchObject([
    { ifDescr: ifEntry.ifDescr, opticEntry: { opticLevel } },
    { opticEntry: null },
  ]);
  expect(ifEntry.ifXEntry.ifEntry.ifIndex).toBe(1);
});

test("a device whose own files lack the other table, or index it otherwise, gets no row of it", async () => {
  const ports = table("port", 1, "INDEX { id }", { id: "INTEGER", slot: "INTEGER" });
  const extra = (index) => table("extra", 2, `INDEX { ${index} }`, { level: "INTEGER" });
  const more = mibFile(
    moduleText(`IMPORTS id FROM ACME-MIB; ${table("more", 3, "INDEX { id }", { size: "INTEGER" })}`, "MORE-MIB"),
  );
  const values = { "1.1.1.1": 1, "2.1.1.1": 7, "3.1.1.1": 8 };
  const fleet = await startFleet({
    same: { mibs: [edition(ports, extra("id")), more], values },
    other: { mibs: [edition(ports, extra("slot"))], values },
  });
  const fields = "portEntry(id: 1) { extraEntry { level } moreEntry { size } }";
  expect((await fleet.read("same", fields)).portEntry).toEqual({ extraEntry: { level: 7 }, moreEntry: { size: 8 } });
  const result = await fleet.ask("other", fields);
  expect(result.data.device.acmeMib.portEntry).toEqual({ extraEntry: null, moreEntry: null });
  expect(codesOf(result)).toEqual(["NOT_SUPPORTED"]);
  expect(askedOf(fleet.agents.other).filter((oid) => !oid.includes("99999.1."))).toEqual([]);
});

test("a row leads straight to another module's that augments it, though neither owns their index", async () => {
  const more = moduleText(
    `IMPORTS opticEntry FROM ACME-MIB; ${table("more", 2, "AUGMENTS { opticEntry }", { size: "INTEGER" })}`,
    "MORE-MIB",
  );
  const mibs = [edition(IMPORTS, byInterface("optic", 1)), mibFile(more)];
  const fleet = await startFleet({ dev: { mibs, values: { "1.1.1.4": 7, "2.1.1.4": 8 } } });
  expect(await fleet.read("dev", "opticEntry(ifIndex: 4) { moreEntry { size opticEntry { opticLevel } } }")).toEqual({
    opticEntry: { moreEntry: { size: 8, opticEntry: { opticLevel: 7 } } },
  });
});

test("the links among tables of one index grow in step with the tables, and take no column's name", () => {
  const tables = Array.from({ length: 100 }, (_, at) => byInterface(`t${at}`, at + 1));
  const namesake = table("last", 101, "INDEX { ifIndex }", { ifEntry: "INTEGER" });
  const { modules } = load(moduleText([IMPORTS, ...tables, namesake].join("\n")));
  const schema = schemaOf(modules.map((module) => new Outline(module.name, module)));
  const links = Object.values(schema.getTypeMap())
    .filter(({ name }) => name.endsWith("Entry"))
    .flatMap((type) => (isObjectType(type) ? Object.values(type.getFields()) : []))
    .filter(({ type }) => isObjectType(type));
  expect(links.length).toBeLessThan(6 * tables.length);
  const { ifEntry, ifEntry_2 } = schema.getType("AcmeMib_LastEntry").getFields();
  expect([ifEntry.type, ifEntry_2.type].map(String)).toEqual(["Int", "IfMib_IfEntry"]);
});
