import { Random } from "../../src/simulator/random.ts";

const FRESH = { headers: { "cache-control": "max-age=0" } };
const listOf = (cards) => cards.map(({ terminal, shelf, slot, type }) => `${terminal}-${shelf}-${slot}=${type}`).join();

/**
 * A technician swaps cards and restarts the agent, and then checks a fresh answer against the simulator. Meanwhile
 * readers check that every list is one that the system has really had, and an operator retries its changes blindly.
 */
export async function exercise({ agents, gateway, counts, loop, judge }, at) {
  const random = new Random("soak", at);
  const inSystem = (fields) => `{ system(name: "s${at}") { ${fields} } }`;
  const LIST = inSystem("plugins(first: 10000) { nodes { location { label } type { code } } }");
  const listIn = (data) =>
    data.system.plugins.nodes.map(({ location, type }) => `${location.label}=${type.code}`).join();
  let cards = await agents("cards", at);
  const states = [listOf(cards)];
  let acting = Promise.resolve();

  const technician = loop(500, async () => {
    const place = { terminal: random.pick([2, 3, 4]), shelf: 1, slot: random.pick([13, 14, 15]) };
    const here = ({ terminal, shelf, slot }) => terminal === place.terminal && shelf === 1 && slot === place.slot;
    await (acting = (async () => {
      if (random.chance(0.01)) await agents("restart", at);
      if (cards.some(here) && random.chance(0.2)) await agents("act", at, "removePlugin", place);
      else await agents("act", at, "insertPlugin", place, random.pick([0x1b, 0x7f, 0x80]));
      states.unshift(listOf((cards = await agents("cards", at))));
      states.length = Math.min(states.length, 20);
    })());
    await judge(LIST, FRESH, (data) => listIn(data) === states[0]);
    const card = inSystem(`plugin(terminal: ${place.terminal}, shelf: 1, slot: ${place.slot}) { serialNumber }`);
    await judge(card, FRESH, (data) => data.system.plugin?.serialNumber === cards.find(here)?.serialNumber);
  });
  const reader = () => loop(20, () => judge(LIST, {}, async (data) => (await acting, states.includes(listIn(data)))));
  const engineer = loop(200, () =>
    judge(
      inSystem(
        "plugin(terminal: 2, shelf: 1, slot: 4) { pmBins(type: LINE_15_MIN, last: 2) { port } } alarms { totalCount }",
      ),
      {},
      (data) => data.system.plugin.pmBins.length === 12,
    ),
  );
  const operator = loop(1000, async () => {
    const name = `Site ${++counts.changes}`;
    const rename = `mutation ($name: String!) { updateTerminal(input: { system: "s${at}", idempotencyKey: $name, terminal: 2, name: $name }) { operation { outcome } } }`;
    const options = { variables: { name } };
    await gateway.ask(rename, options);
    await judge(rename, options, async ({ updateTerminal: { operation } }) => {
      const times = (await agents("takeNames", at)).filter((given) => given === name).length;
      return { APPLIED: [1], ACCEPTED: [1], UNKNOWN: [0, 1], FAILED: [0] }[operation.outcome].includes(times);
    });
  });
  await Promise.all([technician, reader(), reader(), engineer, operator]);
}
