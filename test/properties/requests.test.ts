import { once } from "node:events";
import { connect } from "node:net";
import fc from "fast-check";
import { getIntrospectionQuery, GraphQLError } from "graphql";
import { SignJWT } from "jose";
import { pino } from "pino";
import WebSocket from "ws";
import { authSchema } from "../../src/config/auth.ts";
import { limitsSchema } from "../../src/config/limits.ts";
import { GatewayError } from "../../src/errors.ts";
import { Authenticator } from "../../src/server/auth/authenticator.ts";
import { freshnessFrom } from "../../src/server/http/cache-control.ts";
import { parseWithin } from "../../src/server/limits/document.ts";
import { TestClock } from "../support/clock.ts";
import { startRig } from "../support/rig.ts";
import { bytesLike, expectTyped, forAll, mutated, reshaped, textLike, unlessRefused } from "./inputs.ts";

const query = `query Q($n: String! = "elm") { a: system(name: $n) { ...F ... on System @skip(if: false) { name } } }
  fragment F on System { terminals { number } }`;
const request = { query, operationName: "Q", variables: { n: "elm" }, extensions: {} };
const jsonLike = (sample) =>
  fc.oneof(
    bytesLike(JSON.stringify(sample)),
    reshaped(sample).map((value) => JSON.stringify(value)),
  );
const expectServing = async (rig) => expect((await rig.data(query)).a.name).toBe("elm");

test("any Cache-Control header gives ages or a typed error", async () => {
  await forAll(1000, textLike('no-cache, max-age="5", stale-if-error=60'), async (header) => {
    const ages = await unlessRefused(GatewayError, () => freshnessFrom(header));
    for (const ms of Object.values(ages ?? {})) expect(ms).toBeGreaterThanOrEqual(0);
  });
});

test("any Authorization header, and any signed claims, give a caller or a typed error", async () => {
  const secret = "s".repeat(32);
  const auth = authSchema.parse({ tokens: [{ name: "a", token: "fixed", role: "viewer" }], jwt: { secret } });
  const authenticator = new Authenticator(auth, "admin", new TestClock(), pino({ level: "silent" }));
  const sign = (claims) => new SignJWT(claims).setProtectedHeader({ alg: "HS256" }).sign(Buffer.from(secret));
  const callerOf = (header) => unlessRefused(GatewayError, () => authenticator.callerOf(header));
  const claims = { sub: "b", role: ["viewer"], devices: ["elm"], exp: 2 ** 32 };
  const signed = `Bearer ${await sign(claims)}`;
  expect(await callerOf(signed)).toMatchObject({ name: "b" });
  const expectNoMoreThanViewer = async (header) => expect((await callerOf(header))?.role ?? "viewer").toBe("viewer");
  await forAll(400, textLike("Bearer fixed", signed), expectNoMoreThanViewer);
  await forAll(200, reshaped(claims), async (odd) => expectNoMoreThanViewer(`Bearer ${await sign({ ...odd })}`));
});

test("any document is parsed within the limits or refused", async () => {
  const limits = limitsSchema.parse({});
  const selection = fc.array(fc.constantFrom("...A", "...B", "...C", "x", "y: x { ...A }", "... { ...B }"), {
    minLength: 1,
  });
  const tangled = fc
    .tuple(selection, selection, selection)
    .map((all) => all.map((one) => one.join(" ")))
    .map(([root, a, b]) => `{ ${root} } fragment A on T { ${a} } fragment B on T { ${b} }`);
  const nested = fc
    .tuple(fc.constantFrom("{ a ", "[", "{ a: ", "... { "), fc.nat(30_000))
    .chain(([open, depth]) =>
      fc.constantFrom("", "{ a ", "{ a(b: ", "query ($a: ").map((start) => start + open.repeat(depth)),
    );
  await forAll(400, fc.oneof(textLike(query, getIntrospectionQuery()), tangled, nested), (text) =>
    unlessRefused(GraphQLError, () => unlessRefused(GatewayError, () => parseWithin(limits, text))),
  );
});

test("any body is answered, never with a 5xx", async () => {
  const rig = await startRig();
  const types = fc
    .constantFrom("json", "json", "json", "graphql", "x-www-form-urlencoded")
    .map((name) => `application/${name}`);
  const bodies = fc.oneof(
    jsonLike(request),
    textLike(query).map((text) => JSON.stringify({ query: text })),
    fc.json(),
  );
  await forAll(400, types, bodies, async (type, body) => {
    const response = await fetch(rig.url, { method: "POST", headers: { "content-type": type }, body });
    const text = await response.text();
    expectTyped(rig, text ? JSON.parse(text) : {});
    expect(response.status).toBeLessThan(500);
  });
  await expectServing(rig);
});

/** Sends the bytes and hangs up. Gives all that came back. */
async function exchange(rig, ...parts) {
  const socket = connect(new URL(rig.url).port, "127.0.0.1").on("error", () => {});
  let answer = "";
  socket.on("data", (chunk) => (answer += chunk)).end(Buffer.concat(parts.map((part) => Buffer.from(part))));
  await new Promise((resolve) => socket.on("close", resolve));
  return answer;
}

const upgrade = `GET /graphql HTTP/1.1\r\nHost: localhost\r\nConnection: Upgrade\r\nUpgrade: websocket\r
Sec-WebSocket-Version: 13\r\nSec-WebSocket-Key: ${"A".repeat(22)}==\r\nSec-WebSocket-Protocol: graphql-transport-ws\r\n\r\n`;

test("any bytes in place of an HTTP request or a WebSocket frame leave the gateway serving", async () => {
  const rig = await startRig();
  const get = "GET /graphql?query=%7B__typename%7D&variables={} HTTP/1.1\r\nHost: localhost\r\nAccept: */*\r\n\r\n";
  const init = '{"type":"connection_init"}';
  const frame = Buffer.concat([Buffer.from([0x81, 0x80 + init.length, 0, 0, 0, 0]), Buffer.from(init)]);
  expect(await exchange(rig, upgrade, frame)).toMatch(/^HTTP\/1.1 101/);
  const streams = fc.oneof(
    bytesLike(get, upgrade).map((all) => [all]),
    mutated(frame).map((rest) => [upgrade, rest]),
  );
  await forAll(300, streams, async (parts) => {
    expect(await exchange(rig, ...parts)).not.toMatch(/^HTTP\/1.1 500/);
    expectTyped(rig);
  });
  await expectServing(rig);
});

test("any WebSocket message is answered, or closes the socket as the caller's fault", async () => {
  const rig = await startRig();
  const init = { type: "connection_init", payload: { authorization: "Bearer x" } };
  const subscribe = { type: "subscribe", id: "1", payload: request };
  const talks = fc.oneof(
    jsonLike(init).map((odd) => [odd]),
    { arbitrary: jsonLike(subscribe).map((odd) => [JSON.stringify(init), odd]), weight: 3 },
  );
  await forAll(200, talks, async ([first, second]) => {
    const socket = new WebSocket(rig.url.replace("http", "ws"), "graphql-transport-ws");
    await once(socket, "open");
    const answerTo = (message) => {
      socket.send(message, { binary: false });
      return new Promise((resolve) =>
        socket.once("message", (text) => resolve(JSON.parse(text))).once("close", (code) => resolve({ code })),
      );
    };
    let answer = await answerTo(first);
    if (second !== undefined) answer = await answerTo(second);
    socket.terminate();
    expectTyped(rig, { errors: answer.type === "error" ? answer.payload : answer.payload?.errors });
    expect([1006, 1011, 4500]).not.toContain(answer.code);
  });
  await expectServing(rig);
});
