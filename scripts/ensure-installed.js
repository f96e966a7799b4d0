// Lets `npm start` and `npm test` work alone on a fresh clone, and after a pull that changed the lock file.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const stamp = "node_modules/.installed-from";
const lock = createHash("sha256").update(readFileSync("package-lock.json")).digest("hex");

if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== lock) {
  console.log("Installing dependencies…");
  // Under `npm install -g` or `npm pack --dry-run`, npm hands its flags down through the environment.
  const here = "--no-global --location=project --prefix=. --no-dry-run";
  execSync(`npm ci ${here} --include=dev --ignore-scripts --no-audit --no-fund`, { stdio: "inherit" });
  writeFileSync(stamp, lock);
}
