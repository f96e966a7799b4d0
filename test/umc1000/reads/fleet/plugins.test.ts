import { pluginColumns } from "../../../../src/umc1000/protocol/objects/inventory.ts";
import { codesOf } from "../../../support/rig.ts";
import { auth, FRESH, numbered, startNetwork } from "./network.ts";

const cards = (more) => `query ($where: FleetPluginFilter, $first: Int, $after: String) {
  plugins(where: $where, first: $first, after: $after) {
    ${more} pageInfo { hasNextPage endCursor } nodes { location { label } shelf { terminal { system { name } } } } } }`;
const PAGE = cards("");
const WHOLE = cards("totalCount missing { systemName terminals code }");

const ask = async (rig, query, variables, options = {}) => (await rig.data(query, { variables, ...options })).plugins;
const labelsOf = ({ nodes }) => nodes.map(({ shelf, location }) => `${shelf.terminal.system.name} ${location.label}`);
const expected = ({ simulators }, keeps = (_) => true) =>
  Object.entries(simulators).flatMap(([name, { system }]) =>
    system.plugins.filter(keeps).map(({ terminal, shelf, slot }) => `${name} ${terminal}-${shelf}-${slot}`),
  );
const cellsAsked = ({ simulators }, column) =>
  Object.values(simulators)
    .flatMap(({ agent }) => agent.requests.splice(0).flatMap(({ oids }) => oids))
    .filter((oid) => oid.startsWith(`${column.oid}.`)).length;

test.each([
  ["a page alone", PAGE],
  ["a page with its count", WHOLE],
])("%s gives every matching card once, by system and place, while cards come and go", async (_, query) => {
  const rig = await startNetwork(["a", "a-1", "b"], { terminals: 3 });
  const isOld = ({ versions }) => versions.active === "8.3.6";
  for (const [where, first, keeps] of [
    [{}, 70, undefined],
    [{ activeVersion: "8.3.6" }, 2, isOld],
  ]) {
    const [all, seen] = [expected(rig, keeps), []];
    for (let after, more = true; more;) {
      const page = await ask(rig, query, { where, first, after }, FRESH);
      if (query === WHOLE) expect(page.totalCount).toBe(expected(rig, keeps).length);
      seen.push(...labelsOf(page));
      ({ endCursor: after, hasNextPage: more } = page.pageInfo);
      const [name, terminal, shelf, slot] = /^(.+) (\d+)-(\d+)-(\d+)$/.exec(seen.at(-1)).slice(1);
      rig.simulators[name].system.removePlugin({ terminal: +terminal, shelf: +shelf, slot: +slot });
    }
    expect(all.length).toBeGreaterThan(2 * first);
    expect(seen).toEqual(all);
  }
});

test("versions are compared number by number, in the fleet's list and in a system's", async () => {
  const rig = await startNetwork(["elm"], { terminals: 2, shelves: 1 });
  for (const { versions } of rig.system.plugins) Object.assign(versions, { active: "10.0.0", standby: null });
  const versions = [
    ["9.2.0", "9.10.0"],
    ["9.10.0", "9.2.0"],
    ["9.10.1", "9.10.0"],
  ];
  versions.forEach(([active, standby], at) => Object.assign(rig.system.plugins[at].versions, { active, standby }));
  for (const [where, slots] of [
    [{ activeVersionBelow: "9.10.0" }, [1]],
    [{ activeVersionBelow: "9.10.1" }, [1, 2]],
    [{ activeVersionBelow: "10" }, [1, 2, 3]],
    [{ activeVersionBelow: "9.2" }, []],
    [{ activeVersion: " 9.02.0 " }, [1]],
    [{ standbyVersion: "9.10.0" }, [1, 3]],
    [{ standbyVersion: "9.10.0", activeVersionBelow: "9.10", statuses: ["ACTIVE"], typeCodes: [0x7d] }, [1]],
  ]) {
    expect([where, labelsOf(await ask(rig, PAGE, { where }))]).toEqual([where, slots.map((slot) => `elm 1-1-${slot}`)]);
    const own = `query ($where: PluginFilter) { system(name: "elm") { plugins(where: $where) { nodes { slot } } } }`;
    expect((await rig.data(own, { variables: { where } })).system.plugins.nodes).toEqual(
      slots.map((slot) => ({ slot })),
    );
  }
});

test.each([
  [{ where: { activeVersion: "9.1" } }, ["where", "activeVersion"]],
  [{ where: { activeVersionBelow: "nine", reachableOnly: true } }, ["where", "activeVersionBelow"]],
  [{ where: { standbyVersion: "" } }, ["where", "standbyVersion"]],
  [{ after: Buffer.from("fleet plugin:elm").toString("base64url") }, ["after"]],
  [{ first: -1 }, ["first"]],
])("%j is the caller's error, and no system is asked", async (variables, field) => {
  const rig = await startNetwork(["elm"]);
  const { data, errors } = await rig.query(WHOLE, { variables });
  expect([data.plugins, rig.agent.count]).toEqual([null, 0]);
  expect(errors).toMatchObject([{ extensions: { code: "BAD_USER_INPUT", field } }]);
});

test("a second search for a serial number reads no serial number again", async () => {
  const rig = await startNetwork();
  const [first, second] = ["elm", "oak"].map((name) => rig.simulators[name].system.plugins[0].serialNumber);
  expect(labelsOf(await ask(rig, WHOLE, { where: { serialNumber: first.toLowerCase() } }))).toEqual(["elm 1-1-1"]);
  expect(cellsAsked(rig, pluginColumns.serialNumber)).toBe(expected(rig).length);
  rig.clock.advance(3_600_000);
  const again = await rig.countingEach(() => ask(rig, WHOLE, { where: { serialNumber: second } }, FRESH));
  expect([labelsOf(again.result), again.roundTrips]).toEqual([["oak 1-1-1"], [1, 1, 1]]);
  expect(cellsAsked(rig, pluginColumns.serialNumber)).toBe(0);
});

test("a page reads only the systems and the cards that it takes", async () => {
  const rig = await startNetwork(numbered(8));
  const where = { activeVersion: "9.0.2" };
  const { result, roundTrips } = await rig.countingEach(() => ask(rig, PAGE, { where, first: 5 }));
  expect([result.nodes.length, roundTrips.slice(1)]).toEqual([5, Array(7).fill(0)]);
  expect(cellsAsked(rig, pluginColumns.versions)).toBe(32);

  await ask(rig, WHOLE, { where: { statuses: [] } });
  expect(cellsAsked(rig, pluginColumns.status)).toBe(0);

  const after = (await ask(rig, PAGE, { where: { systems: ["s005"] }, first: 1 })).pageInfo.endCursor;
  const later = await rig.countingEach(() => ask(rig, PAGE, { first: 5, after }, FRESH));
  expect(later.roundTrips).toEqual([0, 0, 0, 0, 0, 1, 0, 0]);
});

test("what cannot be read is missing, beyond the page too, with one error unless the caller accepts that", async () => {
  const rig = await startNetwork(undefined, { firmware: { hidesUnreachableCards: true } }, { auth });
  rig.simulators.ash.system.setReachable(4, false);
  rig.simulators.oak.agent.down = true;
  const token = "noc-token";
  await rig.query(WHOLE, { variables: { where: { systems: ["oak"] } }, token });
  const missing = [
    { systemName: "ash", terminals: [4], code: "DEVICE_UNREACHABLE" },
    { systemName: "oak", terminals: null, code: "DEVICE_UNREACHABLE" },
  ];
  for (const query of [WHOLE, cards("...on FleetPluginConnection { missing { systemName terminals code } }")]) {
    const result = await rig.query(query, { variables: { first: 1 }, token });
    expect([result.data.plugins.missing, codesOf(result)]).toEqual([missing, ["DEVICE_UNREACHABLE"]]);
  }
  const passedOver = await rig.query(PAGE, { variables: { where: { serialNumber: "none" } }, token });
  expect(codesOf(passedOver)).toEqual(["DEVICE_UNREACHABLE"]);
  const accepted = await ask(rig, WHOLE, { where: { reachableOnly: true } }, { token });
  expect(accepted).toMatchObject({
    missing,
    totalCount: expected(rig).filter((card) => !card.startsWith("oak")).length,
  });
  const scoped = await ask(rig, WHOLE, {}, { token: "partner-token" });
  expect(scoped).toMatchObject({ missing: [], totalCount: rig.simulators.elm.system.plugins.length });
});

test("one search of every card is within the limits however large the fleet, and many at once are not", async () => {
  const limits = { listRows: 1000, waitingFields: 1100, devicesAtOnce: 2 };
  const rig = await startNetwork(numbered(4), { terminals: 4, shelves: 8, full: true }, { limits });
  const search = 'plugins(where: { standbyVersion: "1.2.3" }) { totalCount }';
  expect(await rig.data(`{ ${search} }`)).toEqual({ plugins: { totalCount: 0 } });
  const { errors } = await rig.query(`{ a: ${search} b: ${search} }`);
  expect(errors).toMatchObject([{ extensions: { code: "LIMIT_EXCEEDED", limit: "listRows" } }]);
});
