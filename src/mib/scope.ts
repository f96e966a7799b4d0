import { Flaw } from "./flaw.ts";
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

/** Vendors spell a module's name with any case and hyphens. */
export function moduleKey(name: string): string {
  return name.toUpperCase().replace(/[-_]/g, "");
}

/** Which definition a name stands for in a module. */
export class Scope {
  private readonly copies = new Map<string, ModuleText[]>();
  private readonly missing = new Map<Token, Flaw>();

  constructor(
    private readonly builtIn: readonly ModuleText[],
    listed: readonly ModuleText[],
  ) {
    for (const module of [...builtIn, ...listed]) {
      const key = moduleKey(module.name.text);
      const copies = this.copies.get(key) ?? [];
      copies.push(module);
      this.copies.set(key, copies);
    }
  }

  find(start: ModuleText, name: Token): Found {
    const defines = ({ definitions }: ModuleText): boolean => definitions.has(name.text);
    let module = start;
    for (let step = 0; step < MOST_STEPS; step++) {
      const definition = module.definitions.get(name.text);
      if (definition instanceof Flaw) throw definition;
      if (definition) return { module, definition };

      const from = module.imports.get(name.text);
      const copies = from ? this.copiesOf(from) : [];
      // Standard names are often used with no import, or imported from the wrong standard module.
      const standard = module === start || this.builtIn.includes(module) ? this.builtIn.find(defines) : undefined;
      const next = from
        ? (copies.find((copy) => defines(copy) && this.isPreferred(copy, from)) ?? copies.find(defines) ?? copies[0])
        : standard;
      if (!next) break;
      module = next;
    }
    const problem = module === start ? "is neither defined nor imported" : `is not defined in ${module.name.text}`;
    throw new Flaw(name, `${name.text} ${problem}`);
  }

  /** A vendor's copy of a built-in module only adds the names that ours lacks. Otherwise a bundle means its own copy. */
  private isPreferred(copy: ModuleText, from: Token): boolean {
    return this.builtIn.includes(copy) || copy.name.file === from.file;
  }

  private copiesOf(from: Token): ModuleText[] {
    const key = moduleKey(from.text);
    const copies = this.copies.get(key) ?? this.copies.get(newerNames.get(key) ?? "");
    if (copies) return copies;
    const flaw =
      this.missing.get(from) ??
      new Flaw(from, `The module ${from.text} is missing. Get its file, and list it under mibs`);
    this.missing.set(from, flaw);
    throw flaw;
  }
}
