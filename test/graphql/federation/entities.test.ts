import { encodeId } from "../../../src/graphql/global-id.ts";
import { codesOf, startRig } from "../../support/rig.ts";
import { until } from "../../support/until.ts";
import { FULL } from "../../umc1000/reads/cards.ts";

const startSubgraph = (settings = {}) => startRig({ federation: true, ...settings });
const entitiesWith = (fields) => `query ($all: [_Any!]!) { _entities(representations: $all) { ${fields} } }`;
const ask = (rig, all, fields = "... on Node { id }", token = undefined) =>
  rig.query(entitiesWith(fields), { variables: { all }, token });

const terminalAt = (name, number) => ({ __typename: "Terminal", system: { name }, number });
const shelfAt = (name, terminal, number) => ({ __typename: "Shelf", terminal: terminalAt(name, terminal), number });
const cardAt = (name, { terminal, shelf, slot }) => ({
  __typename: "Plugin",
  shelf: shelfAt(name, terminal, shelf),
  slot,
});
const CPU = { terminal: 1, shelf: 1, slot: 23 };
const cpuOf = (name) => ({ __typename: "Plugin", id: encodeId("Plugin", `1-1-23@${name}`) });

test("each entity is found by its id and by its natural key, in the order asked", async () => {
  const rig = await startSubgraph();
  const { system } = await rig.data(`{ system(name: "elm") {
    ...Key device { ...Key } alarms(first: 1) { nodes { ...Key } }
    terminal(number: 2) { ...Key shelf(number: 1) { ...Key plugin(slot: 23) { ...Key } } }
  } } fragment Key on Node { __typename id }`);
  const { device, terminal, alarms } = system;
  const keys = [terminal.shelf.plugin, system, terminal.shelf, device, terminal, alarms.nodes[0], system].map(
    ({ __typename, id }) => ({ __typename, id }),
  );
  const fields = "__typename ... on Node { id }";
  expect((await ask(rig, keys, fields)).data._entities).toEqual(keys);

  const natural = [
    cardAt("elm", { terminal: 2, shelf: 1, slot: 23 }),
    { __typename: "System", name: "elm", id: null },
    shelfAt("elm", 2, 1),
    { __typename: "Device", name: "elm", inNoKey: true },
    terminalAt("elm", 2),
  ];
  expect((await ask(rig, natural, fields)).data._entities).toEqual(keys.slice(0, 5));
  expect((await ask(rig, [])).data._entities).toEqual([]);
});

test("what does not exist is null, and so is a card once it has been pulled", async () => {
  const rig = await startSubgraph();
  const absent = [
    cardAt("elm", { terminal: 1, shelf: 8, slot: 1 }),
    shelfAt("elm", 1, 8),
    terminalAt("elm", 33),
    terminalAt("", 1),
    { __typename: "Alarm", id: encodeId("Alarm", "1-0-0-0-0-0-0-0-9@elm") },
  ];
  const { data, errors } = await ask(rig, absent);
  expect({ data, errors }).toEqual({ data: { _entities: absent.map(() => null) } });

  // Often enough for the response to be cached.
  for (let times = 0; times < 4; times++)
    expect((await ask(rig, [cpuOf("elm")])).data._entities).toEqual([{ id: cpuOf("elm").id }]);
  rig.system.removePlugin(CPU);
  rig.later();
  expect((await ask(rig, [cpuOf("elm")])).data._entities).toEqual([null]);
});

test("a device outside the caller's scope is answered as one that is not there, and is not asked", async () => {
  const auth = { tokens: [{ name: "noc", token: "noc", role: "viewer", devices: ["elm"] }] };
  const rig = await startSubgraph({ systems: { elm: {}, oak: {} }, auth });
  const allOf = (name) => [
    { __typename: "System", name },
    { __typename: "Device", id: encodeId("Device", name) },
    cpuOf(name),
    cardAt(name, CPU),
    cardAt(name, { ...CPU, shelf: 200 }),
    cardAt(name, { ...CPU, slot: 99 }),
  ];
  const hidden = await ask(rig, allOf("oak"), undefined, "noc");
  expect(hidden.data._entities).toEqual(Array(6).fill(null));
  expect(hidden).toEqual(await ask(rig, allOf("ash"), undefined, "noc"));
  expect(rig.simulators.oak.agent.count).toBe(0);
  expect((await ask(rig, allOf("elm").slice(0, 4), undefined, "noc")).data._entities).not.toContain(null);
  expect((await ask(rig, allOf("elm"))).status).toBe(401);
});

test("a malformed representation costs its own item, and the error says what is wrong", async () => {
  const rig = await startSubgraph();
  const types = "__typename must be one of Alarm, Device, Plugin, Shelf, System, Terminal";
  const cases = [
    ["elm", `representations.0.${types}`],
    [[], types],
    [{ id: cpuOf("elm").id }, types],
    [{ __typename: "Operation", id: encodeId("Operation", "1") }, types],
    [{ __typename: "Plugin", id: 7 }, "id must be an id that this gateway gave"],
    [{ __typename: "Shelf", id: cpuOf("elm").id }, "something of type Shelf"],
    [{ __typename: "Plugin", id: encodeId("Plugin", "1-1@elm") }, "not an id from this gateway"],
    [{ __typename: "Alarm" }, "representations.7.id must be an id"],
    [{ __typename: "System" }, 'name must be a String in a representation with no id. The key of System is "name"'],
    [{ __typename: "Plugin", shelf: 1, slot: 1 }, "shelf.terminal.system.name must be a String"],
    [terminalAt("elm", "1"), "number must be an Int"],
    [cardAt("elm", { ...CPU, terminal: 1.5 }), "shelf.terminal.number must be an Int"],
    [cardAt("elm", { ...CPU, slot: -1 }), "slot must be from 1 to 26, not -1"],
  ];
  const { data, errors } = await ask(rig, [...cases.map(([one]) => one), cpuOf("elm")]);
  expect(data._entities).toEqual([...cases.map(() => null), { id: cpuOf("elm").id }]);
  expect(errors).toMatchObject(
    cases.map(([, message], at) => ({
      path: ["_entities", at],
      message: expect.stringContaining(message),
      extensions: { code: "BAD_USER_INPUT" },
    })),
  );
});

test("a dead device costs its own items", async () => {
  const rig = await startSubgraph({ systems: { elm: {}, oak: { device: { community: "wrong" } } } });
  await ask(rig, [cpuOf("elm")]);
  const { data, errors } = await ask(rig, [cpuOf("oak"), { __typename: "System", name: "elm" }, terminalAt("oak", 1)]);
  expect(data._entities).toEqual([null, { id: encodeId("System", "elm") }, null]);
  const extensions = { code: "DEVICE_UNREACHABLE", device: "oak" };
  expect(errors).toMatchObject([0, 2].map((at) => ({ path: ["_entities", at], extensions })));
});

test.each([
  [100, 8],
  [2000, 138],
])("%i cards cost %i round trips, which is less than listing them", async (count, roundTrips) => {
  const start = () => startSubgraph({ systems: { elm: FULL } });
  const [lister, rig] = [await start(), await start()];
  const fields = "id serialNumber status type { code }";
  const list = `{ system(name: "elm") { plugins(first: ${count}) { nodes { ${fields} } } } }`;
  const listed = await lister.counting(() => lister.data(list));
  const { nodes } = listed.result.system.plugins;
  const keys = nodes.map(({ id }) => ({ __typename: "Plugin", id }));
  const found = await rig.counting(() => ask(rig, keys, `... on Plugin { ${fields} }`));
  expect(found.result.data._entities).toEqual(nodes);
  expect(found.roundTrips).toBe(roundTrips);
  expect(listed.roundTrips).toBeGreaterThan(roundTrips);
  expect((await lister.counting(() => ask(lister, keys, `... on Plugin { ${fields} }`))).roundTrips).toBe(0);
});

test("alarms are read once for each terminal, and none is copied for another's sake", async () => {
  const lister = await startSubgraph();
  const listed = await lister.counting(() =>
    lister.data(`{ system(name: "elm") { alarms { nodes { __typename id } } } }`),
  );
  const keys = listed.result.system.alarms.nodes;
  const rig = await startSubgraph({ limits: { listRows: keys.length } });
  const found = await rig.counting(() => ask(rig, keys, "__typename ... on Alarm { id }"));
  expect(keys.length).toBeGreaterThan(3);
  expect(found.result.data._entities).toEqual(keys);
  expect(found.roundTrips).toBeLessThanOrEqual(listed.roundTrips);
});

test.each(["objects", "listRows", "waitingFields", "roundTrips"])("entities count against limits.%s", async (limit) => {
  const rig = await startSubgraph({ systems: { elm: FULL }, limits: { [limit]: 3 } });
  const result = await ask(
    rig,
    rig.system.plugins.slice(0, 300).map((place) => cardAt("elm", place)),
  );
  expect(new Set(codesOf(result))).toEqual(new Set(["LIMIT_EXCEEDED"]));
  expect(result.errors[0].extensions.limit).toBe(limit);
});

test("no more devices are read side by side than limits.devicesAtOnce", async () => {
  const silent = { device: { community: "wrong" } };
  const rig = await startSubgraph({ systems: { elm: silent, oak: silent, ash: {} }, limits: { devicesAtOnce: 2 } });
  const { elm, oak, ash } = rig.simulators;
  let unanswered = 0;
  for (const { agent } of [elm, oak]) agent.onSilence = () => unanswered++;
  let result;
  const asked = ask(rig, ["elm", "oak", "ash"].map(cpuOf)).then((answer) => (result = answer));
  await until(() => unanswered >= 2);
  await rig.data("{ keepsHistory }");
  expect(ash.agent.count).toBe(0);
  await until(() => {
    if (ash.agent.count === 0) rig.clock.advance(100);
    return ash.agent.count > 0;
  });
  await until(() => (rig.clock.advance(1), result));
  await asked;
  expect(result.data._entities).toEqual([null, null, { id: cpuOf("ash").id }]);
});
