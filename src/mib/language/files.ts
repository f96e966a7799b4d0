import { readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { messageOf, SetupError } from "../../errors.ts";
import { MibFile } from "./file.ts";
import { Flaw, Flaws } from "./flaw.ts";

const MOST_MEBIBYTES = 16;

/** Whether a folder's files are all parsed, or only looked through for the names of their modules. */
export type Reading = "whole" | "names";

/** Finds the MIBs in files and folders. However many paths lead to a file, it is one `MibFile`. */
export class MibFiles {
  private readonly byPath = new Map<string, { files: MibFile[]; skipped: Flaws }>();
  private readonly byRealPath = new Map<string, MibFile>();

  /** Each caller's `flaws` are told of the files that were skipped. */
  filesAt(path: string, reading: Reading, flaws: Flaws): MibFile[] {
    const key = `${reading} ${path}`;
    const skipped = new Flaws();
    const found = this.byPath.get(key) ?? { files: this.filesBelow(path, reading, skipped, new Set()), skipped };
    this.byPath.set(key, found);
    flaws.addAll(found.skipped);
    return found.files;
  }

  private filesBelow(path: string, reading: Reading, flaws: Flaws, folders: Set<string>): MibFile[] {
    const { real, size, entries } = inspect(path);
    if (!entries) return this.fileAt(path, real, size, folders.size === 0 ? "whole" : reading);
    if (folders.has(real)) return [];
    folders.add(real);
    const files = entries
      .map((entry) => join(path, entry))
      .flatMap((entry) => unlessSkipped(entry, flaws, () => this.filesBelow(entry, reading, flaws, folders)));
    if (files.length === 0) throw new SetupError(`${path}: has no MIB files`);
    return files;
  }

  private fileAt(path: string, real: string, size: number, reading: Reading): MibFile[] {
    if (size > MOST_MEBIBYTES * 2 ** 20)
      throw new SetupError(`${path}: is over ${MOST_MEBIBYTES} MiB, too large to be a MIB`);
    const file = this.byRealPath.get(real) ?? new MibFile(path);
    const found = reading === "whole" ? file.modules : file.names;
    this.byRealPath.set(real, file);
    return found.length > 0 ? [file] : [];
  }
}

/** A vendor's folder also holds release notes and archives. */
export function unlessSkipped<T>(file: string, flaws: Flaws, read: () => T[]): T[] {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    flaws.add(new Flaw({ file, line: 1 }, `Skipped: it${error.message.slice(file.length + 1)}`));
    return [];
  }
}

function inspect(path: string): { real: string; size: number; entries?: string[] } {
  try {
    const stats = statSync(path);
    // Reading a pipe or a device might never end.
    if (!stats.isFile() && !stats.isDirectory()) throw new Error("it is neither a file nor a folder");
    const entries = stats.isDirectory() ? readdirSync(path).filter((name) => !name.startsWith(".")) : undefined;
    return { real: realpathSync.native(path), size: stats.size, entries: entries?.sort() };
  } catch (error) {
    const absent = (error as NodeJS.ErrnoException).code === "ENOENT";
    throw new SetupError(`${path}: cannot be read: ${absent ? "there is no such file or folder" : messageOf(error)}`);
  }
}
