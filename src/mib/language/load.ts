import { createRequire } from "node:module";
import { SetupError } from "../../errors.ts";
import { Builds } from "./builds.ts";
import { withoutDisputes } from "./disputes.ts";
import { builtInEdition, contradiction, fullerEdition, sizeOf, type Edition } from "./editions.ts";
import { MibFiles } from "./files.ts";
import { Flaw, Flaws, textOfWarning, type Warning } from "./flaw.ts";
import { isEmpty, moduleKey, type Module } from "./model.ts";
import type { ModuleText } from "./parse-modules.ts";
import { Scope, type CopyRule } from "./scope.ts";

/** What one list of files and folders says. */
export interface Mibs {
  /** By `moduleKey`: RFC1213-MIB, IF-MIB and each listed module, empty ones too. */
  editions: ReadonlyMap<string, Edition>;
  warnings: Warning[];
  /** The first mistake that has cost a whole module, with its file. */
  refusal?: string;
}

const onEveryDevice = ["RFC1213-MIB", "IF-MIB"];
const forImports = ["SNMPv2-SMI", "SNMPv2-TC", "RFC1155-SMI", "SNMPv2-MIB", "IANAifType-MIB"];
/** Each use of a type repeats its labels in the schema, so a small file could otherwise exhaust the memory. */
const MOST_IN_A_FILE = 200_000;

let builtIn: ModuleText[] | undefined;

/** Loads lists of files and folders, each as if there were no other. What they have in common is worked out once. */
export class MibLoader {
  private readonly files = new MibFiles();
  private readonly builds = new Builds();
  private readonly lists = new Map<string, Mibs>();

  /** One device's files. Whatever can load does, and the rest is in `warnings`. */
  load(paths: readonly string[]): Mibs {
    const distinct = [...new Set(paths)];
    const key = JSON.stringify(distinct);
    const mibs = this.lists.get(key) ?? this.loadAnew(distinct, "nearest");
    this.lists.set(key, mibs);
    return mibs;
  }

  /** The files of all devices, for the schema's names and types. The loss of a whole module stops the start. */
  pool(paths: readonly string[]): Mibs {
    const mibs = this.loadAnew([...new Set(paths)], "first");
    if (mibs.refusal) throw new SetupError(mibs.refusal);
    return mibs;
  }

  private loadAnew(paths: readonly string[], rule: CopyRule): Mibs {
    const flaws = new Flaws();
    const standard = (builtIn ??= [...onEveryDevice, ...forImports].flatMap((name) =>
      new MibFiles().modulesAt(createRequire(import.meta.url).resolve(`net-snmp/lib/mibs/${name}.mib`), flaws),
    ));
    const listed = [...new Set(paths.flatMap((path) => this.files.modulesAt(path, flaws)))];
    const served = [...standard.slice(0, onEveryDevice.length), ...listed].map((text) => {
      const ours = standard.find((module) => keyOf(module) === keyOf(text));
      return ours ? builtInEdition(ours, text, flaws) : text;
    });
    const build = this.builds.within(new Scope(standard, listed, rule), flaws);
    const built = [...new Set(served)].map((text) => ({ module: build(text), text }));
    return { ...oneOfEach(built, rule, flaws), warnings: flaws.warnings };
  }
}

/** The modules of one device that have a scalar, a table or a notification. */
export function loadMibs(paths: readonly string[]): { modules: Module[]; warnings: Warning[] } {
  const loader = new MibLoader();
  // What would stop a gateway stops this too.
  loader.pool(paths);
  const { editions, warnings } = loader.load(paths);
  return { modules: [...editions.values()].map(({ module }) => module).filter((one) => !isEmpty(one)), warnings };
}

function keyOf({ name }: ModuleText): string {
  return moduleKey(name.text);
}

function oneOfEach(built: readonly Edition[], rule: CopyRule, flaws: Flaws): Omit<Mibs, "warnings"> {
  const editions = new Map<string, Edition>();
  const refusals = new Map<string, string>();
  const sizes = new Map<string, number>();
  for (const edition of built) {
    const { module, text } = edition;
    const { file } = text.name;
    const key = keyOf(text);
    const refuse = (flaw: Flaw, refusal: string): void => {
      flaws.add(flaw, module.name);
      refusals.set(key, refusal);
      editions.set(key, { text, module: { ...module, scalars: [], tables: [], notifications: [] } });
    };
    if (refusals.has(key)) continue;
    const size = (sizes.get(file) ?? 0) + sizeOf(module);
    if (size > MOST_IN_A_FILE) {
      const problem = `has over ${MOST_IN_A_FILE} objects and labels`;
      refuse(new Flaw(text.name, `The file ${problem}`), `${file}: ${problem}`);
      continue;
    }
    sizes.set(file, size);
    const earlier = editions.get(key);
    const flaw = earlier && rule === "first" ? contradiction(earlier, edition) : undefined;
    if (flaw) refuse(flaw, textOfWarning({ ...flaw.place, message: flaw.message }));
    else editions.set(key, earlier ? fullerEdition(earlier, edition, flaws) : edition);
  }
  const fullest = new Map(editions);
  for (const other of rule === "nearest" ? built : []) {
    const key = keyOf(other.text);
    const [whole, kept] = [fullest.get(key), editions.get(key)];
    if (whole && kept && whole.text !== other.text) {
      editions.set(key, withoutDisputes(kept, other, sizeOf(whole.module) > sizeOf(other.module), flaws));
    }
  }
  return { editions, refusal: [...refusals.values()][0] };
}
