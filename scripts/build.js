import { execFileSync } from "node:child_process";
import { chmodSync, rmSync } from "node:fs";
import { build } from "vite";

rmSync("dist", { recursive: true, force: true });
// `npm run typecheck` checks the types. Leaving that out here, and the libraries' types with it, keeps `npm start` quick.
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "--noCheck", "--noResolve"], { stdio: "inherit" });
chmodSync("dist/cli/main.js", 0o755);
await build({ configFile: "src/console/vite.config.js", logLevel: "warn" });
