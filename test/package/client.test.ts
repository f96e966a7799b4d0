import { once } from "node:events";
import { connect, createServer } from "node:net";
import { Client } from "../../examples/client/client.ts";
import * as operations from "../../examples/client/operations.generated.ts";
import { startPolled } from "../events/polled.ts";
import { afterTest } from "../support/clean-up.ts";
import { startRig } from "../support/rig.ts";
import { until } from "../support/until.ts";
import { startServer } from "./scratch.ts";

const system = "elm";
const TRANSACTIONS = "1.3.6.1.4.1.2067.1.1.2.5.1.1.3.";

/** The example's client, on a way to the gateway that the test can break. */
async function clientBehindProxy(url) {
  const sockets = new Set();
  const proxy = { refusing: false, answers: "", cut: () => sockets.forEach((socket) => socket.destroy()) };
  const server = createServer((near) => {
    if (proxy.refusing) return near.destroy();
    const far = connect(new URL(url).port, "127.0.0.1").on("data", (chunk) => (proxy.answers += chunk));
    for (const socket of [near, far]) sockets.add(socket.on("error", () => {}));
    near
      .on("close", () => far.destroy())
      .pipe(far)
      .pipe(near);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  afterTest(() => (proxy.cut(), server.close()));
  return { proxy, client: new Client(`http://127.0.0.1:${server.address().port}/graphql`, { pauseMs: 50 }) };
}

test("a mutation whose connection breaks is repeated through RUNNING, and changes the device once", async () => {
  const rig = await startRig({ systems: { elm: { device: { writable: true } } } });
  const { client, proxy } = await clientBehindProxy(rig.url);
  rig.agent.onSilence = undefined;
  rig.agent.fault = ({ oids: [oid] }) => {
    if (!oid.startsWith(TRANSACTIONS)) return undefined;
    rig.agent.fault = undefined;
    proxy.cut();
    return { delayMs: 10 };
  };

  const changing = client.change(operations.SilenceAlarmsDocument, { system, key: "k" });
  await until(() => proxy.answers.includes("RUNNING"));
  rig.clock.advance(10);

  expect(await changing).toMatchObject({ operation: { outcome: "APPLIED" }, userErrors: [] });
  expect(rig.simulator.changes).toHaveLength(1);
});

test("a subscription resumes with no gap and no repeat", async () => {
  const rig = await startPolled();
  const { client, proxy } = await clientBehindProxy(rig.url);
  const events = client.events(operations.RaisedAlarmsDocument, { system });
  const next = async () => (await events.next()).value.alarm.userText;
  const raise = (text) => (rig.raise(text), rig.poll());

  const first = next();
  await until(() => proxy.answers.includes("text/event-stream"));
  await raise("one");
  expect(await first).toBe("one");

  proxy.refusing = true;
  proxy.cut();
  const second = next();
  await raise("two");
  await raise("three");
  proxy.refusing = false;
  expect([await second, await next()]).toEqual(["two", "three"]);
  await raise("four");
  expect(await next()).toBe("four");
  await events.return();
});

test("what a retry cannot mend is thrown", async () => {
  const client = new Client((await startRig({ role: "viewer" })).url);
  const changing = client.change(operations.SilenceAlarmsDocument, { system, key: "k" });
  await expect(changing).rejects.toMatchObject({ code: "FORBIDDEN" });
  const events = client.events(operations.RaisedAlarmsDocument, { system, after: "stale" });
  await expect(events.next()).rejects.toMatchObject({ code: "BAD_USER_INPUT" });
});

test("the example program shows the alarms and silences them", async () => {
  const rig = await startRig({ systems: { elm: { device: { writable: true } } } });
  const command = [process.execPath, "--import", "tsx", "examples/client/main.ts", rig.url, system];
  const program = await startServer(command, /Silencing: (\w+)/, process.cwd());
  expect(program.match[1]).toBe("APPLIED");
  expect(program.output()).toMatch(/MAJOR|MINOR|CRITICAL/);
  expect(rig.simulator.changes).toHaveLength(1);
});
