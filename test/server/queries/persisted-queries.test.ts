import { createHash } from "node:crypto";
import { PersistedQueries } from "../../../src/server/queries/persisted-queries.ts";
import { startWritableRig } from "../../changes/mutations.ts";
import { codesOf, startRig } from "../../support/rig.ts";

const QUERY = `{ system(name: "elm") { name } }`;
const hashOf = (text) => createHash("sha256").update(text).digest("hex");
const byHash = (text, more = {}) => ({
  extensions: { persistedQuery: { version: 1, sha256Hash: hashOf(text), ...more } },
});
const withText = (query) => ({ query, ...byHash(query) });

async function send({ url }, method, params, token = undefined) {
  const headers = { "content-type": "application/json", ...(token && { authorization: `Bearer ${token}` }) };
  const search = new URLSearchParams({ ...params, extensions: JSON.stringify(params.extensions) });
  const response = await (method === "GET"
    ? fetch(`${url}?${search}`, { headers })
    : fetch(url, { method, headers, body: JSON.stringify(params) }));
  return { status: response.status, ...(await response.json()) };
}

test.each(["GET", "POST"])("by %s, a miss is never repeated, and a hit is", async (method) => {
  const rig = await startRig();
  const ask = () => send(rig, method, byHash(QUERY));
  const errors = [{ message: "PersistedQueryNotFound", extensions: { code: "PERSISTED_QUERY_NOT_FOUND" } }];
  expect([await ask(), await ask(), await ask()]).toEqual(Array(3).fill({ status: 200, errors }));
  const answer = await send(rig, method, withText(QUERY));
  expect(answer.data).toEqual({ system: { name: "elm" } });
  expect([await ask(), await ask()]).toEqual([answer, answer]);
  expect(await (await fetch(new URL("/metrics", rig.url))).text()).toMatch(/^umc_gateway_repeated_answers_total 1$/m);
});

test.each([
  ["another text's hash", { query: "{ __typename }", ...byHash(QUERY) }, /not the SHA-256/],
  ["an unknown version", { query: QUERY, ...byHash(QUERY, { version: 2 }) }, /version/],
  ["a hash that is none", byHash(QUERY, { sha256Hash: 7 }), /64 hex digits/],
  ["a text for the object", { extensions: { persistedQuery: "x" } }, /version/],
])("a request with %s is refused, and nothing is kept", async (_, params, reason) => {
  const rig = await startRig();
  expect(await send(rig, "POST", params)).toMatchObject({
    status: 400,
    errors: [{ message: expect.stringMatching(reason) }],
  });
  expect(codesOf(await send(rig, "POST", byHash(QUERY)))).toEqual(["PERSISTED_QUERY_NOT_FOUND"]);
});

test("a mutation's hash works by POST alone", async () => {
  const rig = await startWritableRig();
  const reset = `mutation { resetPlugin(input: { system: "elm", idempotencyKey: "k", terminal: 2, shelf: 1, slot: 4 })
    { userErrors { code } } }`;
  for (const params of [withText(reset), byHash(reset)]) expect((await send(rig, "GET", params)).status).toBe(405);
  expect(rig.agent.count).toBe(0);
  expect((await send(rig, "POST", byHash(reset))).data).toEqual({ resetPlugin: { userErrors: [] } });
});

test("tokens, scopes and limits hold for a hash", async () => {
  const tokens = [
    { name: "all", token: "all", role: "viewer" },
    { name: "oak", token: "oak", role: "viewer", devices: ["oak"] },
  ];
  const rig = await startRig({ systems: { elm: {}, oak: {} }, auth: { tokens }, limits: { depth: 2 } });
  expect((await send(rig, "POST", withText(QUERY))).status).toBe(401);
  expect(codesOf(await send(rig, "GET", byHash(QUERY), "all"))).toEqual(["PERSISTED_QUERY_NOT_FOUND"]);
  await send(rig, "POST", withText(QUERY), "all");
  expect((await send(rig, "GET", byHash(QUERY))).status).toBe(401);
  expect((await send(rig, "GET", byHash(QUERY), "oak")).data).toEqual({ system: null });
  const deep = `{ systems { nodes { name } } }`;
  for (const params of [withText(deep), byHash(deep)]) {
    expect(codesOf(await send(rig, "POST", params, "all"))).toEqual(["LIMIT_EXCEEDED"]);
  }
});

test("large texts push out the one that was used longest ago", () => {
  const queries = new PersistedQueries();
  const texts = Array.from({ length: 10 }, (_, n) => `${n}`.padEnd(1_000_000));
  for (const text of [QUERY, ...texts]) {
    queries.keep(hashOf(text), text);
    expect(queries.find(hashOf(QUERY))).toBe(QUERY);
  }
  expect(() => queries.find(hashOf(texts[0]))).toThrow("PersistedQueryNotFound");
  expect(queries.find(hashOf(texts[9]))).toHaveLength(1_000_000);
});
