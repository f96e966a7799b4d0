import { codesOf, startRig } from "../../support/rig.ts";

const inElm = async (rig, fields, options = undefined) =>
  (await rig.data(`{ system(name: "elm") { ${fields} } }`, options)).system;
const labelOf = ({ terminal, shelf, slot }) => `${terminal}-${shelf}-${slot}`;

test("a system tells its clock in UTC, its versions and its agent", async () => {
  const rig = await startRig({ systems: { elm: { timeZone: "America/Chicago" } } });
  expect(await inElm(rig, "clock cpuVersion mibVersion device { name reachable uptimeSeconds description }")).toEqual({
    clock: "2026-07-04T18:05:09.000Z",
    cpuVersion: "9.0.2",
    mibVersion: "5.0.3",
    device: { name: "elm", reachable: true, uptimeSeconds: 41 * 86_400, description: expect.stringContaining("UMC") },
  });
});

test("what does not exist is null with no error", async () => {
  const rig = await startRig();
  rig.system.removePlugin({ terminal: 2, shelf: 1, slot: 4 });
  expect(await rig.data(`{ system(name: "ash") { name } device(name: "ash") { name } }`)).toEqual({
    system: null,
    device: null,
  });
  const fields = `terminal(number: 30) { name } plugin(terminal: 2, shelf: 1, slot: 4) { slot }
    two: terminal(number: 2) { shelf(number: 8) { number } }`;
  expect(await inElm(rig, fields)).toEqual({ terminal: null, plugin: null, two: { shelf: null } });
});

test.each([
  ["terminal(number: 258) { name }", "terminal must be from 1 to 33"],
  ["plugin(terminal: 1, shelf: 1, slot: -1) { slot }", "slot must be from 1 to 26"],
  ["plugins(where: { shelf: 256 }) { totalCount }", "shelf must be from 1 to 255"],
  ["plugins(first: 10001) { totalCount }", "first must be from 0 to 10000"],
  ['plugins(after: "nonsense") { totalCount }', "not a cursor"],
  ['alarms(where: { since: "2026-07-04 13:00" }) { totalCount }', "A DateTime looks like"],
])("%s is refused, and nothing is sent", async (field, message) => {
  const rig = await startRig();
  const result = await rig.query(`{ system(name: "elm") { ${field} } }`);
  expect(result.errors).toMatchObject([
    { message: expect.stringContaining(message), extensions: { code: "BAD_USER_INPUT" } },
  ]);
  expect(rig.agent.count).toBe(0);
});

test("a type newer than the built-in list is named by the agent, and an unknown status is no failure", async () => {
  const rig = await startRig();
  const place = { terminal: 2, shelf: 1, slot: 4 };
  rig.system.insertPlugin(place, 0x93);
  rig.system.setPluginStatus(place, 99);
  expect((await inElm(rig, "plugin(terminal: 2, shelf: 1, slot: 4) { type { code name } status }")).plugin).toEqual({
    type: { code: 0x93, name: "VDSL2 6+0" },
    status: "UNRECOGNIZED",
  });
});

test("an old shelf's labels are null, and a Latin-1 name is readable", async () => {
  const { terminals } = await inElm(
    await startRig(),
    "terminals { name shelves { type { code } serialNumber hardwareVersion } }",
  );
  expect(terminals.map(({ name }) => name)).toContain("Cañon Road");
  expect(terminals.flatMap(({ shelves }) => shelves)).toContainEqual({
    type: { code: 0 },
    serialNumber: null,
    hardwareVersion: null,
  });
});

test("upstream, downstream, links and spans tell one tree", async () => {
  const rig = await startRig();
  const { terminals, links } = await inElm(
    rig,
    `terminals { number upstream { number } downstream { number } spans { kind near { plugin { slot } } } }
     links { upstream { number } downstream { number } }`,
  );
  const pairs = rig.system.links.map(({ a, b }) => `${a}>${b}`).sort();
  expect(links.map(({ upstream, downstream }) => `${upstream.number}>${downstream.number}`).sort()).toEqual(pairs);
  expect(
    terminals.flatMap(({ number, downstream }) => downstream.map((next) => `${number}>${next.number}`)).sort(),
  ).toEqual(pairs);
  expect(
    terminals
      .slice(1)
      .map(({ number, upstream }) => `${upstream.number}>${number}`)
      .sort(),
  ).toEqual(pairs);
  expect(terminals[0].upstream).toBeNull();
  const spans = terminals.flatMap((terminal) => terminal.spans);
  expect(spans).toHaveLength(2 * rig.system.spans.length + rig.system.shelfSpans.length);
  expect(spans.filter(({ near }) => !near.plugin)).toEqual([]);
});

test("filters combine", async () => {
  const rig = await startRig();
  const found = async (where) =>
    (await inElm(rig, `plugins(where: ${where}, first: 1000) { totalCount nodes { location { label } } }`)).plugins;
  const expecting = (keep) => {
    const cards = rig.system.plugins.filter(keep);
    expect(cards.length).toBeGreaterThan(0);
    return { totalCount: cards.length, nodes: cards.map((card) => ({ location: { label: labelOf(card) } })) };
  };
  const card = rig.system.plugins[40];
  rig.system.setPluginStatus(card, "LOOPBACK");
  expect(await found(`{ terminal: 2, shelf: 1, typeCodes: [127] }`)).toEqual(
    expecting(({ terminal, shelf, type }) => terminal === 2 && shelf === 1 && type === 127),
  );
  expect(await found(`{ typeNames: ["adsl 6+0"] }`)).toEqual(expecting(({ type }) => type === 127));
  expect(await found(`{ statuses: [LOOPBACK] }`)).toEqual(expecting((other) => other === card));
  expect(await found(`{ serialNumber: "${card.serialNumber}" }`)).toEqual(expecting((other) => other === card));
  expect(await found(`{ typeCodes: [] }`)).toEqual({ totalCount: 0, nodes: [] });
});

test("pages neither skip nor repeat when cards come and go", async () => {
  const rig = await startRig();
  const page = async (after) =>
    (
      await inElm(
        rig,
        `plugins(first: 40, after: ${JSON.stringify(after)}) {
      edges { cursor node { location { label } } } pageInfo { hasNextPage endCursor } }`,
      )
    ).plugins;
  const all = rig.system.plugins.map(labelOf);
  const seen = [];
  for (let after = null, more = true; more;) {
    const { edges, pageInfo } = await page(after);
    seen.push(...edges.map(({ node }) => node.location.label));
    expect(pageInfo.endCursor).toBe(edges.at(-1).cursor);
    rig.system.removePlugin(rig.system.plugins.find((card) => labelOf(card) === seen.at(-1)));
    rig.later();
    [after, more] = [pageInfo.endCursor, pageInfo.hasNextPage];
  }
  expect(seen).toEqual(all);
  expect((await inElm(rig, "plugins { nodes { slot } }")).plugins.nodes).toHaveLength(100);
});

test("every id leads back to its node", async () => {
  const rig = await startRig();
  const node = "__typename id";
  const system = await inElm(
    rig,
    `${node} device { ${node} } terminal(number: 2) { ${node} shelves { ${node} } } spans { ${node} }
     plugins(first: 3) { nodes { ${node} } } alarms { nodes { ${node} } }`,
  );
  const { device, terminal, spans, plugins, alarms } = system;
  const nodes = [system, device, terminal, ...terminal.shelves, ...spans, ...plugins.nodes, ...alarms.nodes];
  expect(new Set(nodes.map(({ __typename }) => __typename)).size).toBe(7);
  expect(new Set(nodes.map(({ id }) => id)).size).toBe(nodes.length);
  const found = await rig.data(`{ ${nodes.map(({ id }, at) => `n${at}: node(id: "${id}") { ${node} }`).join(" ")} }`);
  expect(Object.values(found)).toEqual(nodes.map(({ __typename, id }) => ({ __typename, id })));
});

test.each(["", "nonsense", btoa("Location:1"), btoa("Plugin:1-2@elm")])("the id %j is refused", async (id) => {
  expect(codesOf(await (await startRig()).query(`{ node(id: "${id}") { id } }`))).toEqual(["BAD_USER_INPUT"]);
});

describe.each([false, true])("with a terminal out of reach (its cards hidden: %s)", (hidesUnreachableCards) => {
  async function outage() {
    const rig = await startRig({ systems: { elm: { firmware: { hidesUnreachableCards } } } });
    rig.system.setReachable(4, false);
    return rig;
  }

  test.each(["shelves { number }", "alarms { id }", "downstream { number }", "upstream { number }"])(
    "its %s is an error, not nothing",
    async (field) => {
      const result = await (
        await outage()
      ).query(`{ system(name: "elm") { terminal(number: 4) { status it: ${field} } } }`);
      expect(result.data.system.terminal).toEqual({ status: "UNREACHABLE", it: null });
      expect(result.errors).toMatchObject([
        { extensions: { code: "DEVICE_UNREACHABLE", device: "elm", terminals: [4] } },
      ]);
    },
  );

  test("the list of all cards is whole, or says what it lacks", async () => {
    const result = await (
      await outage()
    ).query(`{ system(name: "elm") { plugins { unreachableTerminals { number } } } }`);
    expect(result.data.system.plugins.unreachableTerminals).toEqual(hidesUnreachableCards ? [{ number: 4 }] : []);
    expect(codesOf(result)).toEqual(hidesUnreachableCards ? ["DEVICE_UNREACHABLE"] : undefined);
  });
});

test.each([
  ["spans { id }", (id) => id.replace(":0-", ":7-")],
  ["alarms { nodes { id } }", (id) => id.replace(/\d+(?=@)/, (order) => Number(order) + 256)],
])("an id that is nearly one from %s is refused", async (field, alter) => {
  const rig = await startRig();
  const [, real] = /"id":"(.*?)"/.exec(JSON.stringify(await rig.data(`{ system(name: "elm") { ${field} } }`)));
  const id = Buffer.from(alter(Buffer.from(real, "base64url").toString())).toString("base64url");
  const { errors } = await rig.query(`{ node(id: "${id}") { id } }`);
  expect(errors).toMatchObject([{ extensions: { code: "BAD_USER_INPUT", field: ["id"] } }]);
});
