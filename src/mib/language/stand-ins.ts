// Where a name is looked for when a module's IMPORTS do not lead to it. net-snmp takes the first namesake that it has
// loaded. We take them all, and they must agree.
import { builtIn } from "./built-in.ts";
import type { FileList } from "./file-list.ts";
import { Flaw } from "./flaw.ts";
import { looseKey, newerName, successorOf } from "./module-name.ts";
import type { ModuleText } from "./parse-modules.ts";
import type { Token } from "./tokens.ts";

export interface StandIns {
  modules: ModuleText[];
  /** Where the user's own words say otherwise. */
  warning?: Flaw;
}

const vendorOf = ({ text }: Token): string | undefined => text.toUpperCase().split(/[-_]/)[0];
const isNamed =
  (name = "") =>
  (module: ModuleText): boolean =>
    looseKey(module.name.text) === looseKey(name);

export function standInsFor(user: ModuleText, name: string, files: FileList): StandIns {
  const { standard, conventions } = builtIn();
  const defines = ({ definitions }: ModuleText): boolean => definitions.has(name);
  const from = user.imports.get(name);
  if (!from || standard.some(isNamed(newerName(from.text) ?? from.text))) {
    const listed = files.defining(name);
    return { modules: listed.length > 0 ? listed : conventions.filter(defines) };
  }

  const successor = successorOf(from.text);
  const newer = successor ? files.named(successor).filter(defines) : [];
  const known = newer.length > 0 ? newer : conventions.filter(isNamed(successor ?? from.text)).filter(defines);
  if (known.length > 0) return { modules: known };

  const listed = files.defining(name);
  const [first] = listed;
  if (!first || !listed.some((module) => isPlausible(module, name, [from, user.name]))) return { modules: [] };
  const message = `${name} is not found in ${from.text}, so the one in ${first.name.text} is used`;
  return { modules: listed, warning: new Flaw(from, message) };
}

/**
 * Many vendors have a `products` or a `Status` of their own. A row or a column never stands in, since a draft and its
 * standard give namesakes other indexes.
 */
function isPlausible({ name: module, definitions }: ModuleText, name: string, kin: readonly Token[]): boolean {
  const definition = definitions.get(name);
  if (!definition || definition instanceof Flaw || definition.kind === "object") return false;
  const isCompound = /[a-z\d][A-Z]/.test(name);
  const isKin = kin.some((other) => vendorOf(other) === vendorOf(module));
  return definition.kind === "type" ? isCompound && isKin : isCompound || isKin;
}
