import { dirname } from "node:path";
import { builtIn } from "./built-in.ts";
import type { FileList } from "./file-list.ts";
import { Flaw, orFlaw, Unreached, type Flaws } from "./flaw.ts";
import { looseKey, newerName } from "./module-name.ts";
import { namesUsedBy, type Definition } from "./parse-definition.ts";
import type { ModuleText } from "./parse-modules.ts";
import { standInsFor } from "./stand-ins.ts";
import { baseSyntax } from "./syntax.ts";
import type { Token } from "./tokens.ts";

export interface Found<D = Definition> {
  module: ModuleText;
  definition: D;
  /** The imports did not lead to it. */
  standsIn?: boolean;
}

/** A real import or AUGMENTS leads to its definition in a step or two. More steps than this are taken for a circle. */
export const MOST_STEPS = 10;

/** One for each FROM, in whichever scope, so that one warning lists all that it costs. */
const missing = new WeakMap<Token, Flaw>();

/**
 * Which of several copies of a module an import leads to. A device is read by the "nearest". The "first" may be the
 * wrong one, and gives only the schema's names and types, which must not shift under the callers' programs.
 */
export type CopyRule = "nearest" | "first";

/** Which definitions a name stands for in a module, among one list of files. */
export class Scope {
  private readonly standard = builtIn().standard;
  private readonly copies = new Map<string, ModuleText[]>();
  private readonly reached = new Map<ModuleText, Map<string, Found[]>>();
  private readonly imported = new Map<ModuleText, ModuleText[][]>();

  constructor(
    private readonly files: FileList,
    private readonly rule: CopyRule,
    private readonly flaws: Flaws,
  ) {}

  /** One for each copy that has an equal claim. It throws if there is none. */
  find(start: ModuleText, name: Token): Found[] {
    const own = start.definitions.get(name.text);
    if (own && !(own instanceof Flaw)) return [{ module: start, definition: own }];
    const found = this.byImports(start, name);
    if (Array.isArray(found)) return found;
    const modules = found instanceof Unreached ? standInsFor(start, name.text, this.files).modules : [];
    const sound = modules.flatMap((module): Found[] => {
      const definition = module.definitions.get(name.text);
      return definition && !(definition instanceof Flaw) ? [{ module, definition, standsIn: true }] : [];
    });
    if (sound.length === 0) throw found;
    return sound;
  }

  /** What the listed copies of a built-in module say of one of its definitions. */
  otherEditions({ module, definition: { name } }: Found): Definition[] {
    return (this.standard.includes(module) ? this.copiesOf(module.name.text) : [])
      .flatMap((copy) => (copy === module ? [] : (copy.definitions.get(name.text) ?? [])))
      .filter((other): other is Definition => !(other instanceof Flaw));
  }

  private byImports(start: ModuleText, name: Token): Found[] | Flaw {
    const known = this.reached.get(start) ?? new Map<string, Found[]>();
    this.reached.set(start, known);
    const found = known.get(name.text) ?? this.search(start, name);
    if (Array.isArray(found)) known.set(name.text, found);
    return found;
  }

  private search(start: ModuleText, name: Token): Found[] | Flaw {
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
    return flaw ?? new Unreached(name, `${name.text} ${problem}`);
  }

  /** Where to look next for a name that this module does not define. */
  private follow(module: ModuleText, { text: name }: Token, isStart: boolean): ModuleText[] {
    const defines = ({ definitions }: ModuleText): boolean => definitions.has(name);
    const from = module.imports.get(name);
    // Standard names are often used with no import, or imported from the wrong standard module.
    if (!from) return isStart || this.standard.includes(module) ? this.standard.filter(defines).slice(0, 1) : [];

    const copies = this.copiesOf(from.text);
    if (copies.length === 0) throw missingModule(from);
    const ours = copies.find((copy) => this.standard.includes(copy));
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
    const listed = [...new Set(sources)].filter((module) => !this.standard.includes(module));
    return new Set(listed.map(({ name }) => looseKey(name.text))).size < listed.length ? this.rule : undefined;
  }

  /** The module, and every module in which `find` could end up. Nothing else bears on what it means. */
  sourcesOf(start: ModuleText): ModuleText[] {
    const reached = new Set([[start]]);
    for (const copies of reached) {
      for (const module of copies) for (const next of this.importedBy(module)) reached.add(next);
    }
    return [...reached].flat();
  }

  private importedBy(module: ModuleText): ModuleText[][] {
    let imported = this.imported.get(module);
    if (imported) return imported;
    const names = new Set([...module.imports.values()].map(({ text }) => text));
    if (this.standard.includes(module)) names.add(module.name.text);
    imported = [...names].map((name) => this.copiesOf(name));
    for (const name of foreignNames(module)) {
      const found = this.byImports(module, name);
      for (const { module: source } of Array.isArray(found) ? found : [])
        imported.push(this.copiesOf(source.name.text));
      if (!(found instanceof Unreached)) continue;
      const { modules, warning } = standInsFor(module, name.text, this.files);
      if (warning) this.flaws.add(warning);
      imported.push(modules);
    }
    this.imported.set(module, (imported = [...new Set(imported)]));
    return imported;
  }

  /** A built-in module comes first. */
  private copiesOf(name: string): ModuleText[] {
    let copies = this.copies.get(name);
    if (copies) return copies;
    const ours = this.standard.filter((module) => looseKey(module.name.text) === looseKey(name));
    const newer = newerName(name);
    copies = [...ours, ...this.files.named(name)];
    if (copies.length === 0 && newer) copies = this.copiesOf(newer);
    this.copies.set(name, copies);
    return copies;
  }
}

function missingModule(from: Token): Flaw {
  const flaw =
    missing.get(from) ??
    new Unreached(from, `The module ${from.text} is missing. Get its file, and list it under mibs`);
  missing.set(from, flaw);
  return flaw;
}

const foreign = new WeakMap<ModuleText, Token[]>();

/** One use of each name that the module does not define. */
function foreignNames(module: ModuleText): Token[] {
  const known = foreign.get(module);
  if (known) return known;
  const names = new Map<string, Token>();
  for (const definition of module.definitions.values()) {
    if (definition instanceof Flaw) continue;
    for (const name of namesUsedBy(definition))
      if (name && !module.definitions.has(name.text)) names.set(name.text, name);
  }
  const looked = [...names.values()].filter(({ text }) => !baseSyntax(text) && !/^(SEQUENCE|CHOICE|iso$)/.test(text));
  foreign.set(module, looked);
  return looked;
}
