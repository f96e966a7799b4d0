import { cpuFeatures } from "../../../src/umc1000/protocol/objects/system.ts";
import { mutate, mutations, startWritableRig } from "../../changes/mutations.ts";
import { codesOf } from "../../support/rig.ts";
import { subscribeBySse } from "../../support/subscriber.ts";
import { GEN_ERR, refusing } from "./rewriting.ts";

const card = { terminal: 2, shelf: 9, slot: 4 };
const elm = (fields) => `{ system(name: "elm") { ${fields} } }`;
const CARD = "plugin(terminal: 2, shelf: 9, slot: 4)";
const end = (shelf) => `{ terminal: 2, shelf: ${shelf}, slot: 4, channel: 1, crnType: 5, vci: 35, vpi: 0 }`;
const place = (shelf) => `{ terminal: 2, shelf: ${shelf}, slot: 4 }`;
const featureReads = ({ agent }) => agent.requests.filter(({ oids }) => oids.includes(`${cpuFeatures.oid}.0`));
const start = (limits, device = {}) => startWritableRig({ simulator: { firmware: { limits } }, device });

function fitShelf9(system) {
  system.addShelf(card);
  system.insertPlugin(card, 0x7f);
}

describe.each([
  ["allows it", { maxShelves: 12 }],
  ["cannot report its limits", null],
  ["counts its shelves, and numbers them with gaps", { maxShelves: 8 }],
])("shelf 9 of a system that %s", (_, limits) => {
  test("is found by its number, by a filter, by its id and from an alarm", async () => {
    const rig = await start(limits);
    fitShelf9(rig.system);
    rig.system.raiseAlarm({ location: card, severity: "MINOR" });
    const { system } = await rig.data(
      elm(`${CARD} { id provisioning lineStatus { raw } } terminal(number: 2) { shelf(number: 9) { id } }
        plugins(where: { shelf: 9 }) { nodes { id } } alarms(first: 1) { nodes { plugin { id } } }`),
    );
    const { id } = system.plugin;
    expect(system.plugin.provisioning).toBe("0120007f00010000");
    expect([system.plugins.nodes, system.alarms.nodes]).toEqual([[{ id }], [{ plugin: { id } }]]);
    for (const known of [id, system.terminal.shelf.id]) {
      expect(await rig.data(`{ node(id: "${known}") { id } }`)).toEqual({ node: { id: known } });
    }
    expect(rig.simulator.transactions.find(({ command }) => command.id === 12).argument).toMatchObject(card);
  });

  test("can be changed", async () => {
    const rig = await start(limits);
    fitShelf9(rig.system);
    const result = await mutate(rig, "clearPmBins", { ...card, scope: "ALL" }, { fields: "plugin { slot }" });
    expect(result).toMatchObject({ operation: { outcome: "ACCEPTED" }, plugin: { slot: 4 } });
    expect(rig.simulator.changes).toMatchObject([{ argument: card }]);
  });
});

test("the events of a shelf 9 lead to it and to its card", async () => {
  const rig = await start({ maxShelves: 12 }, { pollSeconds: 30 });
  const subscriber = await subscribeBySse(
    rig.url,
    "subscription { events { ... on ShelfAdded { shelf { number } } ... on PluginInserted { plugin { slot } } } }",
  );
  fitShelf9(rig.system);
  rig.clock.advance(30_000);
  expect(await subscriber.got(2)).toEqual([{ shelf: { number: 9 } }, { plugin: { slot: 4 } }]);
});

test("a circuit in shelf 9 is asked for and rolled over as it was named", async () => {
  const rig = await start({ maxShelves: 12 });
  await rig.query(elm(`circuitStatus(crossConnect: { upstream: ${end(1)}, downstream: ${end(9)} }) { raw }`));
  const { upstream, downstream } = mutations.rollOverCircuit.input;
  await mutate(rig, "rollOverCircuit", { upstream, downstream: { ...downstream, shelf: 9 } });
  expect(rig.simulator.transactions.map(({ command, argument }) => [command.id, argument.downstream.shelf])).toEqual([
    [11, 9],
    [9, 9],
  ]);
});

test.each([
  ["plugin(terminal: 2, shelf: 13, slot: 4) { id }", "shelf"],
  ["terminal(number: 2) { shelf(number: 13) { id } }", "shelf"],
  ["plugins(where: { shelf: 13 }) { totalCount }", "shelf"],
  [`circuitStatus(crossConnect: { upstream: ${end(13)}, downstream: ${end(1)} }) { raw }`, "upstream.shelf"],
  [`blockedCircuits(crossConnect: { upstream: ${end(1)}, downstream: ${end(13)} }) { raw }`, "downstream.shelf"],
  [`circuitStatistics(circuit: ${end(1)}, uplink: ${place(1)}, downlink: ${place(13)}) { raw }`, "downlink.shelf"],
])("%s is refused by the system's own limit", async (query, field) => {
  const rig = await start({ maxShelves: 12 });
  expect((await rig.query(elm(query))).errors).toMatchObject([
    {
      message: `${field} must be from 1 to 12 on this system, not 13`,
      extensions: { code: "BAD_USER_INPUT", field: field.split(".") },
    },
  ]);
  expect(rig.simulator.transactions.filter(({ command }) => command.id !== 1 || command.table === 20)).toEqual([]);
});

test("a usual system refuses shelf 9, and one that allows it has none there", async () => {
  const query = elm("plugins(where: { shelf: 9 }) { totalCount }");
  const { errors } = await (await start({})).query(query);
  expect(errors).toMatchObject([{ message: expect.stringContaining("shelf must be from 1 to 8") }]);
  expect((await (await start({ maxShelves: 9 })).data(query)).system.plugins).toEqual({ totalCount: 0 });
});

test("the limits are not read for the usual shelves, or for a number that no system has", async () => {
  const rig = await start({ maxShelves: 12 });
  await rig.data(elm("plugin(terminal: 2, shelf: 8, slot: 4) { id } plugins(where: { shelf: 8 }) { totalCount }"));
  await mutate(rig, "resetPlugin");
  await mutate(rig, "switchProtection", { ...mutations.switchProtection.input, idempotencyKey: "k2" });
  for (const shelf of [0, 256]) {
    const result = await rig.query(elm(`plugin(terminal: 2, shelf: ${shelf}, slot: 4) { id }`));
    expect(codesOf(result)).toEqual(["BAD_USER_INPUT"]);
  }
  expect([rig.simulator.changes.length, featureReads(rig)]).toEqual([2, []]);
});

const small = { maxTerminals: 8, maxShelves: 2, maxGr303Groups: 2, maxTr08Groups: 4 };
const record = (table, index, data = "0113aa") => ({ table, index, data });
const { downstream } = mutations.rollOverCircuit.input;

test.each([
  ["renumberTerminal", { newNumber: 9 }, "newNumber"],
  ["rollOverCircuit", { downstream: { ...downstream, shelf: 3 } }, "downstream.shelf"],
  ["rollOverCircuit", { downstream: { ...downstream, terminal: 9 } }, "downstream.terminal"],
  ["setProvisioningRecord", record("TR08_GROUP", "01130105"), "index"],
  ["setProvisioningRecord", record("TR08_GROUP", "01130901"), "index"],
  ["setProvisioningRecord", record("GR303_GROUP", "01120103"), "index"],
  ["setProvisioningRecord", record("CHANNEL_ATTRIBUTES", "010a000701030700000000", "010a01ff"), "index"],
])("%s with %j is beyond a small system, and nothing is sent", async (kind, input, field) => {
  const rig = await start(small);
  for (const dryRun of [true, false]) {
    const { userErrors } = await mutate(rig, kind, { ...mutations[kind].input, ...input, dryRun });
    expect(userErrors).toMatchObject([{ code: "INVALID", field: field.split(".") }]);
  }
  expect(rig.simulator.changes).toEqual([]);
});

test("a small system takes what is at its limits, and a record that it already has", async () => {
  const rig = await start(small);
  rig.system.database.setRecord("TR08_GROUP", Buffer.from("01130109", "hex"), Buffer.from("0113bb", "hex"));
  for (const index of ["01130804", "01130109"]) {
    const input = { ...record("TR08_GROUP", index), idempotencyKey: index };
    expect((await mutate(rig, "setProvisioningRecord", input)).operation.outcome).toBe("APPLIED");
  }
  expect([rig.simulator.changes.length, featureReads(rig).length]).toEqual([2, 1]);
});

test("a system that refuses to give its limits can still be changed", async () => {
  const rig = await start(small);
  refusing(rig.agent, GEN_ERR, (oid) => oid === `${cpuFeatures.oid}.0`);
  expect((await mutate(rig, "setProvisioningRecord")).operation.outcome).toBe("APPLIED");
});
