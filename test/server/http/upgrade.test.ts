import { getIntrospectionQuery } from "graphql";
import { startWritableRig } from "../../changes/mutations.ts";
import { speakerOf, TEXTS } from "../../support/events.ts";
import { connectRaw, headOf } from "../../support/raw-http.ts";
import { startRig } from "../../support/rig.ts";
import { until } from "../../support/until.ts";

const H2C = ["Connection: Upgrade, HTTP2-Settings", "Upgrade: h2c", "HTTP2-Settings: AAMAAABkAAQCAAAAAAIAAAAA"];
const JSON_TYPE = "Content-Type: application/json";
const PING = JSON.stringify({ query: "{ __typename }" });
const PONG = { status: 200, body: '{"data":{"__typename":"Query"}}' };
const post = (body, ...headers) =>
  headOf("POST /graphql", JSON_TYPE, ...headers, `Content-Length: ${body.length}`) + body;
const chunked = (...chunks) =>
  headOf("POST /graphql", JSON_TYPE, ...H2C, "Transfer-Encoding: chunked") +
  [...chunks, ""].map((chunk) => `${chunk.length.toString(16)}\r\n${chunk}\r\n`).join("");
const statusesOf = (responses) => responses.map(({ status }) => status);

test.each(["h2c", "TLS/1.2", "h2c, websocket"])("every route answers as if Upgrade: %s were absent", async (name) => {
  const rig = await startRig();
  const starts = [
    "GET /healthz",
    "GET /readyz",
    "GET /",
    "GET /api",
    "GET /graphql?query={__typename}",
    "PUT /graphql",
  ];
  const answers = async (...headers) => {
    const peer = await connectRaw(rig.url);
    for (const [at, start] of starts.entries()) {
      peer.send(headOf(start, ...headers));
      await peer.got(at + 1);
    }
    peer.send(headOf("GET /metrics", ...headers));
    return (await peer.got(starts.length + 1)).map(({ status, body }) => [status, body.split("\n")[0]]);
  };
  const plain = await answers();
  expect(plain.map(([status]) => status)).toEqual([200, 200, 302, 404, 200, 405, 200]);
  expect(await answers("Connection: Upgrade", `Upgrade: ${name}`)).toEqual(plain);
});

test("one connection carries bodies that are late, large or chunked, and any number of them", async () => {
  const rig = await startRig();
  const peer = await connectRaw(rig.url);
  const large = PING.padStart(rig.gateway.services.limits.bodyBytes);
  const requests = [post(large, ...H2C), chunked(large.slice(0, -5), large.slice(-5)), post(PING)];
  for (let count = 0; count < 30; count++) requests.push(post(PING, ...H2C));
  for (const [at, request] of requests.entries()) {
    peer.send(request);
    expect((await peer.got(at + 1))[at]).toMatchObject(PONG);
  }
  peer.send(post(PING, ...H2C, "Expect: 100-continue").slice(0, -PING.length));
  expect((await peer.got(requests.length + 1)).at(-1).status).toBe(100);
  peer.send(PING);
  expect((await peer.got(requests.length + 2)).at(-1)).toMatchObject(PONG);
});

test("requests that are sent without waiting are answered in order, and each change is sent once", async () => {
  const rig = await startWritableRig();
  const reset = (key) =>
    JSON.stringify({
      query: `mutation { ${key}: resetPlugin(input: { system: "elm", idempotencyKey: "${key}", terminal: 2, shelf: 1, slot: 4 })
        { operation { outcome } } }`,
    });
  const peer = await connectRaw(rig.url);
  const long = JSON.stringify({ query: getIntrospectionQuery() });
  peer.send(post(reset("a"), ...H2C) + post(long) + chunked(reset("b")) + headOf("GET /healthz", ...H2C) + post(PING));
  const answers = (await peer.got(5)).map(({ body }) => JSON.parse(body));
  expect(answers).toMatchObject([
    { data: { a: { operation: { outcome: "ACCEPTED" } } } },
    { data: { __schema: {} } },
    { data: { b: { operation: { outcome: "ACCEPTED" } } } },
    { status: "ok" },
    { data: { __typename: "Query" } },
  ]);
  expect(rig.simulator.changes).toHaveLength(2);
});

test("a body is not taken for a request, however many headers stand before its length", async () => {
  const peer = await connectRaw((await startRig()).url);
  peer.send(post(headOf("GET /api"), ...H2C, ...Array(2100).fill("a: b")) + post(PING));
  expect(statusesOf(await peer.got(2))).toEqual([400, 200]);
});

test("the token, the origin and the limits still count, and a broken body is still refused", async () => {
  const auth = { anonymous: "viewer", tokens: [{ name: "noc", token: "noc", role: "viewer" }] };
  const rig = await startRig({ auth, limits: { bodyBytes: 100 } });
  const statusFor = async (request) => {
    const peer = await connectRaw(rig.url);
    peer.send(request);
    return (await peer.got(1))[0]?.status;
  };
  expect(await statusFor(post(PING, ...H2C, "Authorization: Bearer noc"))).toBe(200);
  expect(await statusFor(post(PING, ...H2C, "Authorization: Bearer wrong"))).toBe(401);
  expect(await statusFor(post(PING, ...H2C, "Origin: https://other.example"))).toBe(403);
  expect(await statusFor(post(PING.padEnd(101), ...H2C))).toBe(413);
  expect(await statusFor(chunked(PING, " ".repeat(100)))).toBe(413);
  expect(await statusFor(chunked().replace(/0\r\n\r\n$/, "no size\r\n"))).toBe(400);
});

test("events arrive, and a stop ends them and closes an idle connection without waiting", async () => {
  const rig = await startRig();
  const [listening, idle, leaving] = await Promise.all([1, 2, 3].map(() => connectRaw(rig.url)));
  const { feed } = rig.gateway;
  for (const peer of [listening, leaving]) {
    peer.send(post(JSON.stringify({ query: TEXTS }), ...H2C, "Accept: text/event-stream"));
    await until(() => peer.text);
    expect(peer.text).toMatch(/^HTTP\/1.1 200/);
  }
  leaving.socket.destroy();
  await until(() => feed.subscribers === 1);
  idle.send(post(PING, ...H2C));
  await idle.got(1);
  await speakerOf(rig)("hello");
  await until(() => listening.text.includes("hello"));
  await rig.gateway.close();
  expect((await listening.got(1))[0].body).toContain("SHUTTING_DOWN");
  await until(() => idle.socket.closed);
});

test("a stop gives up on a body that never ends", async () => {
  const rig = await startRig();
  const peer = await connectRaw(rig.url);
  peer.send(post(PING, ...H2C, "Expect: 100-continue").slice(0, -1));
  expect(statusesOf(await peer.got(1))).toEqual([100]);
  const closed = rig.gateway.close();
  await until(() => (rig.clock.advance(1000), peer.socket.closed));
  await closed;
});

test("a connection that has asked for h2c can still become a WebSocket", async () => {
  const peer = await connectRaw((await startRig()).url);
  peer.send(post(PING, ...H2C));
  await peer.got(1);
  const key = ["Sec-WebSocket-Version: 13", "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA=="];
  peer.send(headOf("GET /graphql", "Connection: Upgrade", "Upgrade: WebSocket", ...key));
  expect(statusesOf(await peer.got(2))).toEqual([200, 101]);
});
