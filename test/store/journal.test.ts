import { appendFileSync, existsSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { open } from "node:fs/promises";
import { join } from "node:path";
import { mutate, startWritableRig } from "../changes/mutations.ts";
import { afterTest, scratchFolder } from "../support/clean-up.ts";
import { runCommand, startCommand, writeConfig } from "../support/process.ts";
import { clientOf, codesOf, startTestGateway } from "../support/rig.ts";
import { until } from "../support/until.ts";

const DAY_MS = 86_400_000;
const TOKEN = "a-token-for-scraping-metrics";
const change = (client, idempotencyKey) => mutate(client, "clearAgentCache", { idempotencyKey });
const keysOf = async (client) =>
  (await client.data("{ operations { nodes { idempotencyKey } } }")).operations.nodes.map(
    (node) => node.idempotencyKey,
  );

async function journalRig(settings = {}) {
  const stateDir = settings.stateDir ?? scratchFolder();
  const rig = await startWritableRig({ ...settings, stateDir });
  const start = () => startTestGateway(rig.settings, { clock: rig.clock });
  return { ...rig, start, file: join(stateDir, "operations.jsonl") };
}

async function stoppedAfter(...keys) {
  const rig = await journalRig();
  for (const key of keys) await change(rig, key);
  await rig.gateway.close();
  return rig;
}

test.each([
  ["a torn last line", (file) => appendFileSync(file, '{"format":1,"id":"abc","posi')],
  ["a last line of zeros", (file) => appendFileSync(file, Buffer.alloc(300))],
  ["a last line without its end", (file) => writeFileSync(file, readFileSync(file).subarray(0, -1))],
])("the journal survives %s", async (_, tear) => {
  const rig = await stoppedAfter("a");
  tear(rig.file);
  const second = await rig.start();
  expect((await change(second, "a")).operation.outcome).toBe("APPLIED");
  await change(second, "b");
  await second.gateway.close();
  expect(await keysOf(await rig.start())).toEqual(["b", "a"]);
  expect(rig.simulator.changes).toHaveLength(2);
});

test.each([
  ["damage before its last line", (text) => `?${text}`, /operations.jsonl:1: is damaged/],
  ["a newer format", (text) => text.replaceAll('"format":1', '"format":2'), /format 2, from a newer release/],
])("a journal with %s stops the start, and is left as it is", async (_, spoil, message) => {
  const rig = await stoppedAfter("a");
  const spoilt = spoil(readFileSync(rig.file, "utf8"));
  writeFileSync(rig.file, spoilt);
  await expect(rig.start()).rejects.toThrow(message);
  expect(readFileSync(rig.file, "utf8")).toBe(spoilt);
});

test("a journal of format 1 opens, and its key still holds", async () => {
  const rig = await stoppedAfter();
  writeFileSync(rig.file, readFileSync("test/store/journal-format-1.jsonl"));
  const gateway = await rig.start();
  expect(
    (await mutate(gateway, "activateSoftware", { terminal: 2, shelf: 1, slot: 4, reason: "Ticket 7" })).operation,
  ).toMatchObject({
    outcome: "UNKNOWN",
    actor: "anonymous",
    requestedAt: "2026-07-04T17:05:09.000Z",
  });
  expect(rig.simulator.changes).toEqual([]);
});

test("an operation is dropped after its retention, and not before", async () => {
  const rig = await journalRig({ retentionDays: 10 });
  await change(rig, "a");
  rig.clock.advance(9 * DAY_MS);
  await change(rig, "b");
  expect(await keysOf(rig)).toEqual(["b", "a"]);
  rig.clock.advance(2 * DAY_MS);
  await change(rig, "c");
  await rig.gateway.close();
  expect(await keysOf(await rig.start())).toEqual(["c", "b"]);
});

test.each(["state", "long".repeat(30)])(
  "a second gateway cannot have the folder %s until the first has stopped",
  async (name) => {
    const rig = await journalRig({ stateDir: join(scratchFolder(), name) });
    await expect(rig.start()).rejects.toThrow(/in use by another gateway/);
    await change(rig, "a");
    await rig.gateway.close();
    expect(await keysOf(await rig.start())).toEqual(["a"]);
  },
);

test("a gateway that can change nothing makes no folder", async () => {
  const stateDir = join(scratchFolder(), "state");
  expect(await keysOf(await journalRig({ stateDir, device: { writable: false } }))).toEqual([]);
  expect(existsSync(stateDir)).toBe(false);
});

test("a folder that cannot be written refuses changes before anything is sent, serves reads, and recovers", async () => {
  // Permissions would not stop root, so a file stands where the folder's parent belongs.
  const parent = join(scratchFolder(), "parent");
  writeFileSync(parent, "");
  const rig = await journalRig({ stateDir: join(parent, "state") });
  expect(codesOf(await change(rig, "a"))).toEqual(["STORE_UNAVAILABLE"]);
  expect(rig.simulator.transactions).toEqual([]);
  await rig.data(`{ system(name: "elm") { terminals { name } } }`);
  rmSync(parent);
  expect((await change(rig, "a")).operation.outcome).toBe("APPLIED");
});

test.each([
  ["deletes", (file) => rmSync(file)],
  ["moves away", (file) => (renameSync(file, `${file}.1`), writeFileSync(file, ""))],
  ["empties", (file) => writeFileSync(file, "")],
])("a journal that somebody %s refuses changes", async (_, spoil) => {
  const rig = await journalRig();
  await change(rig, "a");
  spoil(rig.file);
  expect(codesOf(await change(rig, "b"))).toEqual(["STORE_UNAVAILABLE"]);
  expect(rig.simulator.transactions).toHaveLength(1);
});

test("nothing is sent on the strength of a pruned journal whose new name is not yet on the disk", async () => {
  const rig = await journalRig();
  await change(rig, "a");
  rig.clock.advance(DAY_MS);
  // Only folders are synced whole. No real disk can be made to fail at just this step.
  const handle = await open(rig.file);
  await handle.close();
  const sync = jest.spyOn(Object.getPrototypeOf(handle), "sync").mockRejectedValue(new Error("EIO"));
  afterTest(() => sync.mockRestore());
  expect([codesOf(await change(rig, "b")), rig.simulator.changes.length]).toEqual([["STORE_UNAVAILABLE"], 1]);
  sync.mockRestore();
  expect((await change(rig, "b")).operation.outcome).toBe("APPLIED");
});

describe("in a process of its own", () => {
  async function served(options = {}) {
    const rig = await stoppedAfter();
    const auth = { anonymous: "admin", tokens: [{ name: "prometheus", token: TOKEN, role: "viewer" }] };
    const devices = rig.settings.devices.map((device) => ({ ...device, timeoutMs: 600_000 }));
    const config = writeConfig({ ...rig.settings, devices, auth, listen: { port: 0 } });
    const serve = async (more = options) => {
      const command = await startCommand(["serve", "--config", config], {}, more);
      return { ...command, ...clientOf(command.url) };
    };
    return { rig, config, serve, first: await serve() };
  }

  test("a change cut off by kill -9 is UNKNOWN after the restart, is logged and counted once, and is not sent again", async () => {
    const { rig, config, serve, first } = await served();
    expect((await runCommand(["serve", "--config", config])).stderr).toContain("in use by another gateway");
    rig.agent.fault = ({ oids }) => (oids[0].includes(".5.1.1.3.6.") ? "loseReply" : undefined);
    const lost = change(first, "a").catch(() => "lost");
    await until(() => rig.simulator.changes.length > 0);
    await first.stop("SIGKILL");
    expect(await lost).toBe("lost");

    const headers = { authorization: `Bearer ${TOKEN}` };
    const counted = async ({ url }) =>
      /outcome="UNKNOWN"} (\d+)/.exec(await (await fetch(new URL("/metrics", url), { headers })).text())[1];
    const logged = ({ logs }) => logs.filter(({ outcome }) => outcome === "UNKNOWN");
    const second = await serve();
    expect((await change(second, "a")).operation.outcome).toBe("UNKNOWN");
    expect(rig.simulator.changes).toHaveLength(1);
    expect(await counted(second)).toBe("1");
    await second.stop();
    expect(logged(second)).toMatchObject([{ level: 40, kind: "clearAgentCache", device: "elm" }]);

    const third = await serve();
    expect([(await change(third, "a")).operation.outcome, await counted(third)]).toEqual(["UNKNOWN", "0"]);
  });

  test("a disk that fills in the middle of a line refuses the change, and loses nothing", async () => {
    const { rig, serve, first } = await served({ maxFileBlocks: 4 });
    const sent = [];
    for (let result; (result = await change(first, `k${sent.length}`)); sent.unshift(`k${sent.length}`)) {
      if (!result.errors) continue;
      expect(codesOf(result)).toEqual(["STORE_UNAVAILABLE"]);
      break;
    }
    expect(sent.length).toBeGreaterThan(0);
    expect(rig.simulator.changes).toHaveLength(sent.length);
    expect(await (await fetch(new URL("/readyz", first.url))).json()).toMatchObject({ reads: true, changes: false });
    await first.stop();
    expect(await keysOf(await serve({}))).toEqual(sent);
  });
});
