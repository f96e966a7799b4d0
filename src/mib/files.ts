import { readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { messageOf, SetupError } from "../errors.ts";
import { readTextFile } from "../text-file.ts";
import { Flaw, type Flaws } from "./flaw.ts";
import { parseModules, type ModuleText } from "./parse-modules.ts";

const MOST_MEBIBYTES = 16;

/** Reads files and folders of MIBs. A file is parsed once, however many paths lead to it. */
export class MibFiles {
  private readonly parsed = new Map<string, ModuleText[]>();

  constructor(private readonly flaws: Flaws) {}

  modulesAt(path: string, seen = new Set<string>()): ModuleText[] {
    const { real, size, entries } = inspect(path);
    if (!entries) return this.modulesOfFile(path, real, size);
    if (seen.has(real)) return [];
    seen.add(real);
    const modules = entries.flatMap((entry) => this.modulesOfEntry(join(path, entry), seen));
    if (modules.length === 0) throw new SetupError(`${path}: has no MIB files`);
    return modules;
  }

  /** A vendor's folder also holds release notes and archives. */
  private modulesOfEntry(file: string, seen: Set<string>): ModuleText[] {
    try {
      return this.modulesAt(file, seen);
    } catch (error) {
      if (!(error instanceof SetupError)) throw error;
      this.flaws.add(new Flaw({ file, line: 1 }, `Skipped: it${error.message.slice(file.length + 1)}`));
      return [];
    }
  }

  private modulesOfFile(path: string, real: string, size: number): ModuleText[] {
    if (size > MOST_MEBIBYTES * 2 ** 20)
      throw new SetupError(`${path}: is over ${MOST_MEBIBYTES} MiB, too large to be a MIB`);
    const modules = this.parsed.get(real) ?? parseModules(plainTextOf(path), path, this.flaws);
    this.parsed.set(real, modules);
    if (modules.length === 0) throw new SetupError(`${path}: is not a MIB: no line says "NAME DEFINITIONS ::= BEGIN"`);
    return modules;
  }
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
