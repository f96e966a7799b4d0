import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync } from "node:fs";
import { relative } from "node:path";
import { promisify } from "node:util";
import { afterTest, scratchFolder } from "../support/clean-up.ts";
import { clientOf } from "../support/rig.ts";
import { until } from "../support/until.ts";

export const INSTALL_MS = 900_000;

const ADDED_FOR_TESTS = /^NODE_ENV$|^npm_(?!config_)|^npm_config_(loglevel|.*prefix)$/;

/** As in a user's shell: without what `npm run` and the tests have added, but with the machine's own settings. */
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !ADDED_FOR_TESTS.test(name)));

export const run = (cwd, command, ...args) => promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 });

/** The working tree, with nothing installed or built. */
export function freshCopy(keeps = (path) => !/^(\.git|node_modules|dist|state|coverage)$/.test(path)) {
  const folder = scratchFolder();
  cpSync(".", folder, { recursive: true, filter: (path) => path === "." || keeps(relative(".", path)) });
  return folder;
}

/** Starts a server, and waits until its output says that it is ready. */
export async function startServer([command, ...args], ready, cwd = scratchFolder(), variables = {}) {
  const child = spawn(command, args, { cwd, env: { ...env, ...variables } });
  const exited = once(child, "close");
  const stop = async (signal) => (child.kill(signal), (await exited)[0]);
  afterTest(() => stop("SIGKILL"));
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  const match = await until(() => {
    if (child.exitCode !== null) throw new Error(`${command} ended: ${output}`);
    return ready.exec(output);
  });
  return { match, stop, output: () => output };
}

/** The demo draws on every kind of file that is shipped: the examples, a layout, the built-in MIBs and the console. */
export async function expectDemoRuns(command, cwd = undefined) {
  const demo = await startServer([...command, "demo", "--port", "0"], /"url":"(.*?)"/, cwd);
  const { url, data } = clientOf(demo.match[1]);
  const page = await (await fetch(url, { headers: { accept: "text/html" } })).text();
  expect(page.includes("query Overview")).toBe(true);
  const { system, device } = await data(`{
    system(name: "elm") { plugin(terminal: 2, shelf: 1, slot: 4) { pmBins(type: LINE_15_MIN, last: 1) { erroredSeconds } } }
    device(name: "switch-1") { ifMib { ifTable { nodes { ifDescr } } } }
  }`);
  expect(system.plugin.pmBins[0]).toEqual({ erroredSeconds: expect.any(Number) });
  expect(device.ifMib.ifTable.nodes).toHaveLength(8);
  // Reads go on without SQLite's binary, so they do not show that it was shipped.
  const { database } = await (await fetch(new URL("/readyz", url))).json();
  expect(database).toEqual({ engine: "sqlite", available: true });
  const address = /"consoleUrl":"(.*?)"/.exec(demo.output())[1];
  const script = /<script.* src="(.*?)"/.exec(await (await fetch(address)).text())[1];
  expect((await (await fetch(new URL(script, address))).text()).includes("Worst lines")).toBe(true);
  expect(await demo.stop("SIGTERM")).toBe(0);
}
