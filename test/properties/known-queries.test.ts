// A query that the gateway has run before does not go through Yoga. No caller may be able to tell.
import { createHash } from "node:crypto";
import fc from "fast-check";
import { startRig } from "../support/rig.ts";
import { forAll } from "./inputs.ts";

const DOCUMENTS = [
  `query A($t: Int = 2, $s: String = "elm", $b: Boolean = true) {
    system(name: $s) { terminal(number: $t) { name shelves @include(if: $b) { number } } } }`,
  `query A($t: Int!) { system(name: "oak") { terminal(number: $t) { name } } } query B { viewer { name } }`,
  `query A($b: Boolean!) { viewer { role ... @defer(if: $b) { name } } operations { totalCount } }`,
  "mutation A { __typename }",
  "{ nothing }",
];
const tokens = [
  { name: "admin", token: "admin", role: "admin" },
  { name: "oak", token: "oak", role: "viewer", devices: ["oak"] },
];

const mostly = (usual, ...odd) => fc.oneof({ arbitrary: fc.constant(usual), weight: 6 }, fc.constantFrom(...odd));
const variables = fc.record({
  t: mostly(2, 4, 99, null, "2", undefined),
  s: fc.constantFrom("elm", "oak", "ash", undefined),
  b: fc.constantFrom(true, false, true, false, null, undefined),
});
const requests = fc.record({
  method: fc.constantFrom("POST", "GET"),
  token: fc.constantFrom("admin", "oak", "admin", "oak", "wrong"),
  accept: mostly("application/json", "application/graphql-response+json", "multipart/mixed, */*", "text/event-stream"),
  type: mostly("application/json", "application/json; charset=utf-8", "application/jsonp", "application/graphql+json"),
  query: fc.constantFrom(...DOCUMENTS),
  hashVersion: mostly(undefined, 1, 1, 2),
  more: fc.record({
    operationName: mostly("A", "B", "", null, undefined, 7),
    variables: fc.oneof({ arbitrary: variables, weight: 8 }, fc.constantFrom(null, "", [], "{}")),
    surplus: mostly(undefined, null, 1),
  }),
});

test("a known query gets the very response that Yoga would give", async () => {
  const rig = await startRig({ auth: { tokens }, systems: { elm: {}, oak: {} } });
  let others = 0;
  async function send({ method, token, accept, type, query, hashVersion, more }, isNew) {
    const sha256Hash = createHash("sha256").update(query).digest("hex");
    const extensions = hashVersion && { persistedQuery: { version: hashVersion, sha256Hash } };
    const params = { query: hashVersion && !isNew ? undefined : query, extensions, ...more };
    const given = Object.entries(params).filter(([, value]) => value !== undefined);
    const search = new URLSearchParams(given.map(([name, one]) => [name, one?.trim ? one : JSON.stringify(one)]));
    // No other request has had this Accept header, so none has made the query known.
    const headers = { accept: isNew ? `x/${others++}, ${accept}` : accept, "content-type": type };
    // Nor is a whole response sent again, since the address differs.
    const response = await fetch(`${rig.url}?${others++}&${method === "GET" ? search : ""}`, {
      method,
      headers: { ...headers, authorization: `Bearer ${token}` },
      body: method === "POST" ? JSON.stringify(params) : undefined,
    });
    const kept = ["content-type", "cache-control", "allow"].map((name) => response.headers.get(name));
    return [response.status, ...kept, (await response.text()).replace(/"ageMs":\d+/g, "")];
  }
  const seen = { data: 0, errors: 0 };
  await forAll(250, requests, async (request) => {
    await send(request, true);
    const expected = await send(request, true);
    expect([await send(request, false), await send(request, false)]).toEqual([expected, expected]);
    seen[expected.at(-1).includes('"errors"') ? "errors" : "data"]++;
  });
  expect(Math.min(seen.data, seen.errors)).toBeGreaterThan(25);
});
