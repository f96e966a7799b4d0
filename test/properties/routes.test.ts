import { createHash } from "node:crypto";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { request } from "node:http";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import fc from "fast-check";
import { gzipEnding, openGzip } from "../../src/server/http/compression.ts";
import { startRig } from "../support/rig.ts";
import { expectTyped, forAll, joined, mostly, reshaped, textLike } from "./inputs.ts";

const start = () => startRig({ systems: { elm: { terminals: 2, shelves: 1 } } });

/** fetch would tidy the path, and add headers of its own. */
async function send({ url }, options, body = undefined) {
  const [response] = await once(request(url, options).end(body), "response");
  const { statusCode: status, headers } = response;
  const bytes = await buffer(response);
  const isZipped = headers["content-encoding"] === "gzip";
  return { status, headers, isZipped, text: String(isZipped && bytes.length > 0 ? gunzipSync(bytes) : bytes) };
}

const post = (rig, params, headers = {}) =>
  send(rig, { method: "POST", headers: { "content-type": "application/json", ...headers } }, JSON.stringify(params));

/** A header with these entries, well formed or not. */
function headerOf(...names) {
  const parameters = joined([
    ";q=0",
    ";q=0.5",
    "; Q=x",
    ";q=",
    ";charset=utf-8",
    ";charset=x",
    ";deferSpec=20220824",
    ";",
  ]);
  const entry = fc.tuple(fc.constantFrom(...names), mostly([""], parameters)).map((parts) => parts.join(""));
  const wellFormed = fc.array(entry, { minLength: 1, maxLength: 3 }).map((entries) => entries.join(", "));
  const odd = textLike(names.join(";q=0.5, ")).map((text) => text.replace(/[^\t -~]/g, "\xe9"));
  return fc.oneof({ arbitrary: wellFormed, weight: 3 }, odd);
}

const accepts = headerOf(
  "application/json",
  "application/graphql-response+json",
  "multipart/mixed",
  "text/event-stream",
  "*/*",
  "text/*",
  "*/json",
  "TEXT/HTML",
);
const encodings = headerOf("gzip", "identity", "*", "br", "GZIP");

test("any path below the console's gives its page, one of its files, or a refusal", async () => {
  const rig = await start();
  const assets = readdirSync("dist/console/assets").map((name) => `assets/${name}`);
  const paths = fc.oneof(
    joined(["assets/", "../", "%2e%2e/", "/", "?", "#", "%", "%00", '"><b>', "$&", "__proto__", "index.html"]),
    mostly(
      assets,
      textLike(...assets).map((text) => text.replace(/[^!-~]/g, "%ff")),
    ),
  );
  await forAll(
    120,
    mostly(["GET"], fc.constantFrom("POST", "DELETE")),
    paths,
    encodings,
    async (method, path, encoding) => {
      const { status, text } = await send(rig, {
        method,
        path: `/console/${path}`,
        headers: { "accept-encoding": encoding },
      });
      expectTyped(rig);
      if (method !== "GET") expect(status).toBe(405);
      else if (path.startsWith("assets/")) expect(status).toBe(assets.includes(path.split("?")[0]) ? 200 : 404);
      else expect(text).toMatch(/<head><base href="(\.\/|(\.\.\/)+)" \/>/);
    },
  );
});

test("any Accept header gets the whole answer, or a refusal that says what to accept", async () => {
  const rig = await start();
  const query = '{ system(name: "elm") { name ... @defer { terminals { number } } } }';
  const types = new Set();
  await forAll(120, accepts, async (accept) => {
    rig.later();
    const { status, headers, text } = await post(rig, { query }, { accept });
    expectTyped(rig);
    expect([status, text]).toEqual(
      status === 406
        ? [406, expect.stringContaining("Accept application/json")]
        : [200, expect.stringContaining('{"number":2}')],
    );
    types.add(headers["content-type"].split(";")[0]);
  });
  expect(types.size).toBe(4);
});

test("no Accept header has a change made and then refused", async () => {
  const rig = await startRig({ systems: { elm: { terminals: 1, shelves: 1, device: { writable: true } } } });
  let key = 0;
  await forAll(30, accepts, async (accept) => {
    const query = `mutation { activateAco(input: { system: "elm", idempotencyKey: "${key++}", type: STANDARD }) { __typename } }`;
    const { status } = await post(rig, { query }, { accept });
    expect([status, rig.simulator.changes.splice(0).length]).toEqual(status === 406 ? [406, 0] : [200, 1]);
  });
});

test("any Accept-Encoding header gets the same data, compressed only if it allows gzip", async () => {
  const rig = await start();
  const query = `{ plugins { nodes { ${"a".repeat(200)}: id ${"b".repeat(200)}: id ${"c".repeat(200)}: id } } }`;
  const data = await rig.data(query);
  let zipped = 0;
  await forAll(100, encodings, async (encoding) => {
    const { text, isZipped } = await post(rig, { query }, { "accept-encoding": encoding });
    expect(JSON.parse(text).data).toEqual(data);
    if (isZipped) expect(encoding.replace(/\s/g, "")).toMatch(/(^|,)(gzip|\*)(?!;q=0(,|;|$))/i);
    zipped += Number(isZipped);
  });
  expect(zipped).toBeGreaterThan(0);
});

test("any ending makes a whole gzip file of any start", async () => {
  const text = fc.string({ unit: "grapheme" });
  await forAll(40, text, text, fc.constantFrom(0, 65_534, 65_535, 131_070), async (first, last, padding) => {
    const [open, ending] = [await openGzip(Buffer.from(first)), " ".repeat(padding) + last];
    expect(String(gunzipSync(Buffer.concat([open.zipped, gzipEnding(open, ending)])))).toBe(first + ending);
  });
});

test("any persisted query is answered or refused, and a hash never comes to mean another text", async () => {
  const rig = await start();
  const query = "{ kept: __typename }";
  const sha256Hash = createHash("sha256").update(query).digest("hex");
  const extensions = { persistedQuery: { version: 1, sha256Hash } };
  await post(rig, { query, extensions });
  const requests = fc.oneof(
    reshaped({ query, extensions }),
    reshaped({ extensions }),
    textLike(query).map((other) => ({ query: other, extensions })),
    textLike(sha256Hash).map((odd) => ({ extensions: { persistedQuery: { version: 1, sha256Hash: odd } } })),
  );
  await forAll(200, requests, fc.boolean(), async (params, isGet) => {
    const given = Object.entries(params).map(([name, value]) => [
      name,
      typeof value === "string" ? value : JSON.stringify(value),
    ]);
    const { status, text } = await (isGet
      ? send(rig, { path: `/graphql?${new URLSearchParams(given)}` })
      : post(rig, params));
    expect(status).toBeLessThan(500);
    expectTyped(rig, JSON.parse(text));
  });
  expect(JSON.parse((await post(rig, { extensions })).text).data).toEqual({ kept: "Query" });
});

test("any arguments of @defer give a stream that ends, or a typed error", async () => {
  const rig = await start();
  const directive = fc.constantFrom(
    "",
    "@defer",
    "@defer @defer",
    "@defer(if: $if)",
    "@defer(label: $label)",
    '@defer(label: "a")',
    "@defer(if: null)",
    "@defer(label: null)",
    "@defer @skip(if: $if)",
  );
  const variables = fc.record(
    { if: mostly([true, false, null], fc.jsonValue()), label: mostly(["a", null], fc.jsonValue()) },
    { requiredKeys: [] },
  );
  await forAll(80, directive, directive, variables, async (outer, inner, variables) => {
    rig.later();
    const query = `query ($if: Boolean = true, $label: String) { ... @defer(if: $if, label: $label) { __typename }
      ... ${outer} { system(name: "elm") { terminals { ... ${inner} { name } } } } }`;
    const { status, text } = await post(rig, { query, variables }, { accept: "multipart/mixed, application/json" });
    expect(status).toBeLessThan(500);
    const parts = text.match(/^{.*}(?=\r?$)/gm).map((json) => JSON.parse(json));
    for (const part of parts.flatMap((one) => [one, ...(one.incremental ?? [])])) expectTyped(rig, part);
    expect(parts.at(-1).hasNext ?? false).toBe(false);
  });
});
