import { sequences } from "../../../src/umc1000/protocol/objects/sequences.ts";
import { startRig } from "../../support/rig.ts";
import { ALL_CARDS, cardsIn, cardsOf, FULL } from "./cards.ts";

const EVERYTHING = `{ system(name: "elm") {
  terminals { number name status upstream { number } shelves { number type { code } serialNumber } }
  plugins(first: 10000) { nodes { location { label } type { code } serialNumber } }
  spans { kind near { location { label } } far { location { label } } }
  links { upstream { number } downstream { number } }
  alarms { nodes { id severity raisedAt description tl1 location { label } } }
} }`;

const rigWith = (firmware, size = {}) => startRig({ systems: { elm: { firmware, ...size } } });

test.each([
  { byteOrder: "lowFirst" },
  { commandTable: false },
  { missingSequences: ["aco", "terminalSpans", "shelfSpans"] },
  { missingSequences: Object.keys(sequences) },
  { alarmIndexPrefix: false },
  { nulEndedNames: true },
  { endOfTransaction: "noSuchName" },
  { runsAt: "firstGetNext" },
  { maxMessageBytes: 484 },
])("a firmware with %j gives the same answer", async (firmware) => {
  const usual = await rigWith({});
  const other = await rigWith(firmware);
  expect(await other.data(EVERYTHING)).toEqual(await usual.data(EVERYTHING));
  expect(other.simulator.dangerousReads).toBe(0);
});

test("another byte order is logged once for each table", async () => {
  const rig = await rigWith({ byteOrder: "lowFirst" });
  await rig.data(ALL_CARDS);
  rig.system.aco();
  rig.later();
  expect(cardsIn(await rig.data(ALL_CARDS))).toEqual(cardsOf(rig.system));
  expect(rig.logs.filter(({ msg }) => /low octet first/.test(msg))).toMatchObject([
    { table: "plugins", device: "elm" },
  ]);
});

test("without the command table, a full system's terminals are walked side by side", async () => {
  const rig = await rigWith({ commandTable: false }, FULL);
  const { result, roundTrips } = await rig.counting(() => rig.data(ALL_CARDS));
  expect(cardsIn(result)).toEqual(cardsOf(rig.system));
  expect(roundTrips).toBe(212);
});

test("the walk of an empty link table does not step on the object that sends a trap", async () => {
  const rig = await rigWith({ commandTable: false }, { terminals: 1 });
  expect((await rig.data(`{ system(name: "elm") { links { upstream { number } } } }`)).system.links).toEqual([]);
  expect(rig.simulator.dangerousReads).toBe(0);
});

test("the numbers that a firmware lacks are learnt once", async () => {
  const rig = await rigWith({ missingSequences: ["aco", "links"] });
  await rig.data(ALL_CARDS);
  rig.later();
  expect((await rig.counting(() => rig.data(ALL_CARDS))).roundTrips).toBe(1);
});

test("a table whose own number is missing is read again after the trust time", async () => {
  const rig = await rigWith({ missingSequences: ["plugins"] });
  await rig.data(ALL_CARDS);
  rig.system.removePlugin({ terminal: 2, shelf: 1, slot: 4 });
  rig.later();
  expect(cardsIn(await rig.data(ALL_CARDS))).toEqual(cardsOf(rig.system));
});
