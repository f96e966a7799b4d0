import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, openSync } from "node:fs";
import { createInterface } from "node:readline";
import { startSimulator } from "../../src/umc1000/simulator/simulator.ts";
import { mutate } from "../changes/mutations.ts";
import { afterTest, scratchFolder } from "../support/clean-up.ts";
import { TestClock } from "../support/clock.ts";
import { MAIN, startCommand, writeConfig } from "../support/process.ts";
import { connectRaw, headOf } from "../support/raw-http.ts";
import { freePort, PATIENT_MS } from "../support/redis.ts";
import { describeWithTool } from "../support/reference.ts";
import { clientOf } from "../support/rig.ts";
import { until } from "../support/until.ts";

/** A system that holds back its answer to a SET until it is told, and the words that serve it. */
async function startSlowSystem(port = 0) {
  const clock = new TestClock();
  const simulator = await startSimulator({ clock, record: true });
  afterTest(() => simulator.close());
  simulator.agent.fault = ({ type }) => (type === "set" ? { delayMs: 1 } : undefined);
  const elm = { name: "elm", host: "127.0.0.1", port: simulator.port, community: "public" };
  const devices = [{ ...elm, writable: true, timeoutMs: PATIENT_MS, pollSeconds: 0 }];
  const config = writeConfig({ listen: { port }, auth: { anonymous: "admin" }, stateDir: scratchFolder(), devices });

  /** The outcome of a change, with `meanwhile` done between its send and its reply. */
  async function outcomeAround(url, meanwhile) {
    const asked = mutate(clientOf(url), "updateTerminal").catch((error) => ({ operation: { outcome: `${error}` } }));
    await until(() => simulator.changes.length > 0);
    await meanwhile();
    clock.advance(1);
    return (await asked).operation.outcome;
  }
  return { serve: ["serve", "--config", config], outcomeAround };
}

const statusOf = (url, path) =>
  fetch(new URL(path, url)).then(
    ({ status }) => status,
    () => "gone",
  );

test("SIGHUP during a change ends neither the change nor the gateway", async () => {
  const { serve, outcomeAround } = await startSlowSystem();
  const { url, child, logs, stop } = await startCommand(serve);
  const hangUp = () => (child.kill("SIGHUP"), until(() => logs.at(-1).msg.includes("reloaded") || child.signalCode));
  expect(await outcomeAround(url, hangUp)).toBe("APPLIED");
  expect([await statusOf(url, "/readyz"), await stop()]).toEqual([200, 0]);
});

test("a SIGTERM that follows the SIGHUP which began a stop is no second signal", async () => {
  const { url, child, logs, stop } = await startCommand(["demo", "--port", "0"]);
  // A request that never ends keeps the stop going for its three seconds.
  const peer = await connectRaw(url);
  peer.send(headOf("POST /graphql", "Content-Type: application/json", "Content-Length: 9", "Expect: 100-continue"));
  await until(() => peer.text.includes("Continue"));
  child.kill("SIGHUP");
  const { time } = await until(() => logs.find(({ msg }) => msg === "Stopping"));
  await until(() => Date.now() > Date.parse(time) + 600);
  expect(await stop("SIGTERM")).toBe(0);
});

describeWithTool("python3", "python3")("on a terminal", () => {
  test.each(["json", "pretty"])(
    "SIGHUP reloads, and its closing stops the gateway cleanly (%s logs)",
    async (format) => {
      const { serve, outcomeAround } = await startSlowSystem();
      const onTerminal = [
        "-c",
        "import pty, sys; pty.spawn(sys.argv[1:])",
        "sh",
        "-c",
        'echo "pid $$"; exec "$@"',
        "sh",
      ];
      const terminal = spawn("python3", [...onTerminal, process.execPath, MAIN, ...serve, "--log-format", format]);
      let output = "";
      createInterface({ input: terminal.stdout }).on("line", (line) => (output += `${line}\n`));
      const [url] = await until(() => /http:[^"]+/.exec(output));
      afterTest(async () => {
        terminal.kill("SIGKILL");
        if ((await statusOf(url, "/healthz")) !== "gone") process.kill(Number(/pid (\d+)/.exec(output)[1]), "SIGKILL");
      });

      process.kill(Number(/pid (\d+)/.exec(output)[1]), "SIGHUP");
      await until(() => output.includes("has been reloaded"));
      const close = () => (terminal.kill("SIGKILL"), until(async () => (await statusOf(url, "/readyz")) !== 200));
      expect(await outcomeAround(url, close)).toBe("APPLIED");
      await until(async () => (await statusOf(url, "/healthz")) === "gone");
    },
  );
});

(existsSync("/dev/full") ? test : test.skip)(
  "a log on a full disk stops neither changes nor a clean stop",
  async () => {
    const port = await freePort();
    const { serve, outcomeAround } = await startSlowSystem(port);
    const full = openSync("/dev/full", "w");
    const child = spawn(process.execPath, [MAIN, ...serve], { stdio: ["ignore", full, "ignore"] });
    const exited = once(child, "close");
    afterTest(() => (closeSync(full), child.kill("SIGKILL"), exited));
    const url = `http://127.0.0.1:${port}/graphql`;
    await until(async () => child.exitCode !== null || (await statusOf(url, "/readyz")) === 200);
    expect(await statusOf(url, "/readyz")).toBe(200);
    expect(await outcomeAround(url, () => {})).toBe("APPLIED");
    child.kill("SIGTERM");
    expect(await exited).toEqual([0, null]);
  },
);
