import type { Edition } from "../language/editions.ts";
import { Flaw, Flaws, someOf, type Warning } from "../language/flaw.ts";
import type { Mibs } from "../language/load.ts";
import { isEmpty, objectsOf, type AsWritten, type Module, type Named } from "../language/model.ts";
import { exactKey, moduleKey } from "../language/module-name.ts";
import { Outline, type FittedModule } from "../language/outline.ts";
import type { Hazards } from "./hazards.ts";

/** A device's edition of a module, without the objects that are dangerous to touch. */
interface OwnModule {
  module: Module;
  fitted: FittedModule;
  /** What it cannot give of the fields that the schema has for it. */
  warnings: Warning[];
}

export interface Served {
  outlines: Outline[];
  /** For each module, as it was loaded, of any of the lists. One that is empty on every device is not here. */
  own: Map<Module, OwnModule>;
  asWritten: AsWritten;
}

/**
 * Sets the devices' editions of each module side by side. `pooled` is the files of all devices, loaded as one list.
 * Callers' programs depend on the names and types that this gives, so it comes first. No value is read by it.
 */
export function serve(pooled: Mibs, lists: readonly Mibs[], hazards: Hazards): Served {
  const withoutDanger = (module: Module): Module => hazards.withoutDanger(module);
  const outlines = new Map<string, Outline>();
  const asWritten: AsWritten = (object) =>
    (outlines.get(exactKey(object.module)) ?? outlines.get(moduleKey(object.module)))?.asWritten(object) ?? object;
  const own = new Map<Module, OwnModule>();
  for (const key of new Set([pooled, ...lists].flatMap(({ editions }) => [...editions.keys()]))) {
    const listed = new Map(lists.flatMap(({ editions }) => editions.get(key) ?? []).map((one) => [one.module, one]));
    const [anyOne] = listed.keys();
    if (!anyOne) continue;
    const first = pooled.editions.get(key)?.module ?? anyOne;
    const others = [...listed.keys()].filter((module) => module !== first);
    if ([first, ...others].every(isEmpty)) continue;
    const outline = new Outline(key, withoutDanger(first), others.map(withoutDanger));
    const items = others.length > 0 ? outline.editions.flatMap((one) => [...one.tables, ...objectsOf(one)]) : [];
    outlines.set(key, outline);
    for (const edition of listed.values()) {
      const safe = withoutDanger(edition.module);
      const fitted = outline.fit(safe);
      own.set(edition.module, { module: safe, fitted, warnings: shortcomings(edition, fitted, items) });
    }
  }
  return { outlines: [...outlines.values()], own, asWritten };
}

function shortcomings({ module, text }: Edition, fitted: FittedModule, items: readonly Named[]): Warning[] {
  const flaws = new Flaws();
  const report = (message: string, lost: readonly string[]): void => {
    const flaw = new Flaw(text.name, message);
    for (const name of lost) flaws.add(flaw, name);
  };
  // What it defines and cannot build has a warning already.
  const tables = new Set(module.tables.map(({ oid }) => oid));
  const isLacking = ({ name, oid }: Named): boolean => !text.definitions.has(name) && !tables.has(oid);
  const lacking = items.filter(isLacking).map(({ name }) => name);
  report(`Another device's edition of ${module.name} has more than this one`, lacking);
  report(`Another device's files give fields of ${module.name} another type`, [...fitted.misfits.values()]);
  if (fitted.recast.size > 0) {
    const message = `Another device's files give fields of ${module.name} another type, in which they are shown`;
    flaws.add(new Flaw(text.name, `${message}: ${someOf([...fitted.recast])}`));
  }
  return flaws.warnings;
}
