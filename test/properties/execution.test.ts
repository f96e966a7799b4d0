// Our executor beside graphql-js's, on arbitrary documents and data.
import fc from "fast-check";
import { buildSchema, execute, getIntrospectionQuery, parse, responsePathAsArray, validate } from "graphql";
import { buildExecutionContext } from "graphql/execution/execute.js";
import { limitsSchema } from "../../src/config/limits.ts";
import { DeferredExecution } from "../../src/server/execution/deferred-execution.ts";
import { Execution } from "../../src/server/execution/execution.ts";
import { print } from "../../src/server/execution/print.ts";
import { Tally } from "../../src/server/limits/response.ts";
import { Random } from "../../src/simulator/random.ts";
import { mergeParts } from "../server/parts.ts";
import { forAll } from "./inputs.ts";

const FIELDS = `n(plus: Int = 1): Int, must: Int!, e: E, ns: [[Int!]], one: A, sure: B!, any: U, some: [I], all: [I!]!`;
const schema = buildSchema(`
  directive @defer(if: Boolean! = true, label: String) on FRAGMENT_SPREAD | INLINE_FRAGMENT
  enum E { X Y }
  interface I { ${FIELDS} }
  type A implements I { ${FIELDS} }
  type B implements I { ${FIELDS} }
  union U = A | B
  schema { query: A, mutation: B }
`);

const grammar = (deferring) =>
  fc.letrec((tie) => {
    const named = (names) =>
      fc
        .tuple(fc.constantFrom(...names), fc.constantFrom("", "", "a_", "b_"))
        .map(([name, alias]) => (alias ? `${alias}${name}: ${name}` : name));
    const directive = fc.constantFrom("", "", "", "@skip(if: $yes)", "@include(if: $yes)", "@skip(if: false)");
    const defer = fc.constantFrom("", "@defer", "@defer", '@defer(if: $yes, label: "l")', "@defer(if: false)");
    const leaf = fc.oneof(
      named(["n", "must", "e", "ns", "__typename"]),
      fc.constantFrom("__proto__: n(plus: $two)", "constructor: n(plus: 3)", deferring ? "...F @defer" : "...F"),
    );
    const branch = fc.oneof(
      fc.tuple(named(["one", "sure", "some", "all"]), directive, tie("selections")).map((parts) => parts.join(" ")),
      fc.tuple(fc.constantFrom("A", "B"), tie("selections")).map(([type, set]) => `any { ... on ${type} ${set} }`),
      fc.tuple(directive, tie("selections")).map(([given, set]) => `... on I ${given} ${set}`),
    );
    const deferred = fc.oneof(
      fc.tuple(directive, defer, tie("selections")).map((parts) => `... on I ${parts.join(" ")}`),
      // The same field inside and outside a fragment.
      fc
        .tuple(fc.constantFrom("one", "sure", "some"), defer, defer, tie("selections"), tie("selections"))
        .map(([name, a, b, first, second]) => `... ${a} { ${name} ${first} } ... ${b} { ${name} ${second} }`),
    );
    const selection = fc.oneof({ maxDepth: 4 }, leaf, branch, deferring ? deferred : branch);
    return { selections: fc.array(selection, { minLength: 1, maxLength: 3 }).map((some) => `{ ${some.join(" ")} }`) };
  });

const documentsOf = (operations, deferring) =>
  fc.tuple(fc.constantFrom(...operations), grammar(deferring).selections).map(([operation, set]) =>
    parse(`${operation} ($yes: Boolean = true, $two: Int = 2) { ...F @skip(if: $yes) z: n(plus: $two) ... ${set} }
    fragment F on I { n ... @defer { e } }`),
  );
const documents = documentsOf(["query", "mutation"], false);

/** Data that depends only on its path, so that the order of execution does not change it. */
function objectAt(seed, path, type, late, calls = []) {
  const value = (at, make) => {
    const random = new Random(String(seed), `${path}/${at}`);
    const made = random.chance(0.04) ? new Error(at) : random.chance(0.04) ? null : make(random);
    if (!late || random.chance(0.6)) return made;
    let promise = Promise.resolve(made);
    for (let turns = random.pick([0, 1, 9]); turns > 0; turns--) promise = promise.then((same) => same);
    return promise;
  };
  const object = (at, given) =>
    value(at, (random) => objectAt(seed, `${path}/${at}`, given ?? random.pick(["A", "B"]), late, calls));
  const list = (at, item) =>
    value(at, (random) => Array.from({ length: random.pick([0, 1, 3]) }, (_, index) => item(`${at}${index}`)));
  const fields = {
    n: ({ plus }, _, info) => (calls.push(responsePathAsArray(info.path).join()), value("n", () => path.length + plus)),
    must: () => value("must", (random) => (random.chance(0.05) ? "no number" : 7)),
    e: () => value("e", (random) => random.pick(["X", "Y", "Z"])),
    ns: () => list("ns", (at) => list(at, (inner) => value(inner, () => 1))),
    one: () => object("one", "A"),
    sure: () => object("sure", "B"),
    any: () => object("any"),
    some: () => list("some", object),
    all: () => list("all", object),
  };
  return { __typename: type, ...fields };
}

function ours(args) {
  return new Execution(buildExecutionContext(args), {}, new Tally(limitsSchema.parse({}))).run();
}

const argumentsOf = (document, seed, late) => ({ schema, document, rootValue: objectAt(seed, "", "A", late) });

test("with data at hand, the data and the errors are graphql-js's", async () => {
  const seen = { clean: 0, failed: 0 };
  await forAll(600, documents, fc.nat(), (document, seed) => {
    expect(validate(schema, document)).toEqual([]);
    const args = argumentsOf(document, seed, false);
    const expected = execute(args);
    const result = ours(args);
    expect(JSON.stringify(result.data)).toBe(JSON.stringify(expected.data));
    expect(print("", result.data, "").toString()).toBe(JSON.stringify(expected.data));
    expect(result.errors?.map((error) => ({ ...error.toJSON(), message: error.cause.message }))).toEqual(
      expected.errors?.map((error) => ({ ...error.toJSON(), extensions: { code: "INTERNAL_SERVER_ERROR" } })),
    );
    seen[expected.errors ? "failed" : "clean"]++;
  });
  expect(Math.min(seen.clean, seen.failed)).toBeGreaterThan(100);
});

/** Which of two errors under one null is told depends on their timing, so this gives the nulls that errors explain. */
function explained({ data, errors = [] }) {
  const nulls = errors.map(({ path }) => {
    let depth = 0;
    for (let value = JSON.parse(JSON.stringify(data)); value !== null; value = value[path[depth++]]);
    return path.slice(0, depth).join(".");
  });
  return new Set(nulls);
}

test("with data that comes late, the data is graphql-js's, and errors explain the same nulls", async () => {
  await forAll(600, documents, fc.nat(), async (document, seed) => {
    const args = argumentsOf(document, seed, true);
    const [result, expected] = [await ours(args), await execute(args)];
    expect(JSON.stringify(result.data)).toBe(JSON.stringify(expected.data));
    expect(explained(result)).toEqual(explained(expected));
  });
});

/** Takes each part as soon as it can be had, and as a client would get it. */
async function partsOf(args) {
  const execution = new DeferredExecution(
    buildExecutionContext(args),
    { caveats: [] },
    new Tally(limitsSchema.parse({})),
  );
  await execution.start();
  const sent = (part) => JSON.parse(JSON.stringify(part));
  const parts = [sent(execution.takeFirst())];
  while (parts[0].data && execution.hasNext) {
    const incremental = execution.takeNext();
    if (incremental.length > 0) parts.push(sent({ incremental }));
    else if (execution.hasNext) await new Promise((resolve) => (execution.onProgress = () => resolve(0)));
  }
  return parts;
}

/** Without @defer, the error that costs a fragment goes on up. This gives the merged answer that null too. */
function withNullsOf(plain, merged, lost) {
  for (const { path } of lost) {
    const keys = ["data", ...path];
    let [ours, theirs] = [merged, plain];
    for (; ours && theirs[keys[0]] !== null; keys.shift()) [ours, theirs] = [ours[keys[0]], theirs[keys[0]]];
    if (ours) ours[keys[0]] = null;
  }
  return merged;
}

test("a deferred answer, merged, is the plain one, and no field runs twice", async () => {
  const seen = { whole: 0, inParts: 0, lost: 0 };
  await forAll(600, documentsOf(["query"], true), fc.nat(), async (document, seed) => {
    const args = argumentsOf(document, seed, true);
    const plain = JSON.parse(JSON.stringify(await ours(args)));
    const calls = [];
    const parts = await partsOf({ ...args, rootValue: objectAt(seed, "", "A", true, calls) });
    expect(calls).toEqual([...new Set(calls)]);
    const lost = parts.flatMap(({ incremental = [] }) => incremental.filter(({ data }) => data === null));
    const merged = withNullsOf(
      plain,
      mergeParts(parts),
      lost.map(({ errors }) => errors.at(-1)),
    );
    expect(merged.data).toEqual(plain.data);
    expect(explained(merged)).toEqual(explained(plain));
    if (parts.length === 1) expect(JSON.stringify(merged.data)).toBe(JSON.stringify(plain.data));
    seen[lost.length > 0 ? "lost" : parts.length > 1 ? "inParts" : "whole"]++;
  });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(15);
});

test("requests share a document's plan, and each gets what its own variables ask for", async () => {
  const variables = fc.array(fc.record({ yes: fc.boolean(), two: fc.nat(9) }), { minLength: 2, maxLength: 4 });
  await forAll(200, documents, fc.nat(), variables, (document, seed, each) => {
    for (const variableValues of each) {
      const args = { ...argumentsOf(document, seed, false), variableValues };
      expect(JSON.stringify(ours(args).data)).toBe(JSON.stringify(execute(args).data));
    }
  });
});

test("a long list, which is printed as it is made, is graphql-js's wherever its items wait or fail", async () => {
  const document = parse("{ some { n must } all { must } ns }");
  const places = fc.array(fc.nat(500), { maxLength: 2 });
  await forAll(200, fc.constantFrom(127, 128, 129, 256, 400), places, places, async (length, late, failing) => {
    const listOf = (item) => Array.from({ length }, (_, at) => item(at));
    const valueAt = (at) => (failing.includes(at) ? null : late.includes(at) ? Promise.resolve(at) : at);
    const objects = () => listOf((at) => ({ __typename: "A", n: at, must: valueAt(at) }));
    const all = () => objects().map((object) => ({ ...object, must: object.must ?? 0 }));
    const args = {
      schema,
      document,
      rootValue: { some: objects, all, ns: () => listOf((at) => (at % 128 ? [at] : listOf(valueAt))) },
    };
    const [{ data }, expected] = [await ours(args), JSON.stringify((await execute(args)).data)];
    expect(print("", data, "").toString()).toBe(expected);
    expect(JSON.stringify(data)).toBe(expected);
  });
});

test("any value is printed as JSON.stringify prints it", async () => {
  const text = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom("\ud800", "\x7f", "é".repeat(70_000)));
  await forAll(1000, fc.array(fc.oneof(text, fc.double(), fc.jsonValue())), (values) => {
    expect(print("<", values, ">").toString()).toBe(`<${JSON.stringify(values)}>`);
  });
});

test("introspection is graphql-js's", () => {
  const args = { schema, document: parse(getIntrospectionQuery()) };
  expect(JSON.stringify(ours(args))).toBe(JSON.stringify(execute(args)));
});

test("a mutation's field starts only when all of the one before has finished", async () => {
  const steps = [];
  const late = (step) => new Promise(setImmediate).then(() => steps.push(step));
  const rootValue = { one: () => late("one").then(() => ({ n: () => late("one.n") })), n: () => steps.push("n") };
  await ours({ schema, document: parse("mutation { one { n } n }"), rootValue });
  expect(steps).toEqual(["one", "one.n", "n"]);
});
