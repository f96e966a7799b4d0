import { request } from "node:http";
import { auditServer } from "graphql-http";
import { codesOf, startRig, startTestGateway } from "../support/rig.ts";

const PING = JSON.stringify({ query: "{ __typename }" });
const JSON_TYPE = { "content-type": "application/json" };

/** Unlike fetch, this can set Host, and sends the chunks with no declared length. */
function post(url, headers, ...chunks) {
  return new Promise((resolve, reject) => {
    const outgoing = request(url, { method: "POST", headers }, async (response) => {
      const body = JSON.parse(Buffer.concat(await response.toArray()).toString());
      resolve({ status: response.statusCode, headers: response.headers, ...body });
    });
    outgoing.on("error", reject);
    for (const chunk of chunks) outgoing.write(chunk);
    outgoing.end();
  });
}

test("every graphql-http audit passes", async () => {
  const results = await auditServer({ url: (await startRig()).url });
  expect(results.length).toBeGreaterThanOrEqual(60);
  expect(results.filter(({ status }) => status !== "ok").map(({ name, reason }) => `${name}: ${reason}`)).toEqual([]);
});

test("/healthz answers without asking a device, and an unknown path says where the API is", async () => {
  const rig = await startRig();
  expect(await (await fetch(new URL("/healthz", rig.url))).json()).toEqual({ status: "ok" });
  const lost = await fetch(new URL("/api", rig.url));
  expect([lost.status, await lost.text()]).toEqual([404, expect.stringContaining("/graphql")]);
  expect(rig.agent.count).toBe(0);
});

test("a body over the limit is refused, with or without a declared length", async () => {
  const rig = await startRig({ limits: { bodyBytes: 100 } });
  const refusal = { status: 413, errors: [{ extensions: { code: "LIMIT_EXCEEDED", limit: "bodyBytes" } }] };
  expect(await rig.query(`{ __typename ${" ".repeat(100)} }`)).toMatchObject(refusal);
  expect(await post(rig.url, JSON_TYPE, PING, " ".repeat(100))).toMatchObject(refusal);
  expect(await post(rig.url, JSON_TYPE, PING, " ")).toMatchObject({ data: { __typename: "Query" } });
});

test("a form post is refused", async () => {
  const { url } = await startRig();
  const result = await post(url, { "content-type": "application/x-www-form-urlencoded" }, "query={__typename}");
  expect([result.status, codesOf(result)]).toEqual([415, ["BAD_USER_INPUT"]]);
});

test("with no auth, a foreign Host or Origin is refused, and a listed origin may read the answer", async () => {
  const { url } = await startRig({ cors: { origins: ["https://noc.example"] } });
  const from = (headers) => post(url, { ...JSON_TYPE, ...headers }, PING);
  expect(await from({ host: "rebound.example:4000" })).toMatchObject({ status: 403 });
  expect(await from({ origin: "https://other.example" })).toMatchObject({ status: 403 });
  expect(await from({ origin: new URL(url).origin })).toMatchObject({ status: 200 });
  const allowed = { "access-control-allow-origin": "https://noc.example" };
  expect(await from({ origin: "https://noc.example" })).toMatchObject({ status: 200, headers: allowed });
  const preflight = await fetch(url, { method: "OPTIONS", headers: { origin: "https://noc.example" } });
  expect(Object.fromEntries(preflight.headers)).toMatchObject(allowed);
});

test("with anonymous callers on loopback, a foreign Host needs a token, or to be that of a listed origin", async () => {
  const auth = { anonymous: "viewer", tokens: [{ name: "noc", token: "noc", role: "viewer" }] };
  const { url } = await startRig({ auth, cors: { origins: ["https://noc.example"] } });
  const statusFor = async (headers) => (await post(url, { ...JSON_TYPE, ...headers }, PING)).status;
  const rebound = { host: "rebound.example:4000", origin: "http://rebound.example:4000" };
  expect(await statusFor(rebound)).toBe(403);
  expect(await statusFor({ host: rebound.host })).toBe(403);
  expect(await statusFor({ ...rebound, authorization: "Bearer wrong" })).toBe(401);
  expect(await statusFor({ ...rebound, authorization: "Bearer noc" })).toBe(200);
  expect(await statusFor({ host: "noc.example" })).toBe(200);
  expect(await statusFor({ host: "localhost:4000" })).toBe(200);
});

test.each([
  ["{", undefined],
  ["{ nothing }", undefined],
  ["query ($name: String!) { system(name: $name) { name } }", { name: 5 }],
])("the error for %s has a code", async (query, variables) => {
  const result = await (await startRig()).query(query, { variables });
  expect(codesOf(result)).toEqual([expect.stringMatching(/^[A-Z_]+$/)]);
});

test("an unexpected failure is masked and logged", async () => {
  const rig = await startRig();
  rig.clock.now = () => {
    throw new Error("a secret of the gateway's");
  };
  const response = await fetch(rig.url, { method: "POST", headers: JSON_TYPE, body: PING });
  delete rig.clock.now;
  expect([response.status, await response.text()]).toEqual([500, expect.not.stringContaining("secret")]);
  expect(rig.logs).toMatchObject([{ msg: "Unexpected error", err: { message: "a secret of the gateway's" } }]);
});

test("a port in use stops the start with a plain message", async () => {
  const rig = await startRig();
  const taken = { ...rig.settings, listen: { port: Number(new URL(rig.url).port) } };
  await expect(startTestGateway(taken)).rejects.toThrow(/Cannot listen on 127.0.0.1 port \d+: the port is in use/);
});
