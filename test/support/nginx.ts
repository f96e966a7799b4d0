import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterTest, scratchFolder } from "./clean-up.ts";
import { freePort } from "./redis.ts";
import { describeWithTool, pathOf } from "./reference.ts";
import { until } from "./until.ts";

export const describeWithNginx = describeWithTool("nginx", "nginx");

/** A real nginx of this test's own, with these lines in its one `server`. Gives the address of its /graphql. */
export async function startNginx(lines) {
  const folder = scratchFolder();
  const port = await freePort();
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((kind) => `${kind}_temp_path ${kind};`);
  writeFileSync(
    join(folder, "nginx.conf"),
    `daemon off; master_process off; pid nginx.pid; error_log stderr; events {}
    http { access_log off; gzip on; ${temporary.join(" ")} server { listen 127.0.0.1:${port}; ${lines} } }`,
  );
  const child = spawn(pathOf("nginx"), ["-p", folder, "-c", "nginx.conf", "-e", "stderr"]);
  const exited = once(child, "close");
  afterTest(() => (child.kill("SIGKILL"), exited));
  let output = "";
  child.stderr.on("data", (chunk) => (output += chunk));
  // It writes the file once it listens.
  await until(() => existsSync(join(folder, "nginx.pid")) || child.exitCode !== null);
  if (child.exitCode === null) return `http://127.0.0.1:${port}/graphql`;
  await exited;
  if (output.includes("already in use")) return startNginx(lines);
  throw new Error(`nginx ended: ${output}`);
}
