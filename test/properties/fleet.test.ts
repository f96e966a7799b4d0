import fc from "fast-check";
import { startRig } from "../support/rig.ts";
import { awkward, expectTyped, forAll, mostly, opaqueLike, reshaped, textLike } from "./inputs.ts";

const small = { terminals: 2, shelves: 1 };
const start = () => startRig({ federation: true, systems: { elm: small, oak: small } });

test("any names give the devices, alarms and cards of just those that exist", async () => {
  const rig = await start();
  const query = `query ($names: [String!]) { devices(names: $names) { nodes { name } }
    alarms(where: { systems: $names }) { totalCount } plugins(where: { systems: $names }) { totalCount } }`;
  const ask = (names) => rig.data(query, { variables: { names } });
  await forAll(60, fc.array(fc.oneof(fc.constantFrom("elm", "oak"), awkward, textLike("elm"))), async (names) => {
    const known = ["elm", "oak"].filter((name) => names.includes(name));
    const answer = await ask(names);
    expect(answer.devices.nodes.map(({ name }) => name)).toEqual(known);
    expect(answer).toEqual(await ask(known));
  });
});

test("any filter of the fleet's cards gives as many as it counts, or a typed error", async () => {
  const rig = await start();
  const versions = mostly(["9.1.11"], fc.oneof(awkward, textLike("9.1.11")));
  const fields = {
    activeVersion: versions,
    activeVersionBelow: versions,
    standbyVersion: versions,
    serialNumber: awkward,
    typeCodes: fc.array(fc.integer()),
    typeNames: fc.array(fc.oneof(awkward, textLike("ADSL"))),
  };
  const filters = fc.oneof(...Object.entries(fields).map(([name, values]) => fc.record({ [name]: values })));
  const query =
    "query ($where: FleetPluginFilter) { plugins(first: 10000, where: $where) { totalCount nodes { slot } } }";
  await forAll(80, filters, async (where) => {
    const { data, errors } = await rig.query(query, { variables: { where } });
    expectTyped(rig, { errors });
    if (data.plugins) expect(data.plugins.nodes).toHaveLength(data.plugins.totalCount);
    else expect(errors).toMatchObject([{ extensions: { code: "BAD_USER_INPUT" } }]);
  });
});

test("any representation gives its entity, null or a typed error, and costs its neighbour nothing", async () => {
  const rig = await start();
  const { alarms, plugins, system } = await rig.data(
    '{ alarms(first: 1) { nodes { __typename id } } plugins(first: 1) { nodes { __typename id } } system(name: "elm") { __typename id } }',
  );
  const byId = [alarms.nodes[0], plugins.nodes[0], system];
  const oak = { __typename: "System", name: "oak" };
  const cardAt = (terminal, shelf, slot) => ({
    __typename: "Plugin",
    shelf: { terminal: { system: { name: "elm" }, number: terminal }, number: shelf },
    slot,
  });
  const number = mostly([1, 2, 4], fc.oneof(fc.integer(), fc.double(), fc.constant(1e21)));
  const representations = fc.oneof(
    ...[...byId, oak, cardAt(2, 1, 4)].map(reshaped),
    ...byId.map(({ __typename, id }) => opaqueLike(id).map((odd) => ({ __typename, id: odd }))),
    { arbitrary: fc.tuple(number, number, number).map((place) => cardAt(...place)), weight: 3 },
    fc.jsonValue().filter((value) => JSON.stringify(value) !== "null"),
  );
  const query = "query ($all: [_Any!]!) { _entities(representations: $all) { __typename ... on System { name } } }";
  let cards = 0;
  await forAll(100, fc.array(representations, { maxLength: 5 }), async (odd) => {
    const result = await rig.query(query, { variables: { all: [...odd, oak] } });
    expectTyped(rig, result);
    const found = result.data._entities;
    expect(found.at(-1)).toEqual(oak);
    cards += found.filter((one) => one?.__typename === "Plugin").length;
  });
  expect(cards).toBeGreaterThan(0);
});
