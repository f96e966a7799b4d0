import { closest } from "fastest-levenshtein";
import { SetupError } from "../../errors.ts";
import { Builds } from "./builds.ts";
import { builtIn } from "./built-in.ts";
import { builtInEdition } from "./editions.ts";
import { FileList } from "./file-list.ts";
import type { MibFile } from "./file.ts";
import { MibFiles } from "./files.ts";
import { Flaws, type Warning } from "./flaw.ts";
import { isEmpty, type Module } from "./model.ts";
import { looseKey, moduleKey } from "./module-name.ts";
import { oneOfEach, type Editions } from "./one-of-each.ts";
import type { ModuleText } from "./parse-modules.ts";
import { Scope, type CopyRule } from "./scope.ts";

export interface MibList {
  /** Files and folders. */
  mibs: readonly string[];
  /** Those to serve, if not all. The rest of the files are only for imports. */
  modules?: readonly string[] | undefined;
}

/** What one list says. Its editions are RFC1213-MIB, IF-MIB and each module that it serves, empty ones too. */
export interface Mibs extends Editions {
  warnings: Warning[];
  /** Of all its files, served or not. */
  moduleNames: readonly string[];
}

interface Chosen {
  files: readonly MibFile[];
  served: readonly ModuleText[];
}

/** Loads lists of files and folders, each as if there were no other. What they have in common is worked out once. */
export class MibLoader {
  private readonly files = new MibFiles();
  private readonly builds = new Builds();
  private readonly lists = new Map<string, Mibs & Chosen>();

  /** One device's files. Whatever can load does, and the rest is in `warnings`. */
  load({ mibs, modules }: MibList): Mibs & Chosen {
    const paths = [...new Set(mibs)];
    const key = JSON.stringify([paths, modules]);
    const known = this.lists.get(key);
    if (known) return known;
    const flaws = new Flaws();
    const found = everyOne(paths, (path) => this.files.filesAt(path, modules ? "names" : "whole", flaws));
    const list = new FileList([...new Set(found.flat())], flaws);
    const served = modules ? namedIn(list, modules) : list.all();
    const loaded = { ...this.build(list, served, "nearest", flaws), files: list.files, served };
    this.lists.set(key, loaded);
    return loaded;
  }

  /** The files of all devices, for the schema's names and types. The loss of a whole module stops the start. */
  pool(lists: readonly MibList[]): Mibs {
    const each = [...new Set(everyOne(lists, (list) => this.load(list)))];
    const flaws = new Flaws();
    const list = new FileList([...new Set(each.flatMap(({ files }) => files))], flaws);
    const mibs = this.build(list, [...new Set(each.flatMap(({ served }) => served))], "first", flaws);
    if (mibs.refusals.length > 0) throw new SetupError(mibs.refusals.join("\n"));
    return mibs;
  }

  private build(list: FileList, listed: readonly ModuleText[], rule: CopyRule, flaws: Flaws): Mibs {
    const standard = new Map(builtIn().standard.map((text) => [moduleKey(text.name.text), text]));
    const served = [...builtIn().served, ...listed].map((text) => {
      const ours = standard.get(moduleKey(text.name.text));
      return ours ? builtInEdition(ours, text, flaws) : text;
    });
    const build = this.builds.within(new Scope(list, rule, flaws), flaws);
    const built = [...new Set(served)].map((text) => ({ module: build(text), text }));
    // A column gets its table, and with it the index that a trap shows, only once its own module is built.
    const carried = built.flatMap(({ module }) => module.notifications.flatMap(({ variables }) => variables));
    for (const name of new Set(carried.map(({ module }) => module))) {
      if (!standard.has(moduleKey(name))) list.named(name).forEach(build);
    }
    return { ...oneOfEach(built, rule, flaws), warnings: flaws.warnings, moduleNames: list.moduleNames };
  }
}

/** The modules of one device that have a scalar, a table or a notification. */
export function loadMibs(
  mibs: readonly string[],
  modules?: readonly string[],
): { modules: Module[]; warnings: Warning[] } {
  const loader = new MibLoader();
  // What would stop a gateway stops this too.
  loader.pool([{ mibs, modules }]);
  const { editions, warnings } = loader.load({ mibs, modules });
  return { modules: [...editions.values()].map(({ module }) => module).filter((one) => !isEmpty(one)), warnings };
}

function namedIn(list: FileList, names: readonly string[]): ModuleText[] {
  const { standard } = builtIn();
  const ours = standard.filter((text) => names.some((name) => looseKey(name) === looseKey(text.name.text)));
  const listed = everyOne(names, (name) => {
    const copies = list.named(name);
    if (copies.length > 0 || ours.some((text) => looseKey(text.name.text) === looseKey(name))) return copies;
    const nearest = closest(name, [...list.moduleNames, ...standard.map((text) => text.name.text)]);
    throw new SetupError(`modules has ${name}, which is in none of the device's mibs. The nearest name is ${nearest}`);
  });
  return [...list.inOrder(listed.flat()), ...ours];
}

/** Like `map`, but one error tells of all that stop the start. */
export function everyOne<T, R>(items: readonly T[], work: (item: T) => R): R[] {
  const problems = new Set<string>();
  const results = items.flatMap((item) => {
    try {
      return [work(item)];
    } catch (error) {
      if (!(error instanceof SetupError)) throw error;
      for (const line of error.message.split("\n")) problems.add(line);
      return [];
    }
  });
  if (problems.size > 0) throw new SetupError([...problems].join("\n"));
  return results;
}
