import { GraphQLSchema, validateSchema } from "graphql";
import { Outline } from "../../../src/mib/language/outline.ts";
import { camelCased } from "../../../src/mib/schema/names.ts";
import { startTestGateway } from "../../support/rig.ts";
import { mibFile, plainDevice, startPlainRig } from "../plain-rig.ts";
import { serve } from "../protocol/device.ts";
import { load, moduleText, object, pumpMib, table } from "../sample.ts";
import { schemaOf } from "../schema-of.ts";

function schemaFor(text) {
  const schema = schemaOf(load(text).modules.map((module) => new Outline(module.name, module)));
  expect(validateSchema(new GraphQLSchema({ ...schema.toConfig(), assumeValid: false }))).toEqual([]);
  return schema;
}
const fieldsOf = (schema, type) =>
  Object.fromEntries(Object.values(schema.getType(type).getFields()).map(({ name, type }) => [name, String(type)]));

test.each([
  ["Fore-Switch-MIB", "foreSwitchMib"],
  ["LBHUB-MSH4PTBRDG-MIB", "lbhubMsh4ptbrdgMib"],
  ["RS-232-MIB", "rs232Mib"],
  ["SNMPv2-MIB", "snmpv2Mib"],
])("the module %s is the field %s", (module, field) => {
  expect(camelCased(module)).toBe(field);
});

test("a row has its index, the types of its syntaxes, and the MIB's descriptions", () => {
  const schema = schemaFor(pumpMib);
  expect(fieldsOf(schema, "PumpMib_PumpEntry")).toEqual({
    ifIndex: "Int",
    pumpName: "String",
    pumpMode: "PumpMib_PumpMode",
    pumpModeCode: "Int",
    pumpLitres: "Counter64",
    pumpStatus: "PumpMib_PumpStatus",
    pumpStatusCode: "Int",
    pumpPassword: "String",
    _instance: "String!",
    valveEntry: "PumpMib_ValveEntry",
  });
  expect(fieldsOf(schema, "PumpMib_ValveEntry").valveFaults).toBe("[String!]");
  expect(schema.getType("PumpMib").description).toBe("Pumps in Zürich.");
  expect(schema.getType("PumpMib_PumpEntry").getFields().pumpMode.description).toBe("Of pumpMode.");
});

test("an object keeps its name beside one that would be given the same", async () => {
  const text = moduleText(
    [
      object("x", "INTEGER { true(1), null(2), a-b(3), 10Mb(4), UNRECOGNIZED(5) }", "acme 1"),
      object("xCode", "IpAddress", "acme 2"),
      object("y-z", "OCTET STRING", "acme 3"),
      object("y_zText", "Counter", "acme 4"),
      object("constructor", "INTEGER (7)", "acme 5"),
      object("hidden", "INTEGER", "acme 6", { access: "write-only" }),
      table("blind", 7, "INDEX { id }", { id: ["INTEGER", "not-accessible"], act: ["INTEGER", "write-only"] }),
    ].join("\n"),
  );
  const schema = schemaFor(text);
  expect(fieldsOf(schema, "AcmeMib")).toEqual({
    x: "AcmeMib_X",
    xCode: "String",
    xCode_2: "Int",
    y_z: "Hex",
    y_zText: "SafeInt",
    y_zText_2: "String",
    constructor: "Int",
  });
  const values = schema.getType("AcmeMib_X").getValues();
  expect(values.map(({ name }) => name).sort()).toEqual([
    "UNRECOGNIZED",
    "UNRECOGNIZED_2",
    "_10Mb",
    "a_b",
    "null_",
    "true_",
  ]);
  const rig = await startPlainRig({ mibs: [mibFile(text)] });
  const { acmeMib } = await rig.read("acmeMib { x xCode_2 constructor }");
  expect(acmeMib.x).toBe(["true_", "null_", "a_b", "_10Mb", "UNRECOGNIZED_2"][acmeMib.xCode_2 - 1]);
  expect(acmeMib.constructor).toBe(7);
});

test("modules that are named like a field or a type get names of their own", () => {
  const modules = ["A-B", "SYSTEM", "Terminal"].map((name, at) =>
    moduleText(object("mode", "INTEGER { on(1) }", `acme ${at + 1}`), name),
  );
  const schema = schemaFor(modules.join(""));
  expect(fieldsOf(schema, "Device")).toMatchObject({
    aB: "AB",
    system: "System",
    system_2: "System_2",
    terminal: "Terminal_2",
  });
  // The loader takes names that would be alike in camel case for editions of one module.
  const twice = schemaFor(modules[0] + modules[0].replace("A-B", "a_b"));
  expect(Object.keys(fieldsOf(twice, "Device")).filter((name) => /^ab/i.test(name))).toEqual(["aB"]);
});

test("a module is null on a device that does not list it, and absent from another gateway", async () => {
  const devices = [plainDevice(1, { mibs: [mibFile(pumpMib)] }), plainDevice(1, { name: "other" })];
  const [first, second] = [await startTestGateway({ devices }), await startTestGateway({ devices: devices.slice(1) })];
  const query = "{ devices { nodes { pumpMib { __typename } } } }";
  expect((await first.data(query)).devices.nodes).toEqual([{ pumpMib: { __typename: "PumpMib" } }, { pumpMib: null }]);
  expect((await second.query(query)).errors[0].message).toContain('Cannot query field "pumpMib"');
});

test("a broken definition is logged at the start, with its file and line", async () => {
  const file = mibFile(moduleText(`${object("good", "INTEGER", "acme 1")}\n${object("bad", "Nothing", "acme 2")}`));
  const { logs } = await startTestGateway({ devices: [plainDevice(1, { mibs: [file] })] });
  expect(logs.filter(({ msg }) => msg.startsWith(`${file}:3: `))).toMatchObject([{ level: 40 }]);
});

test("an index that names one object twice, or a column's namesake, has a field for each part", async () => {
  const text = moduleText(
    `IMPORTS ifIndex FROM IF-MIB; ${table("flow", 1, "INDEX { ifIndex, ifIndex, INTEGER }", { index3: "INTEGER" })}`,
  );
  const { agent } = await serve(load(text).table("flowTable"), [{ index: [4, 5, 6], index3: 7 }]);
  const rig = await startPlainRig({ agent, mibs: [mibFile(text)] });
  const fields = "{ ifIndex ifIndex_2 index3_2 index3 }";
  const row = { ifIndex: 4, ifIndex_2: 5, index3_2: 6, index3: 7 };
  expect(
    await rig.read(
      `acmeMib { flowTable { nodes ${fields} } flowEntry(ifIndex: 4, ifIndex_2: 5, index3_2: 6) ${fields} }`,
    ),
  ).toEqual({ acmeMib: { flowTable: { nodes: [row] }, flowEntry: row } });
});

test("labels of underscores alone make a valid schema", () => {
  const schema = schemaFor(moduleText(object("x", "INTEGER { _(1), __(2) }", "acme 1")));
  expect(schema.getType("AcmeMib_X").getValues()).toHaveLength(3);
});
