// A file that appears whole or not at all, and takes no other's place unless told to.
import { randomUUID } from "node:crypto";
import { accessSync, constants, linkSync, lstatSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { messageOf, SetupError } from "../../errors.ts";

function explained(path: string, work: () => void): void {
  try {
    work();
  } catch (error) {
    throw error instanceof SetupError ? error : new SetupError(`${path}: cannot be written (${messageOf(error)})`);
  }
}

/** Worth asking before the long work whose result is to go there. */
export function checkNewFile(path: string, replace: boolean): void {
  explained(path, () => {
    const existing = lstatSync(path, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) throw new SetupError(`${path}: is not a plain file. Name one with --output`);
    if (existing && !replace)
      throw new SetupError(`${path}: exists already. Name another with --output, or add --force`);
    accessSync(dirname(path), constants.W_OK);
  });
}

export function writeNewFile(path: string, text: string, replace: boolean): void {
  const draft = join(dirname(path), `.capture-${randomUUID()}`);
  explained(path, () => {
    try {
      writeFileSync(draft, text, { flag: "wx", mode: 0o600, flush: true });
      if (linked(draft, path)) return;
      checkNewFile(path, replace);
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}

/** Unlike a rename, a link never replaces a file. Some file systems have no links. */
function linked(draft: string, path: string): boolean {
  try {
    linkSync(draft, path);
    return true;
  } catch {
    return false;
  }
}
