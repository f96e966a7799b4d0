export const repeat = (count, each) => Array.from({ length: count }, (_, at) => each(at)).join(" ");
export const within = (fields) => `{ system(name: "elm") { ${fields} } }`;

const cycle = (turns, step, end) => within(`${`${step} { system { `.repeat(turns)} ${end} ${"} } ".repeat(turns)}`);
const doubling = (count, body) =>
  `{ ...F0 } ${repeat(count, (at) => `fragment F${at} on Query { ${body(`...F${at + 1}`)} }`)} fragment F${count} on Query { __typename }`;
const cards = (fields) => `plugins(first: 10000) { nodes { ${fields} } }`;
const LONG = "a".repeat(199);
const SEARCH = "plugins(where: { statuses: [FAILED] }) { totalCount }";
const aliases = (count, field) => repeat(count, (at) => `a${at}: ${field}`);
const names = (count) => Array.from({ length: count }, (_, at) => `n${at}`);
const withNames = (fields) => `query ($names: [String!]) { ${fields} }`;
const range = (days) => `from: "2026-01-01T00:00:00Z", to: "${new Date(Date.UTC(2026, 0, 1 + days)).toISOString()}"`;
const binsAt = (type, days) =>
  within(`pmHistory(terminal: 2, shelf: 1, slot: 4, type: ${type}, ${range(days)}) { __typename }`);
const CARD = Buffer.from("Plugin:2-1-4@elm").toString("base64url");
const ROLLOUT = 'startRollout(input: { idempotencyKey: "k", version: "9.1.11", dryRun: true, cards: $cards })';
const rollouts = (count) => `mutation ($cards: [ID!]!) { ${aliases(count, `${ROLLOUT} { userErrors { message } }`)} }`;
const entities = (count, fields = "__typename") =>
  `query ($all: [_Any!]!) { ${aliases(count, `_entities(representations: $all) { ${fields} }`)} }`;
const elms = (count) => ({ variables: { all: Array(count).fill({ __typename: "System", name: "elm" }) } });
const IN_PARTS = { headers: { accept: "multipart/mixed, application/json" } };

const HISTORIES = ["alarmHistory", "eventHistory", "auditTrail", "rollouts"];
const STORED_FILTERS = [
  "alarmHistory(where: { systems: $names })",
  "eventHistory(where: { devices: $names })",
  "auditTrail(where: { devices: $names })",
  "auditTrail(where: { actors: $names })",
  "auditTrail(where: { kinds: $names })",
];
const FILTERS = [
  ...STORED_FILTERS,
  "devices(names: $names)",
  "alarms(where: { systems: $names })",
  "plugins(where: { systems: $names })",
  "plugins(where: { typeNames: $names })",
  `worstLines(${range(1)}, systems: $names)`,
];

/**
 * Requests that go past a limit, each with the limit that must refuse it and any variables or headers. They are for a
 * subgraph with a full system called elm, asked by an operator.
 */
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
  ...FILTERS.map((field) => [
    `many names, many times, in ${field}`,
    "fields",
    withNames(aliases(490, `${field} { __typename }`)),
    { variables: { names: names(5000) } },
  ]),
  [
    "too many names",
    "tokens",
    withNames("devices(names: $names) { totalCount }"),
    { variables: { names: names(50_000) } },
  ],
  [
    "many systems of the fleet, a few times",
    "listRows",
    withNames(aliases(10, "alarms(where: { systems: $names }) { totalCount }")),
    { variables: { names: names(15_000) } },
  ],
  ...HISTORIES.map((list) => [
    `a full page of ${list}, many times`,
    "listRows",
    `{ ${aliases(490, `${list}(first: 10000) { __typename }`)} }`,
  ]),
  [
    "a page of the fleet's cards, many times",
    "listRows",
    `{ ${aliases(490, "plugins(first: 10000) { totalCount }")} }`,
  ],
  ["every slot for every card", "objects", within(cards("terminal { shelves { slots { number } } }"))],
  [
    "every MIB table for every card",
    "objects",
    within(cards("terminal { system { device { mibTables { columns { field } } } } }")),
  ],
  [
    "months of collected bins for every card",
    "listRows",
    within(cards(`pmHistory(type: LINE_15_MIN, ${range(93)}) { __typename }`)),
  ],
  [
    "years of collected bins for every card",
    "listRows",
    within(cards(`pmHistory(type: LINE_DAILY, ${range(3660)}) { __typename }`)),
  ],
  ["a rollout of too many cards", "tokens", rollouts(1), { variables: { cards: Array(30_000).fill(CARD) } }],
  ["a rollout of many cards, many times", "fields", rollouts(490), { variables: { cards: Array(10_000).fill(CARD) } }],
  ["too many representations", "tokens", entities(1), elms(20_000)],
  ["many representations, many times", "fields", entities(490), elms(6000)],
  ["every card for every representation", "listRows", entities(1, `... on System { ${cards("slot")} }`), elms(6000)],
  ["many deferred fragments", "comparisons", `{ ${"... @defer { __typename } ".repeat(3000)} }`, IN_PARTS],
  ["deferred fragments that double", "comparisons", doubling(40, (next) => `${next} @defer ${next} @defer`), IN_PARTS],
  [
    "many deferred fragments for every card",
    "objects",
    within(cards(repeat(100, (at) => `... @defer { a${at}: slot }`))),
    IN_PARTS,
  ],
];

/** Requests that go past a bound that no setting moves, each with words that its refusal must have. */
export const outOfBounds = [
  ...[...HISTORIES, "alarms", "plugins"].map((list) => [
    `too large a page of ${list}`,
    "first must be from 0 to 10000",
    `{ ${list}(first: 10001) { __typename } }`,
  ]),
  ["too many worst lines", "first must be from 0 to 10000", `{ worstLines(${range(1)}, first: 10001) { port } }`],
  ["too long a range of worst lines", "at most 93 days", `{ worstLines(${range(94)}) { port } }`],
  ["too long a range of 15-minute bins", "at most 93 days", binsAt("LINE_15_MIN", 94)],
  ["too long a range of daily bins", "at most 3660 days", binsAt("LINE_DAILY", 3661)],
  // Only configured devices reach the statement of eventHistory.
  ...STORED_FILTERS.filter((field) => !field.startsWith("eventHistory")).map((field) => [
    `too many names in ${field}`,
    "10000 values at most",
    withNames(`${field} { __typename }`),
    { variables: { names: names(10_001) } },
  ]),
  [
    "one card too many for a rollout",
    "from 1 to 10000 cards",
    rollouts(1),
    { variables: { cards: Array(10_001).fill(CARD) } },
  ],
  ["the SDL, many times", "only once", `{ ${aliases(490, "_service { sdl }")} }`],
];
