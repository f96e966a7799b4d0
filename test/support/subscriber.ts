import { request } from "node:http";
import { createClient } from "graphql-ws";
import WebSocket from "ws";
import { afterTest } from "./clean-up.ts";
import { until } from "./until.ts";

function inbox() {
  const box = {
    results: [],
    ended: false,
    get events() {
      return box.results.flatMap(({ data }) => data?.events ?? []);
    },
    get errors() {
      return box.results.flatMap(({ errors }) => errors ?? []);
    },
    /** Every event so far, once there are at least this many. */
    async got(count) {
      await until(() => box.events.length >= count || box.ended);
      return box.events;
    },
    /** The error with which it ends. */
    async failure() {
      await until(() => box.ended);
      return box.errors.at(-1);
    },
  };
  return box;
}

/**
 * Subscribes by server-sent events, and resolves once the subscription stands or has been refused. `lastEventId` is what
 * an EventSource would resume with, and `ids` what that was at each result.
 */
export async function subscribeBySse(
  url,
  query,
  { token = undefined, variables = undefined, headers: more = {} } = {},
) {
  const authorization = token && { authorization: `Bearer ${token}` };
  const headers = { "content-type": "application/json", accept: "text/event-stream", ...authorization, ...more };
  const sent = request(url, { method: "POST", headers, agent: false });
  afterTest(() => sent.destroy());
  const response = await new Promise((resolve, reject) =>
    sent.on("response", resolve).on("error", reject).end(JSON.stringify({ query, variables })),
  );
  const box = Object.assign(inbox(), { lastEventId: undefined, ids: [], frames: 0 });
  let rest = "";
  response.setEncoding("utf8").on("data", (text) => {
    const lines = (rest + text).split("\n");
    rest = lines.pop();
    for (const line of lines) {
      if (line === "") box.frames++;
      if (line.startsWith("id: ")) box.lastEventId = line.slice(4);
      if (!line.startsWith("data: ")) continue;
      box.results.push(JSON.parse(line.slice(6)));
      box.ids.push(box.lastEventId);
    }
  });
  response.on("close", () => {
    if (rest.startsWith("{")) box.results.push(JSON.parse(rest));
    box.ended = true;
  });
  return Object.assign(box, {
    stop: () => sent.destroy(),
    pause: () => response.pause(),
    resume: () => response.resume(),
  });
}

/** Sends any operation with graphql-ws's own client. A subscription from now on may not stand yet when this resolves. */
export async function subscribeByWebSocket(
  url,
  query,
  { token = undefined, variables = undefined, operationName = undefined, headers = {} } = {},
) {
  const box = Object.assign(inbox(), { closed: undefined });
  let socket;
  const client = createClient({
    url: url.replace("http", "ws"),
    webSocketImpl: class extends WebSocket {
      constructor(address, protocol) {
        super(address, protocol, { headers });
      }
    },
    connectionParams: token && { authorization: `Bearer ${token}` },
    retryAttempts: 0,
    on: { connected: (opened) => (socket = opened) },
  });
  afterTest(() => socket?.terminate());
  const stop = client.subscribe(
    { query, variables, operationName },
    {
      next: (result) => box.results.push(result),
      error(error) {
        if (Array.isArray(error)) box.results.push({ errors: error });
        else box.closed = { code: error.code, reason: error.reason ?? error.message };
        box.ended = true;
      },
      complete: () => (box.ended = true),
    },
  );
  await until(() => socket || box.ended);
  return Object.assign(box, { client, stop, pause: () => socket.pause(), resume: () => socket.resume() });
}
