import { readFileSync } from "node:fs";
import { buildSchema, getNamedType, isLeafType, isObjectType, isRequiredArgument } from "graphql";
import { provisioningTables } from "../../../src/umc1000/protocol/objects/provisioning.ts";
import { startMeasuring } from "./measurements/asking.ts";

const schema = buildSchema(readFileSync("schema/schema.graphql", "utf8"));
const end = "{ terminal: 2, shelf: 1, slot: 4, channel: 3, crnType: 5, vci: 35, vpi: 0 }";
const crossConnect = `crossConnect: { upstream: ${end}, downstream: ${end} }`;
const RANGE = 'from: "2026-07-04T17:00:00Z"';
const place = (terminal, slot) => `terminal: ${terminal}, shelf: 1, slot: ${slot}`;

/** The arguments to try, for every field that needs some. A list tries each. */
const argumentsOf = {
  "System.terminal": "number: 2",
  "System.plugin": [place(2, 5), place(2, 4), place(1, 1), place(1, 5)],
  "System.provisioning": Object.keys(provisioningTables).map((table) => `table: ${table}`),
  "System.provisioningRecord": 'table: USER_SECURITY, index: "011700"',
  "System.genericRecord": ["EXACT", "PROGRESSIVE", "DEFAULT"].map((how) => `specifier: 48, key: "01", lookup: ${how}`),
  "System.circuitStatus": crossConnect,
  "System.blockedCircuits": crossConnect,
  "System.circuitStatistics": `circuit: ${end}, uplink: { ${place(1, 1)} }, downlink: { ${place(2, 4)} }`,
  "System.linkStatistics": ["from: 1, to: 2", "from: 1, to: 2, nailedUp: true", "from: 1, to: 1, gr303Group: 1"],
  "Terminal.shelf": "number: 1",
  "Terminal.atmBandwidth": "dataType: 1, location1: 1, location2: 1",
  "Terminal.apsGroup": "group: 1",
  "Shelf.plugin": "slot: 4",
  "Plugin.pmBins": schema
    .getType("PmBinType")
    .getValues()
    .map(({ name }) => `type: ${name}`),
  "Plugin.pmHistory": `type: LINE_15_MIN, ${RANGE}`,
  "System.pmHistory": `${place(2, 4)}, type: LINE_15_MIN, ${RANGE}`,
  "Plugin.pmAttribute": ["attribute: 1", "attribute: 1, compressed: true"],
};

/** The standard MIBs' fields are generated. The agent has few of their rows, and any index will do. */
const isGenerated = (name) => /^(IfMib|Rfc1213Mib)/.test(name);
const sample = ({ name, type }) =>
  `${name}: ${String(type) === "Int" ? 1 : name === "ifRcvAddressAddress" ? '"00:00:5e:00:53:01"' : '"127.0.0.1"'}`;
for (const module of ["IfMib", "Rfc1213Mib"]) {
  for (const { name, args } of Object.values(schema.getType(module).getFields())) {
    const index = name.endsWith("Entry") ? args.filter((arg) => arg.name !== "_instance") : [];
    argumentsOf[`${module}.${name}`] = index.map(sample).join(", ");
  }
}

/** These are spelt out only where a query first reaches them. Elsewhere they would lead round in circles. */
const homes = {
  System: "Query.system",
  Device: "System.device",
  Terminal: "System.terminal",
  Shelf: "Terminal.shelf",
  Plugin: "System.plugin",
};

function selectionOf(type, selected, path = []) {
  const parts = Object.values(type.getFields()).flatMap((field) => {
    const name = `${type.name}.${field.name}`;
    if (field.args.some(isRequiredArgument) && !argumentsOf[name]) throw new Error(`Give ${name} its arguments`);
    selected.add(name);
    const inner = getNamedType(field.type);
    const spelt = isObjectType(inner) && (homes[inner.name] ?? name) === name && !path.includes(inner);
    const body = isLeafType(inner)
      ? ""
      : `{ __typename ${spelt ? selectionOf(inner, selected, [...path, type]) : ""} }`;
    return [argumentsOf[name] ?? ""]
      .flat()
      .map((args, at) => `${field.name}_${at}: ${field.name}${args && `(${args})`} ${body}`);
  });
  return parts.join("\n");
}

/** The fields that had an object to run on. */
function collect(value, found) {
  if (typeof value !== "object" || value === null) return found;
  for (const [key, inner] of Object.entries(value)) {
    if (value.__typename) found.add(`${value.__typename}.${key.replace(/_\d+$/, "")}`);
    collect(inner, found);
  }
  return found;
}

test("every field that a system leads to runs, and none changes the device", async () => {
  const rig = await startMeasuring({}, { limits: { aliases: 5000 } });
  rig.system.crossThreshold();
  rig.system.autonomousEvent();
  const [{ id }] = (await rig.data(`{ system(name: "elm") { alarms { nodes { id } } } }`)).system.alarms.nodes;
  await rig.data(`mutation { acknowledgeAlarm(input: { alarm: "${id}" }) { __typename } }`);
  const selected = new Set();
  const ran = new Set();
  const whole = selectionOf(schema.getType("System"), selected);
  collect(await rig.data(`{ system(name: "elm") { __typename ${whole} } }`), ran);

  expect([...selected].filter((name) => !ran.has(name) && !isGenerated(name))).toEqual([]);
  const reading = [1, 2, 4, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 22, 23, 25, 26];
  expect(new Set(rig.simulator.transactions.map(({ command }) => command.id))).toEqual(new Set(reading));
  expect(rig.simulator.transactions.filter(({ effect }) => effect !== "read")).toEqual([]);
  expect(rig.agent.requests.filter(({ type }) => type === "set")).toEqual([]);
  expect(rig.simulator.changes).toEqual([]);
  expect(rig.simulator.dangerousReads).toBe(0);
});
