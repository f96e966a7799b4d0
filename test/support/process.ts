import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { stringify } from "yaml";
import { afterTest, scratchFolder } from "./clean-up.ts";
import { until } from "./until.ts";

/** The built command. `npm test` builds it first. */
export const MAIN = join(process.cwd(), "dist/cli/main.js");

export function runCommand(args, env = {}) {
  return new Promise((resolve) =>
    execFile(
      process.execPath,
      [MAIN, ...args],
      { env: { ...process.env, ...env }, maxBuffer: 2 ** 26 },
      (error, stdout, stderr) => resolve({ code: error?.code ?? 0, stdout, stderr }),
    ),
  );
}

/** Starts a command that serves, and waits until it says where. */
export async function startCommand(args, env = {}) {
  const child = spawn(process.execPath, [MAIN, ...args], { env: { ...process.env, ...env } });
  const exited = once(child, "close");
  const logs = [];
  let stderr = "";
  createInterface({ input: child.stdout }).on("line", (line) => logs.push(JSON.parse(line)));
  child.stderr.on("data", (chunk) => (stderr += chunk));
  const stop = async (signal = "SIGTERM") => (child.kill(signal), (await exited)[0]);
  afterTest(() => stop("SIGKILL"));
  const ready = await until(() => {
    if (child.exitCode !== null) throw new Error(`umc-gateway ${args[0]} ended: ${stderr}`);
    return logs.find(({ msg }) => /listening/i.test(msg));
  });
  return { ...ready, child, logs, stop };
}

export function writeConfig(settings, folder = scratchFolder()) {
  const file = join(folder, "gateway.yml");
  writeFileSync(file, typeof settings === "string" || Buffer.isBuffer(settings) ? settings : stringify(settings));
  return file;
}
