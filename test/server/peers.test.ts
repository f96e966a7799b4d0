// Clients and a proxy that we did not write, as they come.
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { mutate, startWritableRig } from "../changes/mutations.ts";
import { speakerOf, TEXTS, textsOf } from "../support/events.ts";
import { blocksOf } from "../support/manual.ts";
import { describeWithNginx, startNginx } from "../support/nginx.ts";
import { describeWithTool } from "../support/reference.ts";
import { clientOf, startRig } from "../support/rig.ts";
import { subscribeBySse, subscribeByWebSocket } from "../support/subscriber.ts";
import { until } from "../support/until.ts";

const run = async (program, ...args) => (await promisify(execFile)(program, args)).stdout;
const NAME = JSON.stringify({ query: `{ device(name: "elm") { agentName } }` });
const RESET = JSON.stringify({
  query: `mutation { resetPlugin(input: { system: "elm", idempotencyKey: "k", terminal: 2, shelf: 1, slot: 4 })
    { operation { outcome } } }`,
});

describeWithTool("javac", "default-jdk-headless")("Java's HttpClient", () => {
  test("asks, changes and subscribes with its defaults", async () => {
    const rig = await startWritableRig();
    const after = await rig.gateway.services.store.events.latest();
    await speakerOf(rig)("hello");
    const bodies = [NAME, NAME.padStart(90_000), RESET, JSON.stringify({ query: TEXTS, variables: { after } })];
    expect((await run("java", "test/server/Caller.java", rig.url, ...bodies)).trim().split("\n")).toEqual([
      '200 {"status":"ok"}',
      expect.stringMatching(/^200 .*Central Office/),
      expect.stringMatching(/^200 .*Central Office/),
      expect.stringMatching(/^200 .*ACCEPTED/),
      expect.stringMatching(/^data: .*hello/),
    ]);
    expect(rig.simulator.changes).toHaveLength(1);
  });
});

describeWithTool("curl", "curl")("curl --http2", () => {
  const each = ["--http2", "--silent", "--noproxy", "*", "--write-out", " %{http_code} %{num_connects}\n"];
  const json = ["--header", "Content-Type: application/json", "--data"];

  test("asks and changes on one connection", async () => {
    const rig = await startWritableRig();
    const output = await run(
      "curl",
      ...[...each, new URL("/healthz", rig.url).href],
      ...["--next", ...each, "--header", "Transfer-Encoding: chunked", ...json, NAME.padStart(90_000), rig.url],
      ...["--next", ...each, ...json, RESET, rig.url],
    );
    expect(output.trim().split("\n")).toEqual([
      '{"status":"ok"} 200 1',
      expect.stringMatching(/Central Office.* 200 0$/),
      expect.stringMatching(/ACCEPTED.* 200 0$/),
    ]);
    expect(rig.simulator.changes).toHaveLength(1);
  });
});

describeWithNginx("behind nginx", () => {
  test("server-sent events arrive through a plain proxy_pass, and resume", async () => {
    const rig = await startRig();
    const say = speakerOf(rig);
    const url = await startNginx(`location / { proxy_pass ${new URL(rig.url).origin}; }`);
    const first = await subscribeBySse(url, TEXTS);
    await say("live");
    expect(textsOf(await first.got(1))).toEqual(["live"]);
    first.stop();
    await until(() => rig.gateway.feed.subscribers === 0);
    await say("missed");
    const second = await subscribeBySse(url, TEXTS, { headers: { "last-event-id": first.lastEventId } });
    expect(textsOf(await second.got(1))).toEqual(["missed"]);
  });

  test("the manual's lines carry changes, server-sent events and WebSockets, from a page of the proxy's", async () => {
    const rig = await startWritableRig();
    const [lines] = blocksOf("docs/operators/proxy.md", "nginx");
    const url = await startNginx(lines.replaceAll("127.0.0.1:4000", new URL(rig.url).host));
    const options = { headers: { origin: new URL(url).origin } };
    const subscribers = [await subscribeBySse(url, TEXTS, options), await subscribeByWebSocket(url, TEXTS, options)];
    await until(() => rig.gateway.feed.subscribers === 2 || subscribers.some(({ ended }) => ended));
    await speakerOf(rig)("hello");
    for (const subscriber of subscribers) expect(textsOf(await subscriber.got(1))).toEqual(["hello"]);
    expect((await mutate(clientOf(url), "resetPlugin", undefined, options)).operation.outcome).toBe("ACCEPTED");
    expect(rig.simulator.changes).toHaveLength(1);
  });
});
