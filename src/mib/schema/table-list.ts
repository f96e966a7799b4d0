// Which tables a device has, for a client that was not written for its MIBs.
import type { DeviceView } from "../../fleet/device-view.ts";
import type { Builder, Ref } from "../../graphql/builder.ts";
import type { Table } from "../language/model.ts";
import { rowMembers } from "../language/outline.ts";
import { ModuleView } from "../reads/module-view.ts";
import { mayRead } from "../reads/objects.ts";
import type { Names } from "./names.ts";
import type { TableType } from "./table.ts";
import { describe, type Presentation } from "./values.ts";

export interface ServedModule {
  name: string;
  /** Its `moduleKey`. */
  key: string;
  /** Of `Device`. */
  field: string;
  tables: ReadonlyMap<string, TableType>;
}

interface DeviceTable {
  served: ServedModule;
  module: ModuleView;
  table: Table;
  type: TableType;
}

function tablesOf(device: DeviceView, served: ServedModule): DeviceTable[] {
  const module = ModuleView.of(device, served.key);
  if (!module) return [];
  device.context.countListRows(module.tables.length);
  return module.tables.flatMap((table) => {
    const type = served.tables.get(table.name);
    return type && mayRead(device, table) ? { served, module, table, type } : [];
  });
}

function columnsOf({ module, table, type }: DeviceTable): Presentation[] {
  return rowMembers(table).flatMap(({ name, object }) => {
    const shown = type.members.get(name);
    return shown && module.find(shown.key) && (!object || mayRead(module.view, object)) ? shown : [];
  });
}

export function defineTableList(
  builder: Builder,
  Device: Ref<{ device: DeviceView }>,
  modules: readonly ServedModule[],
  { typeNames, fieldNames }: { typeNames: Names; fieldNames: Names },
): void {
  const ColumnRef = builder.objectRef<Presentation>(typeNames.claim("MibColumn")).implement({
    description: "A column of a MIB's table, or a part of its index.",
    fields: (t) => ({
      field: t.exposeString("field", { description: "The field of a row that has its value." }),
      description: t.string({ description: "From the MIB.", resolve: ({ member }) => describe(member) }),
    }),
  });
  const TableRef = builder.objectRef<DeviceTable>(typeNames.claim("MibTable")).implement({
    description: "A table of a device's MIBs, with the names that a query for its rows needs.",
    fields: (t) => ({
      module: t.string({ description: "The module's name, such as IF-MIB.", resolve: ({ served }) => served.name }),
      moduleField: t.string({ description: "The module's field of `Device`.", resolve: ({ served }) => served.field }),
      field: t.string({ description: "The module's field that lists its rows.", resolve: ({ type }) => type.field }),
      description: t.string({ description: "From the MIB.", resolve: ({ table }) => describe(table) }),
      columns: t.field({
        type: [ColumnRef],
        description: "Those that the caller may read, the index first.",
        resolve: columnsOf,
      }),
    }),
  });
  builder.objectField(Device, fieldNames.claim("mibTables"), (t) =>
    t.field({
      type: [TableRef],
      description: "The tables of its MIBs that the caller may read. It asks no device, so the agent may lack some.",
      resolve: ({ device }) => modules.flatMap((served) => tablesOf(device, served)),
    }),
  );
}
