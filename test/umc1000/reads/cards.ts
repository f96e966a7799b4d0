export const FULL = { terminals: 33, shelves: 8, full: true };
export const ALL_CARDS = `{ system(name: "elm") { plugins(first: 10000) { nodes { location { label } type { code } } } } }`;

export const cardsIn = (data) =>
  data.system.plugins.nodes.map(({ location, type }) => `${location.label}=${type.code}`);
export const cardsOf = (system) =>
  system.plugins.map((card) => `${card.terminal}-${card.shelf}-${card.slot}=${card.type}`);

export const isFragment = ({ type, oids }) => type === "getNext" && oids[0].startsWith("1.3.6.1.4.1.2067.1.1.2.5.2.");
export const pluginDumps = (simulator) =>
  simulator.transactions.filter(({ command, octets }) => command.id === 1 && octets[0] === 20);

/** Runs `act` once, just before the agent handles the nth request for a fragment, and gives its result as the fault. */
export function atFragment(agent, n, act) {
  let seen = 0;
  agent.fault = (request) => (isFragment(request) && ++seen === n ? act() : undefined);
}
