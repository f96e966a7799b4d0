import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { Webhook } from "standardwebhooks";
import { afterTest, scratchFolder } from "../support/clean-up.ts";
import { until } from "../support/until.ts";

export const newSecret = () => `whsec_${randomBytes(32).toString("base64")}`;

export function subscriptionFile(text) {
  const file = join(scratchFolder(), "tickets.graphql");
  writeFileSync(file, text);
  return file;
}

/**
 * A partner's server. The test fails if the `standardwebhooks` library refuses any post. `reply` answers each, and may
 * leave it open.
 */
export async function startReceiver(name = "tickets") {
  const secret = newSecret();
  const [posts, refusals, sockets] = [[], [], new Set()];
  const server = createServer(async (request, response) => {
    const body = await buffer(request).catch(() => undefined);
    if (!body) return;
    const { headers, url: path } = request;
    try {
      posts.push({ ...new Webhook(secret).verify(body, headers), id: headers["webhook-id"], headers, path, response });
    } catch (error) {
      refusals.push(error.message);
    }
    receiver.reply(response, posts.at(-1));
  });
  server.on("connection", (socket) => sockets.add(socket.on("close", () => sockets.delete(socket))));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  const stop = () => (server.close(), server.closeAllConnections());
  afterTest(() => {
    stop();
    expect(refusals).toEqual([]);
  });
  const receiver = {
    webhook: { name, url: `http://127.0.0.1:${port}/umc`, secret },
    posts,
    sockets,
    reply: (response, _post) => void response.end(),
    answerWith(status, headers = {}) {
      receiver.reply = (response) => void response.writeHead(status, headers).end();
    },
    hold() {
      receiver.reply = () => {};
    },
    texts: () => posts.map(({ type, data }) => data?.events.text ?? type),
    got: (count) => until(() => posts.length >= count && posts),
    stop,
    /** On the same port. */
    start: () => once(server.listen(port, "127.0.0.1"), "listening"),
  };
  return receiver;
}
