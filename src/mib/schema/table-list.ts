// Which tables a device has, for a client that was not written for its MIBs.
import { GraphQLNonNull, GraphQLObjectType, GraphQLString } from "graphql";
import type { DeviceView } from "../../fleet/device-view.ts";
import type { Table } from "../language/model.ts";
import { rowMembers } from "../language/outline.ts";
import { ModuleView } from "../reads/module-view.ts";
import { mayRead } from "../reads/objects.ts";
import { listOf, type Field } from "./fixed-types.ts";
import type { Names } from "./names.ts";
import type { TableType } from "./table.ts";
import { describe, type Presentation } from "./values.ts";

export interface ServedModule {
  name: string;
  /** Its outline's. */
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

function text<Parent>(description: string, resolve: (parent: Parent) => string): Field<Parent> {
  return { type: new GraphQLNonNull(GraphQLString), description, resolve };
}

export function tableListField(modules: readonly ServedModule[], typeNames: Names): Field<{ device: DeviceView }> {
  const Column = new GraphQLObjectType<Presentation>({
    name: typeNames.claim("MibColumn"),
    description: "A column of a MIB's table, or a part of its index.",
    fields: {
      description: text("From the MIB.", ({ description }) => description),
      field: text("The field of a row that has its value.", ({ field }) => field),
    },
  });
  const Table = new GraphQLObjectType<DeviceTable>({
    name: typeNames.claim("MibTable"),
    description: "A table of a device's MIBs, with the names that a query for its rows needs.",
    fields: {
      columns: {
        type: listOf(Column),
        description: "Those that the caller may read, the index first.",
        resolve: columnsOf,
      },
      description: text("From the MIB.", ({ table }) => describe(table)),
      field: text("The module's field that lists its rows.", ({ type }) => type.field),
      module: text("The module's name, such as IF-MIB.", ({ served }) => served.name),
      moduleField: text("The module's field of `Device`.", ({ served }) => served.field),
    },
  });
  return {
    type: listOf(Table),
    description: "The tables of its MIBs that the caller may read. It asks no device, so the agent may lack some.",
    resolve: ({ device }) => modules.flatMap((served) => tablesOf(device, served)),
  };
}
