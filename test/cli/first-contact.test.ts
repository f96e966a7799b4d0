import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { systemClock } from "../../src/clock.ts";
import { startPatient } from "../doctor/patient.ts";
import { scratchFolder } from "../support/clean-up.ts";
import { runCommand, startCommand, writeConfig } from "../support/process.ts";
import { startTestGateway } from "../support/rig.ts";

async function startSystem() {
  const { elm } = await startPatient({ clock: systemClock, terminals: 1, shelves: 1, device: { timeoutMs: 20_000 } });
  return { elm, config: writeConfig({ devices: [elm, { ...elm, name: "oak", timeZone: "Asia/Tokyo" }] }) };
}

test("doctor exits 1 on a problem, and --json with --device is one document about that device", async () => {
  const { config } = await startSystem();
  const both = await runCommand(["doctor", "--config", config]);
  expect(both.code).toBe(1);
  expect(both.stdout).toMatch(/PROBLEM +clock .*\n +-> An offset of UTC\+00:00 would fit/);
  const one = await runCommand(["doctor", "--config", config, "--device", "elm", "--json"]);
  expect(one).toMatchObject({ code: 0, stderr: expect.stringContaining("elm: contact") });
  expect(JSON.parse(one.stdout)).toMatchObject({ format: 1, ok: true, devices: [{ name: "elm" }] });
  expect(await runCommand(["doctor", "--config", config, "--device", "ash"])).toEqual({
    code: 1,
    stdout: "",
    stderr: 'No device is named "ash". The file has elm, oak\n',
  });
});

test("capture saves a file that simulate --replay serves, and does not replace it", async () => {
  const { elm, config } = await startSystem();
  const folder = scratchFolder();
  const file = join(folder, "elm.capture");
  const capture = ["capture", "--config", config, "--device", "elm", "--output", file];
  expect(await runCommand(capture)).toMatchObject({ code: 0, stdout: `${file}\n` });
  const saved = readFileSync(file, "utf8");
  expect(await runCommand(capture)).toMatchObject({ code: 1, stderr: expect.stringMatching(/^[^\n]*--force\n$/) });
  expect([readdirSync(folder), readFileSync(file, "utf8")]).toEqual([["elm.capture"], saved]);

  const { port } = await startCommand(["simulate", "--replay", file, "--port", "0"]);
  const gateway = await startTestGateway({ devices: [{ ...elm, port, community: "public" }] });
  const { system } = await gateway.data('{ system(name: "elm") { terminals { name } } }');
  expect(system.terminals).toEqual([{ name: "Central Office" }]);
  expect(await runCommand(["simulate", "--replay", config])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("gateway.yml:1: is not a capture"),
  });
});
