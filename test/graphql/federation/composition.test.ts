import { encodeId } from "../../../src/graphql/global-id.ts";
import { loadMibs } from "../../../src/mib/language/load.ts";
import { startMibSimulator } from "../../../src/mib/simulator/simulator.ts";
import { mibFile, plainDevice } from "../../mib/plain-rig.ts";
import { moduleText, object } from "../../mib/sample.ts";
import { afterTest } from "../../support/clean-up.ts";
import { TestClock } from "../../support/clock.ts";
import { blocksOf } from "../../support/manual.ts";
import { startRig } from "../../support/rig.ts";
import { startPeer, startRouter } from "./supergraph.ts";

const tokens = [
  { name: "all", token: "all", role: "operator" },
  { name: "pump", token: "pump", role: "viewer", devices: ["pump"] },
];
const serialAt = (rig, slot) =>
  rig.system.plugins.find((card) => card.terminal === 1 && card.shelf === 1 && card.slot === slot).serialNumber;

const RELAY_PEER = `
  extend schema @link(url: "https://specs.apollo.dev/federation/v2.5",
    import: ["@key", "@shareable", "@external", "@requires"])
  scalar DateTime
  interface Node { id: ID! }
  type PageInfo @shareable { hasNextPage: Boolean! hasPreviousPage: Boolean! startCursor: String endCursor: String }
  type Plugin implements Node @key(fields: "id") {
    id: ID!
    serialNumber: String @external
    warranty: String @requires(fields: "serialNumber")
    tickets: [Ticket!]
  }
  type Device @key(fields: "name", resolvable: false) { name: String! }
  type Ticket implements Node { id: ID! title: String! openedAt: DateTime plugin: Plugin device: Device }
  type TicketConnection { nodes: [Ticket!]! pageInfo: PageInfo! }
  type Query { node(id: ID!): Node @shareable tickets: TicketConnection! }`;

test("a Relay subgraph adds fields to Plugin, and queries cross both ways under the caller's rights", async () => {
  const clock = new TestClock();
  const mibs = [mibFile(moduleText(object("level", "INTEGER (7)", "acme 9")))];
  const agent = await startMibSimulator(loadMibs(mibs).modules, { clock });
  afterTest(() => agent.close());
  const devices = [plainDevice(agent.port, { name: "pump", mibs })];
  const rig = await startRig({ federation: true, clock, auth: { tokens }, devices });
  const tickets = [
    { id: "1", title: "Hot CPU", plugin: { id: encodeId("Plugin", "1-1-23@elm") } },
    { id: "2", title: "Leak", device: { name: "pump" } },
  ];
  const peer = await startPeer(RELAY_PEER, {
    Query: { tickets: () => ({ nodes: tickets, pageInfo: { hasNextPage: false } }) },
    Plugin: {
      tickets: ({ id }) => tickets.filter(({ plugin }) => plugin?.id === id),
      warranty: ({ serialNumber }) => `W-${serialNumber}`,
    },
  });
  const router = await startRouter({ umc: rig, tickets: peer }, "all");

  const outward = `{ system(name: "elm") { plugin(terminal: 1, shelf: 1, slot: 23) { warranty tickets { title } } } }`;
  expect((await router.data(outward, { token: "all" })).system.plugin).toEqual({
    warranty: `W-${serialAt(rig, 23)}`,
    tickets: [{ title: "Hot CPU" }],
  });

  const inward = `{ tickets { pageInfo { hasNextPage } nodes { plugin { serialNumber } device { acmeMib { level } } } } }`;
  const leak = { plugin: null, device: { acmeMib: { level: 7 } } };
  expect((await router.data(inward, { token: "all" })).tickets).toEqual({
    pageInfo: { hasNextPage: false },
    nodes: [{ plugin: { serialNumber: serialAt(rig, 23) }, device: null }, leak],
  });
  expect((await router.data(inward, { token: "pump" })).tickets.nodes).toEqual([
    { plugin: { serialNumber: null }, device: null },
    leak,
  ]);
}, 30_000);

test("the manual's subgraph, which knows cards only by their places, is joined both ways", async () => {
  const rig = await startRig({ federation: true, auth: { tokens: tokens.slice(0, 1) } });
  const [sdl, query] = blocksOf("docs/partners/federation.md", "graphql supergraph");
  const cardIn = (slot) => ({ slot, shelf: { number: 1, terminal: { number: 1, system: { name: "elm" } } } });
  const peer = await startPeer(sdl, {
    Query: { circuits: () => [23, 25].map((slot) => ({ customer: `C${slot}`, plugin: cardIn(slot) })) },
    Plugin: {
      circuits: ({ shelf, slot }) => [
        { customer: [shelf.terminal.system.name, shelf.terminal.number, shelf.number, slot].join("/") },
      ],
    },
  });
  const router = await startRouter({ umc: rig, circuits: peer }, "all");
  expect(await router.data(query, { token: "all" })).toEqual({
    circuits: [23, 25].map((slot) => ({
      customer: `C${slot}`,
      plugin: { status: expect.any(String), serialNumber: serialAt(rig, slot) },
    })),
    system: { plugin: { circuits: [{ customer: "elm/2/1/5" }] } },
  });
}, 30_000);
