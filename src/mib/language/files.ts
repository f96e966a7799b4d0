import { readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { messageOf, SetupError } from "../../errors.ts";
import { readTextFile } from "../../text-file.ts";
import { Flaw, Flaws } from "./flaw.ts";
import { parseModules, type ModuleText } from "./parse-modules.ts";

const MOST_MEBIBYTES = 16;

interface Read {
  modules: ModuleText[];
  flaws: Flaws;
}

/** Reads files and folders of MIBs. A file is parsed once, however many paths lead to it. */
export class MibFiles {
  private readonly byPath = new Map<string, Read>();
  private readonly byFile = new Map<string, Read>();

  /** Each caller's `flaws` get the mistakes of these files. */
  modulesAt(path: string, flaws: Flaws): ModuleText[] {
    return once(this.byPath, path, flaws, (found) => this.modulesBelow(path, found, new Set()));
  }

  private modulesBelow(path: string, flaws: Flaws, seen: Set<string>): ModuleText[] {
    const { real, size, entries } = inspect(path);
    if (!entries) return this.modulesOfFile(path, real, size, flaws);
    if (seen.has(real)) return [];
    seen.add(real);
    const modules = entries.flatMap((entry) => this.modulesOfEntry(join(path, entry), flaws, seen));
    if (modules.length === 0) throw new SetupError(`${path}: has no MIB files`);
    return modules;
  }

  /** A vendor's folder also holds release notes and archives. */
  private modulesOfEntry(file: string, flaws: Flaws, seen: Set<string>): ModuleText[] {
    try {
      return this.modulesBelow(file, flaws, seen);
    } catch (error) {
      if (!(error instanceof SetupError)) throw error;
      flaws.add(new Flaw({ file, line: 1 }, `Skipped: it${error.message.slice(file.length + 1)}`));
      return [];
    }
  }

  private modulesOfFile(path: string, real: string, size: number, flaws: Flaws): ModuleText[] {
    if (size > MOST_MEBIBYTES * 2 ** 20)
      throw new SetupError(`${path}: is over ${MOST_MEBIBYTES} MiB, too large to be a MIB`);
    const modules = once(this.byFile, real, flaws, (found) => parseModules(plainTextOf(path), path, found));
    if (modules.length === 0) throw new SetupError(`${path}: is not a MIB: no line says "NAME DEFINITIONS ::= BEGIN"`);
    return modules;
  }
}

function once(known: Map<string, Read>, key: string, flaws: Flaws, work: (found: Flaws) => ModuleText[]): ModuleText[] {
  const found = new Flaws();
  const read = known.get(key) ?? { modules: work(found), flaws: found };
  known.set(key, read);
  flaws.addAll(read.flaws);
  return read.modules;
}

/** A web page would load in part, with its strings garbled. */
function plainTextOf(path: string): string {
  const text = readTextFile(path, "accept");
  if (/^\s*</.test(text) && /&(quot|#34|#x22);/.test(text)) {
    throw new SetupError(`${path}: is a web page. Save the MIB's own text`);
  }
  return text;
}

function inspect(path: string): { real: string; size: number; entries?: string[] } {
  try {
    const stats = statSync(path);
    // Reading a pipe or a device might never end.
    if (!stats.isFile() && !stats.isDirectory()) throw new Error("it is neither a file nor a folder");
    const entries = stats.isDirectory() ? readdirSync(path).filter((name) => !name.startsWith(".")) : undefined;
    return { real: realpathSync(path), size: stats.size, entries: entries?.sort() };
  } catch (error) {
    const absent = (error as NodeJS.ErrnoException).code === "ENOENT";
    throw new SetupError(`${path}: cannot be read: ${absent ? "there is no such file or folder" : messageOf(error)}`);
  }
}
