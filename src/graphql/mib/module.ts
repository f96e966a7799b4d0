import type { FieldMap } from "@pothos/core";
import type { DeviceView } from "../../fleet/device-view.ts";
import { readScalar } from "../../fleet/mib/objects.ts";
import type { Module, Named, Table } from "../../mib/model.ts";
import type { Builder, Ref } from "../builder.ts";
import { Names } from "./names.ts";
import { defineTable } from "./table.ts";
import { present, valueFields, type Workshop } from "./values.ts";

/** A table with no readable column cannot show which rows it has. */
function isReadable({ columns }: Table): boolean {
  return columns.some(({ readable }) => readable);
}

export function hasFields({ scalars, tables }: Module): boolean {
  return scalars.some(({ readable }) => readable) || tables.some(isReadable);
}

/** The names of the module's other types start with `name` and an underscore. */
export function defineModule(builder: Builder, module: Module, name: string, typeNames: Names): Ref<DeviceView> {
  const shop: Workshop = { builder, typeName: (own, suffixes) => typeNames.claim(`${name}_${own}`, suffixes) };
  const scalars = module.scalars.filter(({ readable }) => readable);
  const tables = module.tables.filter(isReadable);
  const names = new Names();
  const claimed = names.claimAll<Named>(
    [...scalars, ...tables.flatMap((table) => [table, table.entry])],
    (item) => item.name,
  );
  const fieldOf = (item: Named): string => claimed.get(item) as string;
  const shown = scalars.map((object) => ({ object, ...present(shop, object, fieldOf(object), names) }));
  const tableFields = tables.map((table) =>
    defineTable(shop, table, { list: fieldOf(table), row: fieldOf(table.entry) }),
  );

  return builder.objectRef<DeviceView>(name).implement({
    description: module.description.trim() || `The objects of ${module.name}.`,
    fields: (t) =>
      Object.assign(
        {},
        ...shown.map((one) => valueFields(t, one, (view) => readScalar(view, one.object))),
        ...tableFields.map((fields) => fields(t)),
      ) as FieldMap,
  });
}
