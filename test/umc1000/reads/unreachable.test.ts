import { codesOf, startRig } from "../../support/rig.ts";
import { ALL_CARDS, cardsIn, cardsOf } from "./cards.ts";
import { NO_SUCH_NAME, refusing } from "./rewriting.ts";

const CARD = `{ system(name: "elm") { plugin(terminal: 4, shelf: 1, slot: 4) { status } } }`;
const TERMINALS = `{ system(name: "elm") { terminals { status } } }`;

/** An agent that has no extended columns for a lost terminal's cards, whether or not it still lists them. */
async function rigWith(hidesUnreachableCards, size = {}) {
  const rig = await startRig({ systems: { elm: { firmware: { hidesUnreachableCards }, ...size } } });
  const terminalOf = (oid) => Number(/\.2067\.1\.1\.2\.2\.4\.1\.1\.\d\.(\d+)/.exec(oid)?.[1]);
  refusing(rig.agent, NO_SUCH_NAME, (oid) => rig.system.tables.cutOff.has(terminalOf(oid)));
  return rig;
}

describe.each([false, true])("where a lost terminal's cards are hidden: %s", (hides) => {
  test("a card of a terminal that was lost within the trust time is an error, not null", async () => {
    const rig = await rigWith(hides);
    await rig.data(TERMINALS);
    rig.system.setReachable(4, false);
    const { errors } = await rig.query(CARD);
    expect(errors).toMatchObject([{ extensions: { code: "DEVICE_UNREACHABLE", device: "elm", terminals: [4] } }]);
  });

  test("what was missing while a terminal was lost is not null once it is back", async () => {
    const rig = await rigWith(hides);
    rig.system.setReachable(4, false);
    expect(codesOf(await rig.query(CARD))).toEqual(["DEVICE_UNREACHABLE"]);
    rig.system.setReachable(4, true);
    await rig.data(TERMINALS, { headers: { "cache-control": "max-age=0" } });
    expect((await rig.data(CARD)).system.plugin).toEqual({ status: "IN_SERVICE" });
  });
});

test("a lost terminal's cells do not cost a round trip each", async () => {
  const rig = await rigWith(false, { shelves: 8, full: true });
  rig.system.setReachable(4, false);
  const cards = (fields) => `{ system(name: "elm") { plugins(where: { terminal: 4 }, first: 208) { ${fields} } } }`;
  await rig.data(cards("totalCount"));
  const { result, roundTrips } = await rig.counting(() => rig.query(cards("nodes { serialNumber }")));
  expect(codesOf(result)).toEqual(Array(208).fill("DEVICE_UNREACHABLE"));
  expect(roundTrips).toBe(2);
});

test.each([
  ["the system's", ALL_CARDS, () => true],
  ["its own", ALL_CARDS.replace("first", "where: { terminal: 4 }, first"), (card) => card.startsWith("4-")],
])("a terminal that comes back just after the dump has its cards in %s list", async (_, query, belongs) => {
  const rig = await rigWith(true);
  rig.system.setReachable(4, false);
  rig.agent.fault = ({ oids }) => {
    if (/\.5\.1\.1\.3\.1\.\d\.90\./.test(oids[0])) rig.system.setReachable(4, true);
  };
  expect(cardsIn(await rig.data(query))).toEqual(cardsOf(rig.system).filter(belongs));
});

describe("a count of the cards in some state", () => {
  const count = (where = "") => `{ system(name: "elm") { plugins(first: 1, where: { statuses: [IN_SERVICE] ${where} }) {
    totalCount unreachableTerminals { number } } } }`;

  test("names a lost terminal that lies beyond the page", async () => {
    const rig = await rigWith(false);
    rig.system.setReachable(4, false);
    expect(codesOf(await rig.query(count()))).toEqual(["DEVICE_UNREACHABLE"]);
    expect((await rig.data(count("reachableOnly: true"))).system.plugins.unreachableTerminals).toEqual([{ number: 4 }]);
  });

  test("comes with an error when a terminal is lost while they are counted", async () => {
    const rig = await rigWith(false);
    rig.agent.fault = ({ oids }) => void (oids[0].includes(".2.4.1.1.4.") && rig.system.setReachable(4, false));
    expect((await rig.query(count())).errors).toMatchObject([{ extensions: { terminals: [4] } }]);
  });
});

describe.each(["alarms", "plugins"])("the %s of one lost terminal", (list) => {
  const query = (where) =>
    `{ system(name: "elm") { ${list}(where: { terminal: 4 ${where} }) { totalCount unreachableTerminals { number } } } }`;

  test("are an empty list that names it, for a caller who accepts that", async () => {
    const rig = await rigWith(true);
    rig.system.setReachable(4, false);
    const empty = { totalCount: 0, unreachableTerminals: [{ number: 4 }] };
    expect((await rig.data(query("reachableOnly: true"))).system[list]).toEqual(empty);
    const { result, roundTrips } = await rig.counting(() => rig.query(query("")));
    expect([result.data.system[list], codesOf(result), roundTrips]).toEqual([null, ["DEVICE_UNREACHABLE"], 0]);
  });

  test("are still an error when it is the agent that is lost", async () => {
    const rig = await rigWith(true);
    rig.agent.down = true;
    const result = await rig.query(query("reachableOnly: true"));
    expect([result.data.system[list], codesOf(result)]).toEqual([null, ["DEVICE_UNREACHABLE"]]);
  });
});
