import { mutate, startWritableRig } from "../../changes/mutations.ts";
import { describeWithReference, wireVectors } from "../../support/reference.ts";

const card = { terminal: 2, shelf: 3, slot: 14 };
const channel = { terminal: 2, icard: 9, pluginType: 0x0f };

/** In the order of the vectors, and spelt out from their meanings. */
const changes = [
  ["setChannelAttributes", { ...channel, muxCode: 1, txSignalCondition: 2, channelBits: 0xf0, channelBits2: 0x0f }],
  ["deleteChannelAttributes", channel],
  ["clearAgentCache", {}],
  ["rebootAgent", {}],
  ["activateAco", { type: "EXTENDED" }],
  [
    "rollOverCircuit",
    {
      upstream: { terminal: 1, shelf: 1, slot: 2, channel: 3, group: 0, crnType: 5, vci: 291, vpi: 8 },
      downstream: { ...card, channel: 4, group: 0, crnType: 6, vci: 35, vpi: 256 },
    },
  ],
  ["clearAtmStatistics", { ...card, port: 5 }],
  ["clearPmAttributes", { ...card, clearType: 2 }],
  ["clearPmBins", { ...card, scope: "ALL" }],
  ["deleteEquipment", card],
  ["activateSoftware", card],
  ["resetPlugin", card],
  ["switchProtection", { terminal: 2, active: { shelf: 3, slot: 1 }, standby: { shelf: 4, slot: 2 } }],
  ["sendInternalMessage", { terminal: 2, messageType: 0x41, operation: 0, payload: "de ad be" }],
];

describeWithReference("every changing wire vector", () => {
  const vectors = () => wireVectors().requests.filter(({ changesDevice }) => changesDevice);

  test("has a mutation", () => expect(changes).toHaveLength(vectors().length));

  test.each(changes.map((change, at) => [...change, at]))("reaches the agent from %s", async (kind, input, at) => {
    const rig = await startWritableRig({ simulator: { shelves: 4 }, device: { commandTimeoutSeconds: 0 } });
    rig.system.insertPlugin(card, 0x7f).versions.standby = "9.1.11";
    for (const [shelf, slot, status] of [
      [3, 1, "ACTIVE"],
      [4, 2, "STANDBY"],
    ]) {
      rig.system.setPluginStatus(rig.system.insertPlugin({ terminal: 2, shelf, slot }, 0x7d), status);
    }
    const { oid } = vectors()[at];
    expect((await mutate(rig, kind, input)).operation.request).toEqual([{ oid, value: null }]);
    expect(rig.agent.requests.filter(({ oids }) => oids.includes(oid))).toMatchObject([{ type: "get", oids: [oid] }]);
  });
});
