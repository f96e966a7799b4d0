export const repeat = (count, each) => Array.from({ length: count }, (_, at) => each(at)).join(" ");
export const within = (fields) => `{ system(name: "elm") { ${fields} } }`;

const cycle = (turns, step, end) => within(`${`${step} { system { `.repeat(turns)} ${end} ${"} } ".repeat(turns)}`);
const doubling = (count, body) =>
  `{ ...F0 } ${repeat(count, (at) => `fragment F${at} on Query { ${body(`...F${at + 1}`)} }`)} fragment F${count} on Query { __typename }`;
const cards = (fields) => `plugins(first: 10000) { nodes { ${fields} } }`;
const LONG = "a".repeat(199);
const SEARCH = "plugins(where: { statuses: [FAILED] }) { totalCount }";
const aliases = (count, field) => repeat(count, (at) => `a${at}: ${field}`);

/** Requests that go past a limit, each with the limit that must refuse it, for a full system called elm. */
export const hostile = [
  ["a large body", "bodyBytes", `{ __typename ${" ".repeat(2 ** 20)} }`],
  ["deep fields", "depth", "{a".repeat(100_000)],
  ["a deep value", "depth", `{ system(name: ${"[".repeat(500_000)}) { name } }`],
  ["a cycle of fragments", "depth", `${within("...S")} fragment S on System { device { system { ...S } } }`],
  ["many aliases", "aliases", `{ ${aliases(5000, "__typename")} }`],
  ["a long alias", "aliases", within(cards(`${"a".repeat(500_000)}: slot`))],
  ["aliases that fragments double", "aliases", doubling(12, (next) => `a: b { ${next} } c: b { ${next} }`)],
  ["many tokens", "tokens", `{ __typename ${"@a ".repeat(300_000)} }`],
  ["many lines", "tokens", `${"\n".repeat(400_000)} { ${aliases(100, "unknown")} }`],
  ["one field many times", "comparisons", `{ ${"__typename ".repeat(19_000)} }`],
  [
    "one field with long arguments many times",
    "comparisons",
    within(repeat(300, () => `plugins(where: { typeCodes: [${repeat(40, String)}] }) { totalCount }`)),
  ],
  ["a long chain of fragments", "comparisons", doubling(2000, (next) => next)],
  [
    "a fragment that nothing spreads",
    "comparisons",
    `{ __typename } fragment F on Query { ${"__typename ".repeat(19_000)} }`,
  ],
  ["a cycle of terminals", "objects", cycle(6, "terminals", "name")],
  ["a cycle that waits on the device", "waitingFields", cycle(4, "terminals", "links { upstream { name } }")],
  [
    "a cycle that ends in lists not yet read",
    "waitingFields",
    cycle(2, "terminals", "terminals { shelves { plugins { slot } } }"),
  ],
  ["every card for every card", "listRows", within(cards(`terminal { system { ${cards("slot")} } }`))],
  ["many fields of every card", "fields", within(cards(aliases(490, "slot")))],
  ["an error for every card, many times", "errors", within(cards(aliases(10, "alarmString(port: 999)")))],
  [
    "errors with long paths",
    "errors",
    within(`${LONG}: ${cards(repeat(4, (at) => `${LONG}${at}: alarmString(port: 999)`))}`),
  ],
  ["a question for every card, many times", "waitingFields", within(cards(aliases(100, "status")))],
  ["a search of every card, many times", "waitingFields", within(aliases(70, SEARCH))],
  ["a search of every card, more times", "listRows", within(aliases(490, SEARCH))],
  ["a day of bins for every card", "listRows", within(cards("pmBins(type: LINE_15_MIN, last: 96) { port }"))],
  ["a page of every card, many times", "listRows", within(aliases(490, "plugins(first: 10000) { totalCount }"))],
  [
    "a cycle that ends in a field that cannot be null",
    "waitingFields",
    cycle(2, "terminals", `device { ${aliases(490, "reachable")} }`),
  ],
  [
    "introspection that multiplies",
    "objects",
    `{ __schema { types { ${aliases(20, "fields { type { ...T } }")} } } } fragment T on __Type { ${aliases(20, "ofType { fields { args { type { name } } type { name } } }")} }`,
  ],
];
