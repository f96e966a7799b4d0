import { agreedIndex, agreedPart } from "./agreement.ts";
import { Flaw } from "./flaw.ts";
import type { IndexPart } from "./model.ts";
import { isRow, type Definition, type DefinitionOf } from "./parse-definition.ts";
import type { Resolver } from "./resolver.ts";
import { MOST_STEPS, type Found } from "./scope.ts";
import type { Token } from "./tokens.ts";

const MOST_INDEX_PARTS = 32;

export type ObjectText = Found<DefinitionOf<"object">>;

/** `path` is the rows that have led here. */
export function indexOf(row: ObjectText, resolver: Resolver, path: readonly ObjectText[] = []): IndexPart[] {
  const { module, definition } = row;
  const { name, index = [], augments } = definition;
  const unusable = (): Flaw => new Flaw(name, `${name.text} has no usable INDEX`);
  const mayGoOn = path.length < MOST_STEPS && !path.some((earlier) => earlier.definition === definition);
  const indexAt = (base: Token): IndexPart[] => {
    if (!mayGoOn) throw unusable();
    return resolver.resolve(module, base, "object", (found) => augmented(found, resolver, [...path, row]), agreedIndex);
  };
  if (augments && mayGoOn) return indexAt(augments);

  const parts = index.flatMap(({ type, implied }, at): IndexPart[] => {
    const part = { implied: implied && at === index.length - 1 };
    const own = soundIn(row, type.name.text);
    // An object's name should start in lower case, but not every vendor's does.
    if (/^[A-Z]/.test(type.name.text) && own?.kind !== "object") {
      return [{ ...part, name: `index${at + 1}`, syntax: resolver.syntax(module, type) }];
    }
    if (resolver.rowsNamed(module, type.name).length > 0) return resolver.forgive(indexAt(type.name));
    const partOf = (found: ObjectText): IndexPart => {
      const object = resolver.object(found);
      return { ...part, name: object.name, syntax: object.syntax, object };
    };
    return [resolver.resolve(module, type.name, "object", partOf, agreedPart)];
  });
  if (parts.length === 0 || parts.length > MOST_INDEX_PARTS) throw unusable();
  for (const { syntax } of parts) if (syntax.indexFlaw) throw syntax.indexFlaw;
  return parts;
}

/** The names in an INDEX that cannot be built, and in those of the rows that it leads to. */
export function namesInIndex(row: ObjectText, resolver: Resolver): string[] {
  const names: string[] = [];
  const rows = new Map([[row.definition, row.module]]);
  for (const [{ index = [], augments }, module] of rows) {
    for (const name of [...index.map(({ type }) => type.name), ...(augments ? [augments] : [])]) {
      names.push(name.text);
      for (const found of resolver.rowsNamed(module, name)) rows.set(found.definition, found.module);
    }
  }
  return names;
}

/** AUGMENTS should name a row. Some name its table, or the one column that is its index. */
function augmented(base: ObjectText, resolver: Resolver, path: readonly ObjectText[]): IndexPart[] {
  const { module, definition } = base;
  if (isRow(definition)) return indexOf(base, resolver, path);
  const name = definition.name.text;
  const isMeant = (row: DefinitionOf<"object">): boolean =>
    row.oid.parent?.text === name ||
    (row.name.text === definition.oid.parent?.text && row.index?.map(({ type }) => type.name.text).join() === name);
  for (const row of module.definitions.values()) {
    if (row instanceof Flaw || row.kind !== "object" || !isRow(row) || !isMeant(row)) continue;
    return resolver.forgive(indexOf({ module, definition: row }, resolver, path));
  }
  return indexOf(base, resolver, path);
}

function soundIn({ module }: Found, name: string): Definition | undefined {
  const definition = module.definitions.get(name);
  return definition instanceof Flaw ? undefined : definition;
}
