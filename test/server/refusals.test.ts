import { connect } from "node:net";
import { startWritableRig } from "../changes/mutations.ts";
import { TEXTS } from "../support/events.ts";
import { connectRaw, headOf } from "../support/raw-http.ts";
import { startRig } from "../support/rig.ts";
import { subscribeByWebSocket } from "../support/subscriber.ts";
import { until } from "../support/until.ts";

const post = (rig, body, headers = {}) =>
  fetch(rig.url, {
    method: "POST",
    headers: { "content-type": "application/json", ...headers },
    body: JSON.stringify(body),
  });
const RESET = `mutation { resetPlugin(input: { system: "elm", idempotencyKey: "k", terminal: 2, shelf: 1, slot: 4 })
  { operation { outcome } } }`;
const WEBSOCKET = ["Connection: Upgrade", "Upgrade: websocket"];

test.each(["multipart/mixed", 'multipart/mixed;subscriptionSpec="1.0", application/json', "application/json"])(
  "a subscription that accepts %s is told which transports there are",
  async (accept) => {
    const rig = await startRig();
    const response = await post(rig, { query: TEXTS }, { accept });
    expect([response.status, await response.text()]).toEqual([
      406,
      expect.stringMatching(/^{"errors":.*text\/event-stream.*graphql-ws.*"BAD_USER_INPUT"/),
    ]);
    await until(() => rig.gateway.feed.subscribers === 0);
  },
);

test.each(["application/xml", "text/html", "application/json; charset=latin1", "*"])(
  "a request that accepts only %s is refused before the device hears of it",
  async (accept) => {
    const rig = await startWritableRig();
    for (const query of [RESET, `{ device(name: "elm") { agentName } }`, "{"]) {
      const response = await post(rig, { query }, { accept });
      expect([response.status, await response.text()]).toEqual([406, expect.stringContaining("application/json")]);
    }
    expect(rig.agent.count).toBe(0);
  },
);

test.each(["", "*/*", "application/*", "text/*", "multipart/mixed", "a/b, Application/JSON; q=0.5; charset=UTF-8"])(
  "a query that accepts '%s' is answered",
  async (accept) => {
    const response = await post(await startRig(), { query: "{ __typename }" }, { accept });
    expect([response.status, await response.text()]).toEqual([200, expect.stringContaining('"Query"')]);
  },
);

test.each([
  ["a post with no type", headOf("POST /graphql", "Content-Length: 2") + "{}", 415, /application\/json/],
  ["a post of XML", headOf("POST /graphql", "Content-Type: text/xml", "Content-Length: 0"), 415, /application\/json/],
  ["a query too long for a URL", headOf(`GET /graphql?query=${"a".repeat(20_000)}`), 431, /POST/],
  ["what is not HTTP", "{ __typename }\r\n\r\n", 400, /HTTP\/1\.1/],
  ["HTTP/2 with no upgrade", "PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n", 400, /HTTP\/1\.1/],
  ["a request with no Host", "GET /healthz HTTP/1.1\r\n\r\n", 400, /Host/],
  ["an unknown expectation", headOf("GET /healthz", "Expect: more"), 417, /100-continue/],
  ["a WebSocket at another path", headOf("GET /ws", ...WEBSOCKET), 404, /\/graphql/],
  ["a foreign WebSocket", headOf("GET /graphql", ...WEBSOCKET, "Origin: https://other.example"), 403, /cors\.origins/],
  ["variables in a URL that are not JSON", headOf("GET /graphql?query={__typename}&variables={"), 400, /JSON/],
])("the refusal of %s says why", async (_, request, status, reason) => {
  const rig = await startRig();
  const peer = await connectRaw(rig.url);
  peer.send(request);
  const [response] = await peer.got(1);
  expect(response).toMatchObject({ status, body: expect.stringMatching(reason) });
  expect(JSON.parse(response.body).errors).toMatchObject([
    { extensions: { code: expect.stringMatching(/^BAD_|^FORB/) } },
  ]);
  expect(rig.logs).toEqual([]);
});

test("an unexpected failure has a body too", async () => {
  const rig = await startRig();
  rig.clock.now = () => {
    throw new Error("broken");
  };
  const response = await post(rig, { query: "{ __typename }" });
  delete rig.clock.now;
  expect([response.status, await response.text()]).toEqual([500, expect.stringContaining("INTERNAL_SERVER_ERROR")]);
});

describe("an empty operationName is taken as absent", () => {
  const ways = {
    POST: async (rig, query) => (await post(rig, { query, operationName: "", variables: "", extensions: "" })).json(),
    GET: async (rig, query) => (await fetch(`${rig.url}?${new URLSearchParams({ query, operationName: "" })}`)).json(),
    async WebSocket(rig, query) {
      const answer = await subscribeByWebSocket(rig.url, query, { operationName: "" });
      await until(() => answer.ended);
      return answer.results[0];
    },
  };
  test.each(Object.keys(ways))("by %s", async (way) => {
    const rig = await startRig();
    for (const query of ["{ __typename }", "query Named { __typename }"]) {
      expect(await ways[way](rig, query)).toEqual({ data: { __typename: "Query" } });
    }
    expect((await ways[way](rig, "query A { __typename } query B { __typename }")).errors).toMatchObject([
      { extensions: { code: "OPERATION_RESOLUTION_FAILURE" } },
    ]);
  });
});

test("a mutation with rubbish behind its body is not told that nothing was sent", async () => {
  const rig = await startWritableRig();
  const body = JSON.stringify({ query: RESET });
  const head = headOf("POST /graphql", "Content-Type: application/json", `Content-Length: ${body.length}`);
  const socket = connect(Number(new URL(rig.url).port), "127.0.0.1").on("error", () => {});
  let answer = "";
  socket.on("data", (chunk) => (answer += chunk)).write(`${head}${body}\0`);
  await new Promise((closed) => socket.on("close", closed));
  expect(answer).not.toContain("BAD_USER_INPUT");
});
