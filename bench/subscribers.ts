import { once } from "node:events";
import { setTimeout } from "node:timers/promises";
import WebSocket from "ws";
import { percentile, report, shown } from "./figures.ts";
import { deviceAt, freeUdpPort, startGateway, startScript, TOKEN } from "./processes.ts";

const SUBSCRIBERS = 1000;
const TRAPS = 60;
const QUERY =
  "subscription { events(kinds: [ALARM_RAISED]) { cursor ... on AlarmRaised { alarm { severity description location { label } } } } }";

async function subscribe(url, onEvent) {
  const socket = new WebSocket(url.replace("http", "ws"), "graphql-transport-ws");
  await once(socket, "open");
  socket.send(JSON.stringify({ type: "connection_init", payload: { authorization: `Bearer ${TOKEN}` } }));
  await once(socket, "message");
  socket.on("message", (message) => message.includes('"description":"High temperature"') && onEvent());
  socket.send(JSON.stringify({ type: "subscribe", id: "1", payload: { query: QUERY } }));
  return socket;
}

export async function subscribers() {
  const agents = startScript("agents.ts");
  const [port] = await agents("start", 1, { latencyMs: 1 });
  const traps = { host: "127.0.0.1", port: await freeUdpPort() };
  const gateway = await startGateway({ traps, devices: [deviceAt(port, "elm")] });
  await agents("trapsTo", traps.port);
  let arrivals = [];
  const sockets = [];
  while (sockets.length < SUBSCRIBERS)
    sockets.push(await subscribe(gateway.url, () => arrivals.push(performance.timeOrigin + performance.now())));
  while ((await gateway.metric("umc_gateway_subscriptions")) < SUBSCRIBERS) await setTimeout(50);

  const delays = [];
  for (let trap = 0; trap < TRAPS; trap++) {
    // Polls of a device are paced, and this measures a trap that finds it quiet.
    await setTimeout(1500);
    arrivals = [];
    const sentAt = await agents("raiseAlarm", 0);
    for (let waited = 0; arrivals.length < SUBSCRIBERS; waited++) {
      if (waited === 100) throw new Error(`Only ${arrivals.length} subscribers heard of an alarm`);
      await setTimeout(100);
    }
    delays.push(...arrivals.map((at) => at - sentAt));
  }
  for (const socket of sockets) socket.terminate();
  const p95 = percentile(delays, 0.95);
  report(
    "A trap to 1,000 subscribers",
    `95th percentile ${shown(p95)} ms, median ${shown(percentile(delays, 0.5))} ms, slowest ${shown(percentile(delays, 1))} ms. The aim is 100`,
  );
}
