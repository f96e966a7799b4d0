// A file that appears whole or not at all, and takes no other's place unless told to.
import { randomUUID } from "node:crypto";
import { accessSync, constants, linkSync, lstatSync, renameSync, rmSync } from "node:fs";
import { open } from "node:fs/promises";
import { dirname, join } from "node:path";
import { messageOf, SetupError } from "../errors.ts";

function explained(path: string, error: unknown): SetupError {
  return error instanceof SetupError ? error : new SetupError(`${path}: cannot be written (${messageOf(error)})`);
}

/** Worth asking before the long work whose result is to go there. */
export function checkNewFile(path: string, replace: boolean): void {
  try {
    const existing = lstatSync(path, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) throw new SetupError(`${path}: is not a plain file. Name one with --output`);
    if (existing && !replace)
      throw new SetupError(`${path}: exists already. Name another with --output, or add --force`);
    accessSync(dirname(path), constants.W_OK);
  } catch (error) {
    throw explained(path, error);
  }
}

/** `fill` is given an empty file that only its owner can read. */
export async function writeNewFile(
  path: string,
  replace: boolean,
  fill: (draft: string) => Promise<void>,
): Promise<void> {
  const draft = join(dirname(path), `.draft-${randomUUID()}`);
  try {
    const handle = await open(draft, "wx", 0o600);
    await fill(draft)
      .then(() => handle.sync())
      .finally(() => handle.close());
    if (linked(draft, path)) return;
    checkNewFile(path, replace);
    renameSync(draft, path);
  } catch (error) {
    throw explained(path, error);
  } finally {
    rmSync(draft, { force: true });
  }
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
