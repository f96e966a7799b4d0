// What a client can learn of a gateway's configuration, so that it need not guess.
import { startPlainRig } from "../mib/plain-rig.ts";
import { startRig } from "../support/rig.ts";
import { auth, startNetwork } from "../umc1000/reads/fleet/network.ts";

test("devices are listed by name within the caller's scope, with their settings, and none is asked", async () => {
  const rig = await startNetwork(["ash", "elm", "oak"], { device: { writable: true } }, { auth });
  const query = `{ keepsHistory devices(names: ["oak", "elm", "oak", "yew"]) { nodes { name writable pollSeconds system { collectedBinTypes } } } }`;
  const { result, roundTrips } = await rig.countingEach(() => rig.data(query, { token: "noc-token" }));
  const nodes = ["elm", "oak"].map((name) => ({
    name,
    writable: true,
    pollSeconds: 0,
    system: { collectedBinTypes: [] },
  }));
  expect([result, roundTrips]).toEqual([{ keepsHistory: true, devices: { nodes } }, [0, 0, 0]]);
  expect((await rig.data(query, { token: "partner-token" })).devices.nodes).toEqual([nodes[0]]);
});

test("only a caller with no token, on a gateway that takes them, can sign in", async () => {
  const [open, guarded] = [await startRig(), await startRig({ auth: { ...auth, anonymous: "viewer" } })];
  const ask = async (rig, token = undefined) =>
    (await rig.data("{ viewer { canSignIn } }", { token })).viewer.canSignIn;
  expect([await ask(open), await ask(guarded), await ask(guarded, "wall-token")]).toEqual([false, true, false]);
});

test("a card's capabilities follow the configuration, and are null for a type that nobody describes", async () => {
  const rig = await startRig({ cardTypes: [{ type: 0x92, family: "ima" }] });
  rig.system.insertPlugin({ terminal: 2, shelf: 1, slot: 15 }, 0x92);
  const of = async (slot) => {
    const { system } = await rig.data(`{ system(name: "elm") { plugin(terminal: 2, shelf: 1, slot: ${slot}) {
      type { capabilities { ports binTypes abilities } } } } }`);
    return system.plugin.type.capabilities;
  };
  expect(await of(1)).toEqual({
    ports: [1],
    binTypes: expect.arrayContaining(["SECTION_DAILY"]),
    abilities: ["ATM_STATISTICS", "PROTECTION"],
  });
  expect((await of(15)).ports).toEqual([0, 1, 2, 3]);
  expect(await of(11)).toBeNull();
});

test("mibTables names every table's fields, without those that the caller may not read", async () => {
  const rig = await startPlainRig({ role: "viewer", device: { credentials: ["ifAlias", "udpTable"] } });
  const { mibTables } = await rig.read("mibTables { moduleField field columns { field } }");
  expect(rig.agent.count).toBe(0);
  const named = Object.fromEntries(mibTables.map(({ field, columns }) => [field, columns.map(({ field }) => field)]));
  expect([named.udpTable, named.ifXTable.slice(0, 2), named.ifXTable.includes("ifAlias")]).toEqual([
    undefined,
    ["ifIndex", "ifName"],
    false,
  ]);
  for (const { moduleField, field, columns } of mibTables) {
    const read = await rig.read(
      `${moduleField} { ${field}(first: 1) { nodes { ${columns.map(({ field }) => field)} } } }`,
    );
    expect(read[moduleField][field].nodes).toHaveLength(1);
  }
});
