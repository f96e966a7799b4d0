import { codesOf, startRig } from "../../support/rig.ts";

const elm = (fields) => `{ system(name: "elm") { ${fields} } }`;
const shelf = (fields, number = 1) => elm(`terminal(number: 2) { shelf(number: ${number}) { ${fields} } }`);
const shelfIn = async (rig, ...asked) => (await rig.data(shelf(...asked))).system.terminal.shelf;
const oneTo26 = Array.from({ length: 26 }, (_, at) => at + 1);

test("a shelf has all of its slots, with a card or null in each", async () => {
  const rig = await startRig();
  const { slots, plugins } = await shelfIn(
    rig,
    "slots { number purpose location { label } plugin { id slot } } plugins { id slot }",
  );
  expect(slots.map(({ number }) => number)).toEqual(oneTo26);
  expect(slots.map(({ plugin }) => plugin)).toEqual(oneTo26.map((n) => plugins.find(({ slot }) => slot === n) ?? null));
  expect(slots[3].plugin.slot).toBe(4);
  expect(slots[14]).toEqual({ number: 15, purpose: "GENERAL", location: { label: "2-1-15" }, plugin: null });
  expect(slots.slice(21).map(({ purpose }) => purpose)).toEqual(["GENERAL", "CONTROL", "CONTROL", "POWER", "POWER"]);
});

test("a shelf without cards, of a model newer than the gateway, has 26 empty slots", async () => {
  const rig = await startRig();
  rig.system.addShelf({ terminal: 2, shelf: 7 }, 99);
  const { slots } = await shelfIn(rig, "slots { number plugin { id } }", 7);
  expect(slots).toEqual(oneTo26.map((number) => ({ number, plugin: null })));
});

test("a card beyond the usual slots is listed in its own", async () => {
  const rig = await startRig();
  rig.system.tables.plugins.put({ ...rig.system.plugin({ terminal: 2, shelf: 1, slot: 4 }), slot: 30 });
  const { slots } = await shelfIn(rig, "slots { number plugin { type { code } } }");
  expect(slots.map(({ number }) => number)).toEqual([...oneTo26, 30]);
  expect(slots.at(-1).plugin).toEqual({ type: { code: 0x7f } });
});

test.each([
  ["one shelf", shelf],
  ["every shelf", (fields) => elm(`terminals { shelves { ${fields} } }`)],
])("the slots of %s cost what its cards do, at first and later", async (_, query) => {
  const costOf = async (fields) => {
    const rig = await startRig();
    const ask = async () => (await rig.counting(() => rig.data(query(fields)))).roundTrips;
    return [await ask(), await ask(), (rig.later(), await ask())];
  };
  const cost = await costOf("slots { plugin { type { name } } }");
  expect(cost).toEqual(await costOf("plugins { type { name } }"));
  expect(cost.slice(1)).toEqual([0, 1]);
});

test("an unreachable terminal's slots are an error, although the agent still lists its cards", async () => {
  const rig = await startRig();
  rig.system.setReachable(2, false);
  const result = await rig.query(elm("plugin(terminal: 2, shelf: 1, slot: 4) { shelf { slots { number } } }"));
  expect([result.data.system.plugin, codesOf(result)]).toEqual([{ shelf: { slots: null } }, ["DEVICE_UNREACHABLE"]]);
  expect(codesOf(await rig.query(shelf("slots { number }")))).toEqual(["DEVICE_UNREACHABLE"]);
});
