import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";

const folder = process.env.UMC_REFERENCE_DIR;

/** `describe`, for tests that need something from outside. Without it they are skipped, which under CI is a failure. */
export function describeIf(missing: string | false) {
  return (name, body) => {
    if (!missing) return describe(name, body);
    if (process.env.CI) return test(name, () => Promise.reject(new Error(missing)));
    process.stderr.write(`Skipped "${name}": ${missing}\n`);
    test.skip(name, () => {});
  };
}

const noReference = !folder && "set UMC_REFERENCE_DIR to the folder with the vendors' MIBs and the wire vectors";

export function pathOf(command: string) {
  return process.env.PATH.split(delimiter)
    .map((folder) => join(folder, command))
    .find((path) => existsSync(path));
}

const noTool = (command, debianPackage) =>
  !pathOf(command) && `${command} is not installed (on Debian: apt-get install ${debianPackage})`;

export const describeWithReference = describeIf(noReference);

export function describeWithTool(command: string, debianPackage: string, { reference = false } = {}) {
  return describeIf((reference && noReference) || noTool(command, debianPackage));
}

export function referencePath(name: string) {
  return join(folder ?? "", name);
}

export function wireVectors() {
  return JSON.parse(readFileSync(referencePath("wire-vectors.json"), "utf8"));
}
