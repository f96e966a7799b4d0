import type { MibFile } from "./file.ts";
import { unlessSkipped } from "./files.ts";
import type { Flaws } from "./flaw.ts";
import { bestNamed, looseKey } from "./module-name.ts";
import type { ModuleText } from "./parse-modules.ts";

/** The modules of one list of files, in the list's order. `flaws` get the mistakes of each file that is used. */
export class FileList {
  private readonly byModule = new Map<string, MibFile[]>();
  private readonly opened = new Map<MibFile, ModuleText[]>();
  private readonly definers = new Map<string, ModuleText[]>();

  constructor(
    readonly files: readonly MibFile[],
    private readonly flaws: Flaws,
  ) {
    for (const file of files) {
      for (const key of new Set(file.names.map(looseKey))) this.byModule.set(key, [...this.filesOf(key), file]);
    }
  }

  get moduleNames(): string[] {
    return this.files.flatMap(({ names }) => names);
  }

  all(): ModuleText[] {
    return this.files.flatMap((file) => this.open(file));
  }

  /** Those of these modules, in the list's order. */
  inOrder(modules: readonly ModuleText[]): ModuleText[] {
    const wanted = new Set(modules);
    return this.files.flatMap((file) => this.opened.get(file)?.filter((module) => wanted.has(module)) ?? []);
  }

  /** The copies of a module. */
  named(name: string): ModuleText[] {
    const modules = this.filesOf(looseKey(name)).flatMap((file) => this.open(file));
    return bestNamed(name, modules, (module) => module.name.text);
  }

  defining(name: string): ModuleText[] {
    const modules =
      this.definers.get(name) ??
      this.files
        .filter((file) => file.mayDefine(name))
        .flatMap((file) => this.open(file))
        .filter(({ definitions }) => definitions.has(name));
    this.definers.set(name, modules);
    return modules;
  }

  private filesOf(key: string): MibFile[] {
    return this.byModule.get(key) ?? [];
  }

  private open(file: MibFile): ModuleText[] {
    let modules = this.opened.get(file);
    if (modules) return modules;
    this.opened.set(file, (modules = unlessSkipped(file.path, this.flaws, () => file.modules)));
    this.flaws.addAll(file.flaws);
    return modules;
  }
}
