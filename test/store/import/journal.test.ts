import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { mutate, startWritableRig } from "../../changes/mutations.ts";
import { readiness } from "../../cluster/cluster.ts";
import { afterTest, scratchFolder } from "../../support/clean-up.ts";
import { describeOnBothEngines } from "../../support/databases.ts";
import { MAIN, startCommand, writeConfig } from "../../support/process.ts";
import { clientOf, startTestGateway } from "../../support/rig.ts";
import { until } from "../../support/until.ts";
import { change, keysOf } from "../database/changing.ts";
import { expectSameOperations, folderWithJournal, released, startUpgraded, trailOf } from "./released.ts";

const { trail, lines } = released.journal;

describeOnBothEngines("a released journal", (startEngine) => {
  const upgrade = async (stateDir) => startUpgraded({ ...(await startEngine()).settings, stateDir });

  test("keeps its keys, ids and cursors, and is left as it is", async () => {
    const { stateDir, file } = folderWithJournal();
    const before = readFileSync(file);
    const rig = await upgrade(stateDir);
    expect([await trailOf(rig), await trailOf(rig, trail[0].cursor)]).toEqual([trail, trail.slice(1)]);
    await expectSameOperations(rig, trail);
    await change(rig, "d");
    const { auditTrail } = await rig.data("{ auditTrail(first: 2) { nodes { summary location { label } } } }");
    expect(auditTrail.nodes.map(({ summary }) => summary)).toEqual(["Clear the agent's cache", null]);
    await rig.gateway.close();
    expect(await keysOf(await startTestGateway(rig.settings, { clock: rig.clock }))).toEqual(["d", "c", "b", "a"]);
    expect(readFileSync(file)).toEqual(before);
  });

  test("gives up the keys that the release has added since the import", async () => {
    const { stateDir, file } = folderWithJournal(() => `${lines[0]}\n${lines[1]}\n`);
    const rig = await upgrade(stateDir);
    await change(rig, "d");
    await rig.gateway.close();
    appendFileSync(file, lines.slice(2).join("\n"));
    expect(await keysOf(await startTestGateway(rig.settings, { clock: rig.clock }))).toEqual(["c", "b", "d", "a"]);
  });

  test("is not imported while the release is still running on it", async () => {
    const { stateDir } = folderWithJournal();
    const lock = createServer((socket) => socket.destroy()).listen(join(stateDir, "lock-0a1b2c3d.sock"));
    afterTest(() => lock.close());
    await once(lock, "listening");
    await expect(upgrade(stateDir)).rejects.toThrow("in use by another gateway");
  });
});

test.each([
  ["a torn last line", (text) => `${text}{"format":1,"id":"abc","posi`],
  ["a last line of zeros", (text) => text + "\0".repeat(300)],
  ["a last line without its end", (text) => text.trimEnd()],
])("a journal with %s is imported whole", async (_, tear) => {
  expect(await trailOf(await startUpgraded({ stateDir: folderWithJournal(tear).stateDir }))).toEqual(trail);
});

test.each([
  ["damage before its last line", (text) => `?${text}`, /operations.jsonl:1: is damaged/],
  ["a newer format", (text) => text.replaceAll('"format":1', '"format":2'), /format 2, from a newer release/],
])("a journal with %s stops the start", async (_, spoil, message) => {
  await expect(startUpgraded({ stateDir: folderWithJournal(spoil).stateDir })).rejects.toThrow(message);
});

test("an operation that was running in the journal is UNKNOWN, and is not sent again", async () => {
  const stateDir = scratchFolder();
  writeFileSync(join(stateDir, "operations.jsonl"), readFileSync("test/store/import/journal-format-1.jsonl"));
  const rig = await startWritableRig({ stateDir });
  const { operation } = await mutate(rig, "activateSoftware", { terminal: 2, shelf: 1, slot: 4, reason: "Ticket 7" });
  expect(operation).toMatchObject({ outcome: "UNKNOWN", actor: "anonymous", requestedAt: "2026-07-04T17:05:09.000Z" });
  expect(rig.simulator.changes).toEqual([]);
});

describeOnBothEngines("an import that is killed", (startEngine) => {
  test("is made whole by the next start", async () => {
    const COUNT = 8000;
    const model = { ...JSON.parse(lines[1]), requestedAt: Date.now() };
    const journal = Array.from({ length: COUNT }, (_, n) => JSON.stringify({ ...model, id: `${n}`, position: n + 1 }));
    const { settings, query } = await startEngine();
    writeFileSync(join(settings.stateDir, "operations.jsonl"), journal.join("\n"));
    const devices = [{ name: "elm", host: "127.0.0.1", port: 9, community: "public", pollSeconds: 0, writable: true }];
    const config = writeConfig({ ...settings, devices, listen: { port: 0 }, auth: { anonymous: "admin" } });

    const doomed = spawn(process.execPath, [MAIN, "serve", "--config", config]);
    afterTest(() => doomed.kill("SIGKILL"));
    let output = "";
    // This line comes within the import's transaction.
    doomed.stdout.on("data", (chunk) => (output += chunk).includes("records to import") && doomed.kill("SIGKILL"));
    await once(doomed, "close");
    expect(output).not.toContain("Listening");

    const { url } = await startCommand(["serve", "--config", config]);
    await until(async () => (await readiness({ url }, "?changes")).code === 200);
    expect(Number((await query("select count(*) as count from operations"))[0].count)).toBe(COUNT);
    expect((await trailOf(clientOf(url))).length).toBe(100);
  });
});
