import { dirname } from "node:path";
import { Flaw, orFlaw } from "./flaw.ts";
import { moduleKey } from "./model.ts";
import type { Definition } from "./parse-definition.ts";
import type { ModuleText } from "./parse-modules.ts";
import type { Token } from "./tokens.ts";

export interface Found<D = Definition> {
  module: ModuleText;
  definition: D;
}

/** A real import or AUGMENTS leads to its definition in a step or two. More steps than this are taken for a circle. */
export const MOST_STEPS = 10;

const newerNames = new Map([
  ["RFC1065SMI", "RFC1155SMI"],
  ["RFC1155", "RFC1155SMI"],
  ["RFC1066MIB", "RFC1213MIB"],
  ["RFC1156MIB", "RFC1213MIB"],
  ["RFC1158MIB", "RFC1213MIB"],
  ["RFC1213", "RFC1213MIB"],
  ["RFC1573MIB", "IFMIB"],
  ["SNMPV2SMIV1", "SNMPV2SMI"],
  ["SNMPV2TCV1", "SNMPV2TC"],
]);

/** One for each FROM, in whichever scope, so that one warning lists all that it costs. */
const missing = new WeakMap<Token, Flaw>();

/**
 * Which of several copies of a module an import leads to. A device is read by the "nearest". The "first" may be the
 * wrong one, and gives only the schema's names and types, which must not shift under the callers' programs.
 */
export type CopyRule = "nearest" | "first";

/** Which definitions a name stands for in a module, among one list of files. */
export class Scope {
  private readonly copies = new Map<string, ModuleText[]>();
  private readonly imported = new Map<ModuleText, ModuleText[][]>();

  constructor(
    private readonly builtIn: readonly ModuleText[],
    listed: readonly ModuleText[],
    private readonly rule: CopyRule,
  ) {
    for (const module of [...builtIn, ...listed]) {
      const key = moduleKey(module.name.text);
      const copies = this.copies.get(key) ?? [];
      copies.push(module);
      this.copies.set(key, copies);
    }
  }

  /** One for each copy that has an equal claim. It throws if there is none. */
  find(start: ModuleText, name: Token): Found[] {
    const found = new Map<ModuleText, Found>();
    let flaw: Flaw | undefined;
    let last = start;
    let modules = [start];
    for (let step = 0; step < MOST_STEPS && modules.length > 0; step++) {
      const further = new Set<ModuleText>();
      for (const module of modules) {
        last = module;
        const next = module.definitions.get(name.text) ?? orFlaw(() => this.follow(module, name, module === start));
        if (next instanceof Flaw) flaw ??= next;
        else if (Array.isArray(next)) next.forEach((copy) => further.add(copy));
        else found.set(module, { module, definition: next });
      }
      modules = [...further];
    }
    if (found.size > 0) return [...found.values()];
    last = modules[0] ?? last;
    const problem = last === start ? "is neither defined nor imported" : `is not defined in ${last.name.text}`;
    throw flaw ?? new Flaw(name, `${name.text} ${problem}`);
  }

  /** Where to look next for a name that this module does not define. */
  private follow(module: ModuleText, { text: name }: Token, isStart: boolean): ModuleText[] {
    const defines = ({ definitions }: ModuleText): boolean => definitions.has(name);
    const from = module.imports.get(name);
    // Standard names are often used with no import, or imported from the wrong standard module.
    if (!from) return isStart || this.builtIn.includes(module) ? this.builtIn.filter(defines).slice(0, 1) : [];

    const copies = this.copiesOf(from);
    const ours = copies.find((copy) => this.builtIn.includes(copy));
    // A vendor's copy of a built-in module only adds the names that ours lacks.
    if (ours && defines(ours)) return [ours];
    const inFile = ({ name: { file } }: ModuleText): boolean => file === from.file;
    const inFolder = ({ name: { file } }: ModuleText): boolean => dirname(file) === dirname(from.file);
    const defining = copies.filter(defines);
    const first = [...defining.filter(inFile), ...defining, ...copies].slice(0, 1);
    if (this.rule === "first") return first;

    const sound = copies.filter((copy) =>
      defines(copy) ? !(copy.definitions.get(name) instanceof Flaw) : !ours && copy.imports.has(name),
    );
    return [sound.filter(inFile), sound.filter(inFolder), sound].find((some) => some.length > 0) ?? first;
  }

  /** The rule, if it bears on what a module with these sources means. */
  ruleFor(sources: readonly ModuleText[]): CopyRule | undefined {
    const listed = [...new Set(sources)].filter((module) => !this.builtIn.includes(module));
    return new Set(listed.map(({ name }) => moduleKey(name.text))).size < listed.length ? this.rule : undefined;
  }

  /** The module, and every copy to which `find` could follow its imports. Nothing else bears on what it means. */
  sourcesOf(start: ModuleText): ModuleText[] {
    const reached = new Set([[start]]);
    for (const copies of reached) {
      for (const module of copies) for (const next of this.importedBy(module)) reached.add(next);
    }
    return [...reached].flat();
  }

  private importedBy(module: ModuleText): ModuleText[][] {
    const imported =
      this.imported.get(module) ?? [...new Set(module.imports.values())].map((from) => this.listed(from) ?? []);
    this.imported.set(module, imported);
    return imported;
  }

  private listed(from: Token): ModuleText[] | undefined {
    const key = moduleKey(from.text);
    return this.copies.get(key) ?? this.copies.get(newerNames.get(key) ?? "");
  }

  private copiesOf(from: Token): ModuleText[] {
    const copies = this.listed(from);
    if (copies) return copies;
    const flaw =
      missing.get(from) ?? new Flaw(from, `The module ${from.text} is missing. Get its file, and list it under mibs`);
    missing.set(from, flaw);
    throw flaw;
  }
}
