import { childOf, compareOids, type Oid } from "../../snmp/oid.ts";
import { agreedIndex, agreedObject, agreedPart } from "./agreement.ts";
import { Flaw, type Flaws } from "./flaw.ts";
import { genericTraps } from "./generic-traps.ts";
import { inIndex, type IndexPart, type MibObject, type Module, type Notification, type Table } from "./model.ts";
import type { DefinitionOf } from "./parse-definition.ts";
import type { ModuleText } from "./parse-modules.ts";
import type { Resolver } from "./resolver.ts";
import { MOST_STEPS, type Found } from "./scope.ts";

/** The enterprise under which SMIv1 describes the generic traps. */
const SNMP_GROUP = "1.3.6.1.2.1.11";
const MOST_INDEX_PARTS = 32;

type ObjectText = Found<DefinitionOf<"object">>;

export function buildModule(text: ModuleText, resolver: Resolver, flaws: Flaws): Module {
  const module: Module = { name: text.name.text, description: "", scalars: [], tables: [], notifications: [] };
  const objects: (ObjectText & { oid: Oid })[] = [];
  for (const [name, definition] of text.definitions) {
    if (definition instanceof Flaw || definition.kind === "type") continue;
    flaws.attempt(name, () => {
      const oid = resolver.oid({ module: text, definition });
      if (definition.kind === "identity") module.description = definition.description;
      if (definition.kind === "object") objects.push({ module: text, definition, oid });
      if (definition.kind === "trap" || definition.kind === "notification") {
        module.notifications.push(buildNotification({ module: text, definition }, resolver, flaws));
      }
    });
  }

  // In this order a table comes before its row, and the row before its columns.
  const tables = new Map<Oid, ObjectText>();
  const rows = new Map<Oid, Table | Flaw>();
  const rowless = new Set<ObjectText>();
  for (const found of objects.sort((a, b) => compareOids(a.oid, b.oid))) {
    const { name, type, index, augments } = found.definition;
    const parent = found.oid.slice(0, found.oid.lastIndexOf("."));
    const [table, row] = [tables.get(parent), rows.get(parent)];
    try {
      if (type.name.text === "SEQUENCE OF") {
        tables.set(found.oid, found);
        rowless.add(found);
      } else if (table) {
        rowless.delete(table);
        const built = {
          ...resolver.named(table),
          entry: resolver.named(found),
          index: indexOf(found, resolver),
          columns: [],
        };
        rows.set(found.oid, built);
        module.tables.push(built);
      } else if (index ?? augments) {
        throw new Flaw(name, `${name.text} has an index, but is not the row of a table`);
      } else if (row instanceof Flaw) {
        throw row;
      } else if (row) {
        row.columns.push(Object.assign(resolver.object(found), { table: row }));
      } else {
        module.scalars.push(resolver.object(found));
      }
    } catch (error) {
      if (!(error instanceof Flaw)) throw error;
      if (!row) rows.set(found.oid, error);
      flaws.add(error, (table?.definition.name ?? name).text);
    }
  }
  for (const { definition } of rowless)
    flaws.add(new Flaw(definition.name, "The table has no row"), definition.name.text);
  module.tables = module.tables.filter(({ columns }) => columns.length > 0);
  module.tables.forEach(nameApart);
  return module;
}

/** A row holds its cells by name, but an index may name one object twice, or a namesake of a column. */
function nameApart(table: Table): void {
  const taken = new Set(table.columns.filter((column) => !inIndex(table, column)).map(({ name }) => name));
  for (const part of table.index) {
    const { name } = part;
    for (let count = 2; taken.has(part.name); count++) part.name = `${name}_${count}`;
    taken.add(part.name);
  }
}

/** `path` is the rows that have led here by AUGMENTS. */
function indexOf(row: ObjectText, resolver: Resolver, path: readonly ObjectText[] = []): IndexPart[] {
  const { module, definition } = row;
  const { name, index = [], augments } = definition;
  if (augments && path.length < MOST_STEPS && !path.some((earlier) => earlier.definition === definition)) {
    return resolver.resolve(module, augments, "object", (base) => indexOf(base, resolver, [...path, row]), agreedIndex);
  }
  if (index.length === 0 || index.length > MOST_INDEX_PARTS) throw new Flaw(name, `${name.text} has no usable INDEX`);
  const parts = index.map(({ type, implied }, at): IndexPart => {
    const part = { implied: implied && at === index.length - 1 };
    if (/^[A-Z]/.test(type.name.text) && !isObject(module, type.name.text)) {
      return { ...part, name: `index${at + 1}`, syntax: resolver.syntax(module, type) };
    }
    const partOf = (found: ObjectText): IndexPart => {
      const object = resolver.object(found);
      return { ...part, name: object.name, syntax: object.syntax, object };
    };
    return resolver.resolve(module, type.name, "object", partOf, agreedPart);
  });
  for (const { syntax } of parts) if (syntax.indexFlaw) throw syntax.indexFlaw;
  return parts;
}

/** An object's name should start in lower case, but not every vendor's does. */
function isObject({ definitions }: ModuleText, name: string): boolean {
  const definition = definitions.get(name);
  return !(definition instanceof Flaw) && definition?.kind === "object";
}

function buildNotification(
  found: Found<DefinitionOf<"trap" | "notification">>,
  resolver: Resolver,
  flaws: Flaws,
): Notification {
  const { module, definition } = found;
  const named = resolver.named(found);
  // A trap is worth naming even when one of its variables is unknown.
  const variables = definition.variables.flatMap((name): MibObject[] =>
    flaws.attempt(`a variable of ${named.name}`, () =>
      resolver.resolve(module, name, "object", (one) => resolver.object(one), agreedObject),
    ),
  );
  if (definition.kind === "trap") {
    const { number } = definition;
    const generic = named.oid === SNMP_GROUP ? genericTraps[number] : undefined;
    const oid = generic?.oid ?? childOf(named.oid, [0, number]);
    return { ...named, oid, enterprise: named.oid, number, variables };
  }
  const number = Number(named.oid.slice(named.oid.lastIndexOf(".") + 1));
  return { ...named, enterprise: named.oid.replace(/(\.0)?\.\d+$/, ""), number, variables };
}
