import { GraphQLObjectType } from "graphql";
import type { MibObject, Module } from "../language/model.ts";
import { memberKey, readableTables, scalarMembers, type Outline } from "../language/outline.ts";
import { addressTypeOfScalar } from "../reads/cells.ts";
import type { ModuleView } from "../reads/module-view.ts";
import { readInstance } from "../reads/objects.ts";
import { sorted, type FixedTypes } from "./fixed-types.ts";
import { Names } from "./names.ts";
import { TableType } from "./table.ts";
import { addFurtherFields, present, valueFields, type ModuleScope, type Presentation, type Source } from "./values.ts";

const source: Source<ModuleView> = {
  moduleOf: (module) => module,
  read: ({ view }, own) => readInstance(view, own.object as MibObject),
  readAddressType: addressTypeOfScalar,
};

export function hasFields(module: Module): boolean {
  return scalarMembers(module).length + readableTables(module).length > 0;
}

export interface ModuleType {
  type: GraphQLObjectType;
  /** By the table's name. */
  tables: ReadonlyMap<string, TableType>;
}

/** The names of the module's other types start with `name` and an underscore. */
export function defineModule(types: FixedTypes, outline: Outline, name: string, typeNames: Names): ModuleType {
  const scope: ModuleScope = {
    types,
    outline,
    typeName: (own, suffixes) => typeNames.claim(`${name}_${own}`, suffixes),
  };
  const names = new Names();
  const scalars = new Map<string, Presentation>();
  const tables = new Map<string, TableType>();
  // One edition after the other, so that what a later one adds takes no name from an earlier one.
  for (const edition of outline.editions) {
    const newScalars = scalarMembers(edition).filter((member) => !scalars.has(member.name));
    const newTables = readableTables(edition).filter((table) => !tables.has(table.name));
    const claimed = names.claimAll<{ name: string }>(
      [...newScalars, ...newTables.flatMap((table) => [table, table.entry])],
      (item) => item.name,
    );
    const fieldOf = (item: { name: string }): string => claimed.get(item) as string;
    for (const member of newScalars)
      scalars.set(member.name, present(scope, member, memberKey(member), fieldOf(member), names));
    for (const table of readableTables(edition)) {
      const known = tables.get(table.name);
      if (known) known.add(table);
      else tables.set(table.name, new TableType(scope, table, fieldOf(table), fieldOf(table.entry)));
    }
  }
  for (const one of scalars.values()) addFurtherFields(scope, one, names);
  for (const table of tables.values()) table.addFurtherFields(names);

  const module = outline.first;
  const type = new GraphQLObjectType({
    name,
    description: module.description.trim() || `The objects of ${module.name}.`,
    fields: () =>
      sorted([
        ...[...scalars.values()].flatMap((one) => valueFields(one, source)),
        ...[...tables.values()].flatMap((table) => table.fields()),
      ]),
  });
  return { type, tables };
}
