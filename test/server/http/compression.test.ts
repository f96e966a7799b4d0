import { once } from "node:events";
import { request } from "node:http";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { gzipEnding, openGzip } from "../../../src/server/http/compression.ts";
import { takesGzip } from "../../../src/server/http/negotiation.ts";
import { startRig } from "../../support/rig.ts";

const LARGE = `{ system(name: "elm") { plugins(first: 1000) { nodes { id a: id b: id c: id type { name } location { label } } } } }`;

async function post({ url }, query, more) {
  const sent = request(url, { method: "POST", headers: { "content-type": "application/json", ...more } });
  const [response] = await once(sent.end(JSON.stringify({ query })), "response");
  const bytes = await buffer(response);
  const { vary, "content-encoding": encoding } = response.headers;
  return { vary, encoding, size: bytes.length, ...JSON.parse(String(encoding === "gzip" ? gunzipSync(bytes) : bytes)) };
}

test("a large answer is compressed for those who take that, new or repeated, and its age stays true", async () => {
  const origin = "https://noc.example";
  const rig = await startRig({ cors: { origins: [origin] } });
  const ask = (encoding) => post(rig, LARGE, { origin, "accept-encoding": encoding });
  const [fresh, plain] = [await ask("gzip"), await ask("identity")];
  const repeated = await Promise.all([ask("gzip"), ask("gzip")]);
  rig.clock.advance(700);
  const [later, plainAgain] = [await ask("br, gzip"), await ask("gzip;q=0")];
  const usual = { vary: "Origin, Accept-Encoding", data: plain.data };
  for (const answer of [plain, plainAgain]) expect(answer).toMatchObject({ ...usual, encoding: undefined });
  for (const answer of [fresh, ...repeated, later]) {
    expect(answer).toMatchObject({ ...usual, encoding: "gzip" });
    expect(answer.size).toBeLessThan(plain.size / 4);
  }
  expect(later.extensions.freshness).toMatchObject([{ ageMs: 700 }]);
  expect(await (await fetch(new URL("/metrics", rig.url))).text()).toMatch(/^umc_gateway_repeated_answers_total 4$/m);
});

test("a small answer is left as it is", async () => {
  const rig = await startRig();
  const ask = async () => (await post(rig, "{ __typename }", { "accept-encoding": "gzip" })).encoding;
  expect([await ask(), await ask(), await ask()]).toEqual([undefined, undefined, undefined]);
});

test.each([
  [undefined, false],
  ["br, deflate", false],
  ["GZIP", true],
  ["br;q=1.0, gzip; q=0.5", true],
  ["*", true],
  ["*, gzip;q=0", false],
  ["*;q=0", false],
  ["gzip;q=0.2, identity", false],
  ["gzip;q=much", false],
])("Accept-Encoding: %s takes gzip: %s", (header, takes) => expect(takesGzip(header)).toBe(takes));

test.each([0, 1, 65_535, 65_536, 200_000])("a kept start takes an ending of %i bytes", async (length) => {
  const open = await openGzip(Buffer.from("Zürich ".repeat(5000)));
  const ending = "}".repeat(length);
  expect(String(gunzipSync(Buffer.concat([open.zipped, gzipEnding(open, ending)])))).toBe(
    "Zürich ".repeat(5000) + ending,
  );
});
