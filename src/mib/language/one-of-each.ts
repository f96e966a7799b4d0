import { withoutDisputes } from "./disputes.ts";
import { fullerEdition, sizeOf, type Edition } from "./editions.ts";
import { Flaw, type Flaws } from "./flaw.ts";
import { moduleKey } from "./module-name.ts";
import type { CopyRule } from "./scope.ts";
import { widened } from "./widen.ts";

export interface Editions {
  /** By `moduleKey`. */
  editions: ReadonlyMap<string, Edition>;
  /** The mistakes that have cost a whole module, each with its file. */
  refusals: string[];
}

/** Each use of a type repeats its labels in the schema, so a small file could otherwise exhaust the memory. */
const MOST_IN_A_FILE = 200_000;

/** Chooses the edition of each module that one list of files serves. */
export function oneOfEach(built: readonly Edition[], rule: CopyRule, flaws: Flaws): Editions {
  const editions = new Map<string, Edition>();
  const refusals = new Map<string, string>();
  const sizes = new Map<string, number>();
  for (const edition of built) {
    const { module, text } = edition;
    const { file } = text.name;
    const key = moduleKey(module.name);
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
    const key = moduleKey(other.module.name);
    const [whole, kept] = [fullest.get(key), editions.get(key)];
    if (!whole || !kept || whole.text === other.text) continue;
    const isFuller = sizeOf(whole.module) > sizeOf(other.module);
    editions.set(key, rule === "first" ? widened(kept, other) : withoutDisputes(kept, other, isFuller, flaws));
  }
  return { editions, refusals: [...new Set(refusals.values())] };
}
