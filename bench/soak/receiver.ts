import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { Webhook } from "standardwebhooks";
import { positionIn } from "../../src/store/event-log.ts";
import { atStop } from "../processes.ts";

const REFUSE_EVERY = 200;
const LOG = `{ eventHistory(first: 10000) { nodes { cursor } } }`;

/** A webhook's receiver, which checks each signature and now and then refuses a delivery. */
export async function startReceiver(wrong) {
  const secret = `whsec_${randomBytes(32).toString("base64")}`;
  const cursors = [];
  let posts = 0;
  async function receive(request, response) {
    const { cursor } = new Webhook(secret).verify(await buffer(request), request.headers);
    if (++posts % REFUSE_EVERY === 0) return response.writeHead(503).end();
    if (cursors.at(-1) !== cursor) cursors.push(cursor);
    response.writeHead(204).end();
  }
  const server = createServer((request, response) => void receive(request, response).catch(wrong));
  await once(server.listen(0, "127.0.0.1"), "listening");
  atStop(() => server.close().closeAllConnections());
  return {
    webhook: { name: "soak", url: `http://127.0.0.1:${server.address().port}/`, secret, role: "operator" },
    /** Every event must have come, in the log's order. The history goes by the events' own times instead. Gives their count. */
    async compareWith(gateway) {
      const logged = JSON.parse(await gateway.ask(LOG)).data.eventHistory.nodes.map(({ cursor }) => cursor);
      const lacking = () => logged.filter((cursor) => !cursors.includes(cursor));
      for (let waited = 0; waited < 30 && lacking().length > 0; waited++) await setTimeout(1000);
      if (logged.length === 0 || lacking().length > 0)
        wrong(`${lacking().length} of ${logged.length} events were not delivered`);
      const astray = cursors.map(positionIn).findIndex((position, at, all) => at > 0 && position !== all[at - 1] + 1);
      if (astray >= 0) wrong(`delivery ${astray} does not follow the one before`);
      return cursors.length;
    },
  };
}
