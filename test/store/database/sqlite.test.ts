import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { startWritableRig } from "../../changes/mutations.ts";
import { readiness } from "../../cluster/cluster.ts";
import { scratchFolder } from "../../support/clean-up.ts";
import { querySqlite } from "../../support/databases.ts";
import { runCommand, startCommand, writeConfig } from "../../support/process.ts";
import { describeWithTool } from "../../support/reference.ts";
import { clientOf, codesOf, startTestGateway } from "../../support/rig.ts";
import { subscribeBySse } from "../../support/subscriber.ts";
import { until } from "../../support/until.ts";
import { change, keysOf, untilBack } from "./changing.ts";

const TOKEN = "a-token-for-scraping-metrics";
const HISTORY = "{ eventHistory { nodes { cursor } } }";

async function startOn(stateDir = scratchFolder(), settings = {}) {
  const rig = await startWritableRig({ ...settings, stateDir });
  const start = (device = {}) => {
    const devices = rig.settings.devices.map((one) => ({ ...one, ...device }));
    return startTestGateway({ ...rig.settings, devices }, { clock: rig.clock });
  };
  return { ...rig, start, stateDir, file: join(stateDir, "gateway.db") };
}

test("the database is its owner's alone, and outlasts the gateway", async () => {
  const rig = await startOn();
  await change(rig, "a");
  expect(readdirSync(rig.stateDir).filter((name) => statSync(join(rig.stateDir, name)).mode & 0o077)).toEqual([]);
  await rig.gateway.close();
  expect((await change(await rig.start(), "a")).operation.outcome).toBe("APPLIED");
  expect(rig.simulator.changes).toHaveLength(1);
});

test("a second gateway cannot have the folder until the first has stopped", async () => {
  const rig = await startOn();
  await expect(rig.start()).rejects.toThrow(/in use by another gateway/);
  await change(rig, "a");
  await rig.gateway.close();
  expect(await keysOf(await rig.start())).toEqual(["a"]);
});

describe("a gateway that can change nothing", () => {
  const readOnly = { device: { writable: false } };
  const expectInMemory = async (gateway) => {
    expect(await readiness(gateway)).toMatchObject({ status: "ready", database: { engine: "memory" } });
    expect(gateway.logs.filter(({ msg }) => msg.includes("in memory"))).toHaveLength(1);
    expect((await gateway.data(HISTORY)).eventHistory.nodes).toEqual([]);
  };

  test("keeps its database in memory where the folder cannot be made, and says so", async () => {
    const file = join(scratchFolder(), "file");
    writeFileSync(file, "");
    await expectInMemory(await startOn(join(file, "state"), readOnly));
  });

  test("does the same where another gateway has the folder", async () => {
    await expectInMemory(await (await startOn()).start(readOnly.device));
  });

  test("gives the folder up to one that can", async () => {
    const rig = await startOn(undefined, readOnly);
    expect((await readiness(rig)).database.engine).toBe("sqlite");
    let writer;
    const starting = rig.start({ writable: true }).then((started) => (writer = started));
    await Promise.all([starting, until(() => (rig.clock.advance(1000), writer))]);
    await untilBack(writer);
    expect((await change(writer, "a")).operation.outcome).toBe("APPLIED");
    await untilBack(rig);
    await expectInMemory(rig);
  });

  test("reads nothing of the new owner's between giving the folder up and its next heartbeat", async () => {
    const rig = await startOn(undefined, readOnly);
    const { engine } = rig.gateway.services.store.database;
    const starting = rig.start({ writable: true });
    // The check that comes before a write.
    await until(() => engine.check().catch(() => true));
    await change(await starting, "a");
    expect(codesOf(await rig.query(HISTORY))).toEqual(["STORE_UNAVAILABLE"]);
    await untilBack(rig);
    await expectInMemory(rig);
  });
});

test("a folder that cannot be written refuses changes and history, serves reads, and recovers", async () => {
  // Permissions would not stop root, so a file stands where the folder's parent belongs.
  const parent = join(scratchFolder(), "parent");
  writeFileSync(parent, "");
  const rig = await startOn(join(parent, "state"));
  expect([codesOf(await change(rig, "a")), codesOf(await rig.query(HISTORY))].flat()).toEqual(
    Array(2).fill("STORE_UNAVAILABLE"),
  );
  expect(rig.simulator.transactions).toEqual([]);
  await rig.data(`{ system(name: "elm") { terminals { name } } }`);
  rmSync(parent);
  await untilBack(rig);
  expect((await change(rig, "a")).operation.outcome).toBe("APPLIED");
});

test.each([
  ["deletes", (file) => rmSync(file)],
  ["moves away", (file) => (renameSync(file, `${file}.1`), writeFileSync(file, ""))],
  ["empties", (file) => writeFileSync(file, "")],
])("a database that somebody %s refuses changes", async (_, spoil) => {
  const rig = await startOn();
  await change(rig, "a");
  spoil(rig.file);
  expect(codesOf(await change(rig, "b"))).toEqual(["STORE_UNAVAILABLE"]);
  expect(rig.simulator.transactions).toHaveLength(1);
});

test("a file that is no database refuses changes, and is left as it is", async () => {
  const [stateDir, text] = [scratchFolder(), "Not a database. ".repeat(500)];
  writeFileSync(join(stateDir, "gateway.db"), text);
  const rig = await startOn(stateDir);
  expect((await change(rig, "a")).errors[0].message).toContain("it is damaged");
  expect(readFileSync(rig.file, "utf8")).toBe(text);
});

describe("in a process of its own", () => {
  async function served({ stateDir = undefined, device = {} } = {}) {
    const rig = await startOn(stateDir);
    await rig.gateway.close();
    const auth = { anonymous: "admin", tokens: [{ name: "prometheus", token: TOKEN, role: "viewer" }] };
    const devices = rig.settings.devices.map((one) => ({ ...one, timeoutMs: 600_000, ...device }));
    const config = writeConfig({ ...rig.settings, devices, auth, listen: { port: 0 } });
    const serve = async () => {
      const command = await startCommand(["serve", "--config", config]);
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

  test("after kill -9 a subscriber resumes from its cursor, and gets the alarm that was raised meanwhile", async () => {
    const { rig, serve, first } = await served({ device: { pollSeconds: 1 } });
    const query = `subscription ($after: String) {
      events(after: $after, kinds: [ALARM_RAISED]) { cursor ... on AlarmRaised { alarm { userText } } } }`;
    const raise = (userText) => rig.system.raiseAlarm({ location: { terminal: 3 }, userText });
    const subscriber = await subscribeBySse(first.url, query);
    raise("Before");
    const [{ cursor }] = await subscriber.got(1);
    await first.stop("SIGKILL");
    raise("Meanwhile");
    const resumed = await subscribeBySse((await serve()).url, query, { variables: { after: cursor } });
    expect(await resumed.got(1)).toMatchObject([{ alarm: { userText: "Meanwhile" } }]);
  });

  test("a second gateway does not start on a long path, whatever its temporary folder", async () => {
    const { config } = await served({ stateDir: join(scratchFolder(), "long".repeat(30)) });
    const second = await runCommand(["serve", "--config", config], { TMPDIR: scratchFolder() });
    expect(second).toMatchObject({ code: 1, stderr: expect.stringContaining("in use by another gateway") });
  });

  test("backup copies a running gateway's database, and a gateway on the copy knows its keys", async () => {
    const { rig, config, first } = await served();
    await change(first, "a");
    const output = join(scratchFolder(), "gateway.db");
    const backup = (...flags) => runCommand(["backup", "--config", config, ...flags]);
    expect(await backup("--output", output)).toEqual({ code: 0, stdout: `${output}\n`, stderr: "" });
    await change(first, "b");
    expect((await backup("--output", output)).stderr).toContain("exists already");
    expect((await backup("--output", rig.file, "--force")).stderr).toContain("is the database itself");
    expect([readdirSync(join(output, "..")), statSync(output).mode & 0o077]).toEqual([["gateway.db"], 0]);

    const restored = await startTestGateway({ ...rig.settings, stateDir: join(output, "..") }, { clock: rig.clock });
    expect(await keysOf(restored)).toEqual(["a"]);
    expect(querySqlite(join(output, ".."), "pragma integrity_check")).toEqual([{ integrity_check: "ok" }]);
  });

  describeWithTool("prlimit", "util-linux")("a disk that fills", () => {
    test("refuses the change and loses nothing, and changes resume when there is room", async () => {
      const { rig, first } = await served();
      const limit = (bytes) => execFileSync("prlimit", [`--pid=${first.child.pid}`, `--fsize=${bytes}:`]);
      await change(first, "a");
      limit(1);
      expect(codesOf(await change(first, "b"))).toEqual(["STORE_UNAVAILABLE"]);
      expect(rig.simulator.changes).toHaveLength(1);
      expect(await readiness(first, "?changes")).toMatchObject({
        code: 503,
        reads: true,
        database: { available: false },
      });
      limit("unlimited");
      await until(async () => (await readiness(first, "?changes")).code === 200);
      await change(first, "b");
      expect([await keysOf(first), rig.simulator.changes.length]).toEqual([["b", "a"], 2]);
    });
  });
});

test.each([
  [{ database: { url: "postgres://127.0.0.1/umc" } }, "pg_dump"],
  [{ redis: { url: "redis://127.0.0.1" } }, "in Redis"],
  [{}, "does not exist"],
])("backup with %j says why there is nothing to copy", async (settings, message) => {
  const config = writeConfig({ ...settings, devices: [{ name: "elm", host: "127.0.0.1", community: "public" }] });
  const { code, stderr } = await runCommand(["backup", "--config", config, "--output", join(scratchFolder(), "copy")]);
  expect([code, stderr]).toEqual([1, expect.stringContaining(message)]);
});

test("a gateway that can change nothing shows the operations of another, and frees none of its keys", async () => {
  const rig = await startOn(undefined, { retentionDays: 365 });
  await change(rig, "a");
  const devices = rig.settings.devices.map((device) => ({ ...device, writable: false }));
  const startReader = () => startTestGateway({ ...rig.settings, devices, retentionDays: 1 }, rig);
  const beside = await startReader();
  expect(await keysOf(beside)).toEqual(["a"]);
  for (const { gateway } of [beside, rig]) await gateway.close();

  rig.clock.advance(100 * 86_400_000);
  const alone = await startReader();
  await until(() => (rig.clock.advance(10_000), alone.gateway.services.store.sweptAt > 0));
  expect(await keysOf(alone)).toEqual(["a"]);
});
