import { withoutDisputes } from "./disputes.ts";
import { fullerEdition, fullerFirst, namesakes, sizeOf, type Edition } from "./editions.ts";
import { Flaw, type Flaws } from "./flaw.ts";
import { objectsOf } from "./model.ts";
import { exactKey, moduleKey } from "./module-name.ts";
import type { CopyRule } from "./scope.ts";
import { widened } from "./widen.ts";

export interface Editions {
  /** By `moduleKey`, or by `exactKey` where that stands for another module. */
  editions: ReadonlyMap<string, Edition>;
  /** The mistakes that have cost a whole module, each with its file. */
  refusals: string[];
}

/** Each use of a type repeats its labels in the schema, so a small file could otherwise exhaust the memory. */
const MOST_IN_A_FILE = 200_000;

/** Chooses the edition of each module that one list of files serves. */
export function oneOfEach(built: readonly Edition[], rule: CopyRule, flaws: Flaws): Editions {
  const apart = modulesApart(built);
  const keyOf = (edition: Edition): string => (apart.has(edition) ? exactKey : moduleKey)(edition.module.name);
  const editions = new Map<string, Edition>();
  const refusals = new Map<string, string>();
  const sizes = new Map<string, number>();
  for (const edition of [...built.filter((one) => !apart.has(one)), ...apart]) {
    const { module, text } = edition;
    const { file } = text.name;
    const key = keyOf(edition);
    if (refusals.has(key)) continue;
    const size = (sizes.get(file) ?? 0) + sizeOf(module);
    if (size > MOST_IN_A_FILE) {
      const problem = `has over ${MOST_IN_A_FILE} objects and labels`;
      flaws.add(new Flaw(text.name, `The file ${problem}`), module.name);
      refusals.set(key, `${file}: ${problem}`);
      editions.set(key, { text, module: { ...module, scalars: [], tables: [], notifications: [] } });
      continue;
    }
    sizes.set(file, size);
    const earlier = editions.get(key);
    editions.set(key, earlier ? fullerEdition(earlier, edition, flaws) : edition);
  }
  const fullest = new Map(editions);
  for (const other of built) {
    const key = keyOf(other);
    const [whole, kept] = [fullest.get(key), editions.get(key)];
    if (!whole || !kept || whole.text === other.text) continue;
    const isFuller = sizeOf(whole.module) > sizeOf(other.module);
    editions.set(key, rule === "first" ? widened(kept, other) : withoutDisputes(kept, other, isFuller, flaws));
  }
  return { editions, refusals: [...new Set(refusals.values())] };
}

/** Those whose names differ from a fuller module's only in case, but that have no object in common with it. */
function modulesApart(built: readonly Edition[]): Set<Edition> {
  const fullest = new Map<string, Edition>();
  for (const edition of built) {
    const key = moduleKey(edition.module.name);
    const earlier = fullest.get(key);
    fullest.set(key, earlier ? fullerFirst(earlier, edition)[0] : edition);
  }
  const isApart = (edition: Edition): boolean => {
    const fuller = fullest.get(moduleKey(edition.module.name)) ?? edition;
    if (fuller.module.name === edition.module.name || objectsOf(edition.module).length === 0) return false;
    return namesakes(edition, fuller).every(([a, b]) => a.oid !== b.oid);
  };
  return new Set(built.filter(isApart));
}
