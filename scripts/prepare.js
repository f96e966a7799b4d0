// npm runs this before it packs, and when it installs from a git URL, which has no dist/.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";

const { INIT_CWD, npm_command, npm_config_global, npm_config_global_prefix, npm_package_name } = process.env;

// For a git URL, npm clones, runs `npm install` in the clone, and then runs this script again to pack it.
const inClone = process.env._PACOTE_NO_PREPARE_ !== undefined;
const installingHere = ["ci", "install"].includes(npm_command) && INIT_CWD === process.cwd();

if (installingHere && inClone && npm_config_global) {
  undoLinkToClone();
} else if (!installingHere || npm_config_global) {
  // A plain install in a checkout is left alone: `npm start` and `npm test` build for themselves.
  if (!existsSync("node_modules/typescript")) await import("./ensure-installed.js");
  await import("./build.js");
}

/**
 * The install in the clone inherits -g. So it fetches nothing, and replaces the package's new folder with a link to
 * the clone, which is about to be deleted. Dependencies being unpacked there would be lost, which is why ours are bundled.
 */
function undoLinkToClone() {
  const lib = process.platform === "win32" ? "" : "lib";
  const folder = join(npm_config_global_prefix, lib, "node_modules", npm_package_name);
  if (!lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  if (realpathSync(folder) !== realpathSync(".")) return;
  unlinkSync(folder);
  mkdirSync(folder);
}
