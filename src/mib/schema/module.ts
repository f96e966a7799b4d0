import type { FieldMap } from "@pothos/core";
import type { Builder, Ref } from "../../graphql/builder.ts";
import type { MibObject, Module } from "../language/model.ts";
import { memberKey, readableTables, scalarMembers, type Outline } from "../language/outline.ts";
import type { ModuleView } from "../reads/module-view.ts";
import { readScalar } from "../reads/objects.ts";
import { Names } from "./names.ts";
import { defineTable, type TableType } from "./table.ts";
import { present, valueFields, type ModuleScope, type Presentation } from "./values.ts";

export function hasFields(module: Module): boolean {
  return scalarMembers(module).length + readableTables(module).length > 0;
}

export interface ModuleType {
  ref: Ref<ModuleView>;
  /** By the table's name. */
  tables: ReadonlyMap<string, TableType>;
}

/** The names of the module's other types start with `name` and an underscore. */
export function defineModule(builder: Builder, outline: Outline, name: string, typeNames: Names): ModuleType {
  const scope: ModuleScope = {
    builder,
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
      else tables.set(table.name, defineTable(scope, table, { list: fieldOf(table), row: fieldOf(table.entry) }));
    }
  }

  const module = outline.first;
  const ref = builder.objectRef<ModuleView>(name).implement({
    description: module.description.trim() || `The objects of ${module.name}.`,
    fields: (t) =>
      Object.assign(
        {},
        ...[...scalars.values()].map((one) =>
          valueFields(
            t,
            one,
            (parent) => parent,
            ({ view }, own) => readScalar(view, own.object as MibObject),
          ),
        ),
        ...[...tables.values()].map(({ fields }) => fields(t)),
      ) as FieldMap,
  });
  return { ref, tables };
}
