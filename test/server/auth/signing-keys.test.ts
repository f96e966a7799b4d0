import { createClient } from "graphql-ws";
import WebSocket from "ws";
import { afterTest } from "../../support/clean-up.ts";
import { newKey, startIssuer } from "../../support/issuer.ts";
import { startRig } from "../../support/rig.ts";

async function start(...keys) {
  const issuer = await startIssuer(...keys);
  const rig = await startRig({ auth: { jwt: { jwksUrl: issuer.jwksUrl } } });
  const statusOf = async ({ token }) => (await rig.query("{ __typename }", { token })).status;
  /** The statuses of many requests, one after another. */
  async function flood(key) {
    const statuses = [];
    while (statuses.length < 30) statuses.push(await statusOf(key));
    return statuses;
  }
  return { ...rig, issuer, statusOf, flood };
}

test.each([
  ["a new kid", "old", "new"],
  ["the same kid", "only", "only"],
  ["no kid", undefined, undefined],
])("a new key with %s is accepted at once, and a known one costs no fetch", async (_, before, after) => {
  const [old, next] = [await newKey(before), await newKey(after)];
  const { issuer, statusOf } = await start(old);
  expect([await statusOf(old), await statusOf(old), issuer.fetches]).toEqual([200, 200, 1]);
  issuer.keys.push(next);
  expect([await statusOf(next), await statusOf(next), await statusOf(old), issuer.fetches]).toEqual([200, 200, 200, 2]);
});

test("strangers cannot flood the issuer, nor have a new key refused for good", async () => {
  const [old, next, stranger] = [await newKey("old"), await newKey("new"), await newKey("stranger")];
  const { issuer, statusOf, flood, clock } = await start(old);
  expect(await flood(stranger)).toEqual([...Array(5).fill(401), ...Array(25).fill(503)]);
  issuer.keys.push(next);
  expect([await statusOf(old), await statusOf(next), issuer.fetches]).toEqual([200, 503, 5]);
  clock.advance(5000);
  await flood(stranger);
  expect([await statusOf(next), issuer.fetches]).toEqual([200, 6]);
});

test("a token that has expired is refused whoever signed it, and costs no fetch", async () => {
  const [own, lapsed] = [await newKey("own"), await newKey("withdrawn", { exp: 1 })];
  const { issuer, statusOf, flood } = await start(own);
  await statusOf(own);
  expect([new Set(await flood(lapsed)), issuer.fetches]).toEqual([new Set([401]), 1]);
});

test("an issuer that is down is not flooded either, and nor is the log", async () => {
  const key = await newKey("only");
  const { issuer, statusOf, flood, clock, logs } = await start(key);
  issuer.status = 500;
  expect(new Set(await flood(key))).toEqual(new Set([503]));
  expect([issuer.fetches, logs.length]).toEqual([5, 5]);
  issuer.status = 200;
  clock.advance(5000);
  expect(await statusOf(key)).toBe(200);
});

test.each(["b".repeat(40), "a.b.c"])(
  "%s is no JWT, and is refused with no fetch while the issuer is down",
  async (token) => {
    const { issuer, statusOf } = await start(await newKey("only"));
    issuer.status = 500;
    expect([await statusOf({ token }), issuer.fetches]).toEqual([401, 0]);
  },
);

test("callers that come together share one fetch", async () => {
  const key = await newKey("only");
  const { issuer, statusOf } = await start(key);
  const statuses = await Promise.all(Array.from({ length: 20 }, () => statusOf(key)));
  expect([new Set(statuses), issuer.fetches]).toEqual([new Set([200]), 1]);
});

test("a key that has been withdrawn is refused after ten minutes", async () => {
  const [old, next] = [await newKey("old"), await newKey("new")];
  const { issuer, statusOf, clock } = await start(old);
  expect([await statusOf(old), await statusOf(old), await statusOf(old)]).toEqual([200, 200, 200]);
  issuer.keys = [next];
  clock.advance(600_000);
  expect(await statusOf(old)).toBe(401);
});

test("a token that has been accepted before is refused as soon as a fetch has lost its key", async () => {
  const [old, next] = [await newKey("old"), await newKey("new")];
  const { issuer, statusOf } = await start(old);
  expect([await statusOf(old), await statusOf(old), await statusOf(old)]).toEqual([200, 200, 200]);
  issuer.keys.splice(0, 1, next);
  expect([await statusOf(next), await statusOf(old)]).toEqual([200, 401]);
});

test("a WebSocket whose token cannot be checked is told to try again, and its client does", async () => {
  const key = await newKey("only");
  const { issuer, url } = await start(key);
  issuer.status = 500;
  const codes = [];
  const client = createClient({
    url: url.replace("http", "ws"),
    webSocketImpl: WebSocket,
    connectionParams: { authorization: `Bearer ${key.token}` },
    retryWait: async () => void (issuer.status = 200),
    on: { closed: ({ code }) => codes.push(code) },
  });
  afterTest(() => client.dispose());
  expect((await client.iterate({ query: "{ __typename }" }).next()).value).toEqual({ data: { __typename: "Query" } });
  expect(codes[0]).toBe(1013);
});
