import { atRest, startPolled } from "../../events/polled.ts";
import { codesOf } from "../../support/rig.ts";
import { subscribeBySse } from "../../support/subscriber.ts";
import { until } from "../../support/until.ts";
import { GEN_ERR, refusing } from "../reads/rewriting.ts";

const hex = (text) => Buffer.from(text.replaceAll(" ", ""), "hex");
const CHANGES = `... on ProvisioningChanged { table changes {
  action setting location { label } pluginType { code } tl1Interface user specifier record } }`;
const withoutNulls = (change) => Object.fromEntries(Object.entries(change).filter(([, value]) => value !== null));
const isChangeRow = (oid) => oid.startsWith("1.3.6.1.4.1.2067.1.1.2.1.15.1.2.");

/** `changed()` gives each event so far, as its table and its changes. */
async function startWatching(options = {}) {
  const rig = await startPolled(options);
  await atRest(rig.gateway);
  const changed = async () => {
    await rig.news();
    const { eventHistory } = await rig.data(
      `{ eventHistory(where: { kinds: [PROVISIONING_CHANGED] }) { nodes { ${CHANGES} } } }`,
    );
    return eventHistory.nodes.reverse().map(({ table, changes }) => [table, changes?.map(withoutNulls) ?? null]);
  };
  const setProfiles = (count) => {
    for (let n = 1; n <= count; n++) rig.system.log.move("portProfiles", Buffer.from([1, 0, 0x16, n]));
  };
  return { ...rig, changed, setProfiles };
}

const profiles = (count) =>
  Array.from({ length: count }, (_, at) => ({
    action: "SET",
    specifier: 0x16,
    record: Buffer.from([at + 1]).toString("hex"),
  }));

const card = { location: { label: "2-3-14" }, pluginType: { code: 0x7f } };
const packed = (action) => [{ action, specifier: 0x21, record: "0102aa" }];

// The rows are spelt from the MIB's tables.
const rows = [
  ["settings", "03 55", [{ action: "SET", setting: "RING_VOLTAGE" }]],
  ["settings", "0d 00000001", [{ action: "SET", setting: "HOST3_TRAPS" }]],
  ["settings", "12 01", [{ action: "SET", setting: "UNRECOGNIZED" }]],
  [
    "settings",
    "10 01 01 0a 02 aabb",
    [{ action: "DELETED", setting: "CHANNEL_ATTRIBUTES", specifier: 10, record: "aabb" }],
  ],
  ["pluginProvisioning", "01 02 03 0e 007f 00 20 aabb", [{ action: "SET", ...card }]],
  ["pluginProvisioning", "01 02 03 0e 007f 01", [{ action: "DELETED", ...card }]],
  ["alarmStrings", "01 00 02 03 0e 05 007f 446f6f7200", [{ action: "SET", ...card, location: { label: "2-3-14-5" } }]],
  ["alarmStrings", "01 01 02 03 0e ff 007f 00", [{ action: "DELETED", ...card }]],
  ["tl1Interfaces", "01 00 02 03 0e 06 007f 03 0700000000000000", [{ action: "SET", ...card, tl1Interface: 6 }]],
  ["gr303Groups", "01 00 21 0102aa", packed("SET")],
  ["tr08Groups", "01 01 21 0102aa", packed("DELETED")],
  ["crossConnects", "01 01 21 0102aa", packed("DELETED")],
  ["atmProtectionGroups", "01 00 21 0102aa", packed("SET")],
  ["portProfiles", "01 02 21 0102aa", packed("UNRECOGNIZED")],
  ["v5", "01 02 05 00 21 0102aa 05 01 21 0102aa", [...packed("SET"), ...packed("DELETED")]],
  ["userSecurity", "01 00 17 1d c0ffee", [{ action: "SET", specifier: 0x17, user: 29 }]],
  ["genericDatabase", "01 01 c0ffee", [{ action: "DELETED" }]],
];
const nameOf = (table) => table.replace(/[A-Z]/g, "_$&").toUpperCase();

describe.each(rows)("the change of %s with the row %s", (table, row, changes) => {
  test("is read with one more round trip", async () => {
    const rig = await startWatching();
    rig.system.log.move(table, hex(row));
    expect((await rig.counting(rig.poll)).roundTrips).toBe(2);
    expect((await rig.counting(rig.poll)).roundTrips).toBe(1);
    expect(await rig.changed()).toEqual([[nameOf(table), changes]]);
  });

  test("is taken from its trap with none", async () => {
    const rig = await startWatching({ traps: true });
    const { result, roundTrips } = await rig.counting(async () => {
      rig.system.log.move(table, hex(row));
      await rig.trapped();
      return rig.changed();
    });
    expect([result, roundTrips]).toEqual([[[nameOf(table), changes]], 1]);
  });
});

test("the changes of several tables share one GET, and come oldest first", async () => {
  const rig = await startWatching();
  const { database } = rig.system;
  database.setAlarmString([2, 1, 4, 1, 0x7f], "Town hall");
  database.setAlarmString([2, 1, 4, 3, 0x7f], null);
  rig.setProfiles(3);
  expect((await rig.counting(rig.poll)).roundTrips).toBe(2);
  expect(await rig.changed()).toMatchObject([
    [
      "ALARM_STRINGS",
      [
        { action: "SET", location: { label: "2-1-4-1" } },
        { action: "DELETED", location: { label: "2-1-4-3" } },
      ],
    ],
    ["PORT_PROFILES", profiles(3)],
  ]);
});

test("the longest list of changes costs five GETs", async () => {
  const rig = await startWatching({ firmware: { historyRows: 64 } });
  rig.setProfiles(64);
  expect((await rig.counting(rig.poll)).roundTrips).toBe(1 + 5);
  expect(await rig.changed()).toEqual([["PORT_PROFILES", profiles(64)]]);
});

test("changes are followed where the sequence number returns to 1", async () => {
  const rig = await startWatching({ firmware: { startSequence: 2 ** 31 - 2 } });
  rig.setProfiles(3);
  await rig.poll();
  expect([rig.system.log.numbers.portProfiles, await rig.changed()]).toEqual([2, [["PORT_PROFILES", profiles(3)]]]);
});

test.each([
  ["that just fit the agent's table are all listed", 8, profiles(8), 2],
  ["that have overflowed it by one are not listed", 9, null, 2],
  ["that have overflowed it by far cost one GET to find that out", 64, null, 2],
  ["that are too many to list are not asked for", 65, null, 1],
])("changes %s", async (_, count, changes, roundTrips) => {
  const rig = await startWatching({ firmware: { historyRows: 8 } });
  rig.setProfiles(count);
  expect((await rig.counting(rig.poll)).roundTrips).toBe(roundTrips);
  expect(await rig.changed()).toEqual([["PORT_PROFILES", changes]]);
});

test.each([
  ["portProfiles", "02 00 16 01"],
  ["portProfiles", "01 00"],
  ["v5", "01 00"],
  ["v5", "01 02 03 00 21 01"],
  ["pluginProvisioning", "01 02 03 0e 007f"],
])("an unreadable row of %s, %s, costs that table's list and no other", async (table, row) => {
  const rig = await startWatching();
  rig.system.log.move(table, hex(rows.find(([name]) => name === table)[1]));
  rig.system.log.move(table, hex(row));
  rig.system.setClock(rig.clock.now());
  await rig.poll();
  expect(await rig.changed()).toEqual([
    ["SETTINGS", [{ action: "SET", setting: "CLOCK" }]],
    [nameOf(table), null],
  ]);
});

test("an agent that refuses its rows still gives the event, and is not asked again", async () => {
  const rig = await startWatching();
  refusing(rig.agent, GEN_ERR, isChangeRow);
  rig.setProfiles(1);
  await rig.poll();
  expect((await rig.counting(rig.poll)).roundTrips).toBe(1);
  expect(await rig.changed()).toEqual([["PORT_PROFILES", null]]);
});

test("the changes since a restart are not passed off as all", async () => {
  const rig = await startWatching();
  rig.system.log.move("portProfiles", hex("01 01 16 09"));
  rig.simulator.restart();
  rig.setProfiles(1);
  await rig.poll();
  expect(await rig.changed()).toEqual([["PORT_PROFILES", null]]);
});

test("a trap from before a restart is not taken for a later change of the same number", async () => {
  const rig = await startWatching({ traps: true, device: { pollSeconds: 30 } });
  rig.system.log.move("portProfiles", hex("01 01 16 09"));
  await rig.trapped();
  await rig.news();
  await rig.poll();
  rig.simulator.trapTarget = undefined;
  rig.simulator.restart();
  await rig.poll();
  rig.setProfiles(1);
  await rig.poll();
  expect(await rig.changed()).toEqual([
    ["PORT_PROFILES", [{ action: "DELETED", specifier: 0x16, record: "09" }]],
    ["PORT_PROFILES", profiles(1)],
  ]);
});

test("only the row of a lost trap is read", async () => {
  const rig = await startWatching({ traps: true });
  const { trapTarget } = rig.simulator;
  rig.simulator.trapTarget = undefined;
  rig.setProfiles(1);
  rig.simulator.trapTarget = trapTarget;
  rig.system.log.move("portProfiles", hex("01 00 16 02"));
  await rig.trapped(1);
  expect(await rig.changed()).toEqual([["PORT_PROFILES", profiles(2)]]);
  const asked = rig.agent.requests.flatMap(({ oids }) => oids).filter(isChangeRow);
  expect(asked).toEqual([expect.stringMatching(/\.1$/)]);
});

test.each([
  [true, [{ action: "SET", location: { label: "2" } }]],
  [false, null],
])("a terminal that was renamed is known from its trap alone (traps: %s)", async (traps, changes) => {
  const rig = await startWatching({ traps });
  rig.system.renameTerminal(2, "Ash Street");
  await (traps ? rig.trapped() : rig.poll());
  expect(await rig.changed()).toEqual([["TERMINAL_INFO", changes]]);
});

test.each([true, false])("no credential is stored, and only admins see which user (traps: %s)", async (traps) => {
  const rig = await startPolled({ traps }, { role: "operator" });
  const subscriber = await subscribeBySse(
    rig.url,
    "subscription { events { ... on ProvisioningChanged { changes { action user } } } }",
  );
  rig.system.log.move("settings", hex("06 c0ffee"));
  rig.system.database.setRecord("USER_SECURITY", hex("011705"), hex("0117c0ffee"));
  rig.system.database.setGenericRecord(0x17, hex("05"), hex("c0ffee"));
  if (traps) await rig.trapped();
  await rig.news();
  await rig.poll();
  expect(await subscriber.got(3)).toEqual(Array(3).fill({ changes: [{ action: "SET", user: null }] }));
  expect(subscriber.results.map(codesOf)).toEqual([undefined, ["FORBIDDEN"], undefined]);
  const stored = await rig.gateway.services.store.events.read(rig.start, 10);
  expect(stored).toHaveLength(3);
  expect(JSON.stringify([stored, rig.logs])).not.toContain("c0ffee");
});

test("stored events open with and without their changes", async () => {
  const rig = await startWatching();
  const head = '"format":1,"device":"elm","at":0,"kind":"PROVISIONING_CHANGED","table":"alarmStrings"';
  const change = '{"action":1,"terminal":2,"shelf":3,"slot":14,"facility":255,"pluginType":127}';
  for (const line of [`{${head}}`, `{${head},"changes":[${change}]}`]) {
    await rig.gateway.services.store.events.publishOnce(line, 1000, JSON.parse(line));
  }
  const subscriber = await subscribeBySse(rig.url, `subscription { events(after: "${rig.start}") { ${CHANGES} } }`);
  await until(() => subscriber.results.length === 2);
  expect(subscriber.errors).toEqual([]);
  expect(subscriber.events).toMatchObject([{ changes: null }, { changes: [{ action: "DELETED", ...card }] }]);
});
