// A row's type: its members' values, its instance, and the rows of other tables that it leads to.
import {
  GraphQLNonNull,
  GraphQLString,
  type FieldNode,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
} from "graphql";
import { fieldsBelow } from "../../graphql/selection.ts";
import { andThen, type MaybePromise } from "../../maybe-promise.ts";
import { storedColumns, type Table } from "../language/model.ts";
import type { Spelling } from "../protocol/row-index.ts";
import { sharesIndex } from "../protocol/shared-index.ts";
import { addressTypeIn, cellIn, type RowNode } from "../reads/cells.ts";
import { ModuleView } from "../reads/module-view.ts";
import { readTableRow } from "../reads/objects.ts";
import type { Columns } from "../reads/resources.ts";
import { extensions, sorted, type Field, type Fields } from "./fixed-types.ts";
import type { Names } from "./names.ts";
import { valueFields, type Presentation, type Source } from "./values.ts";

/** What a table's editions say between them about its rows. */
export interface RowDefinition {
  /** The edition that gives the names. */
  table: Table;
  moduleKey: string;
  /** The name of the connection's field. */
  field: string;
  rowType: GraphQLObjectType;
  /** By the member's name. */
  members: ReadonlyMap<string, Presentation>;
  instanceField: string;
  /** The tables that the rows lead to. */
  joined: ReadonlySet<RowDefinition>;
  /** Of the row's fields. */
  names: Names;
  /** The `memberKey` of what a field of the row shows. */
  keyOfField(field: string): string | undefined;
}

const source: Source<RowNode> = { moduleOf: ({ module }) => module, read: cellIn, readAddressType: addressTypeIn };

export const instanceOf = ({ row }: RowNode): string => row.index.join(".");

const instanceField: Field<RowNode> = {
  type: new GraphQLNonNull(GraphQLString),
  description: "The row's index as the agent sent it: numbers joined by dots. The row can be fetched by it.",
  extensions,
  resolve: instanceOf,
};

export function rowFields(type: RowDefinition): Fields<RowNode> {
  return sorted([
    ...[...type.members.values()].flatMap((one) => valueFields(one, source)),
    [type.instanceField, instanceField],
    ...[...type.joined].map((to) => [type.names.claim(to.table.entry.name), joinField(to)] as const),
  ]);
}

/** The columns that it takes to answer these selections of a row. */
export function askedColumns(
  type: RowDefinition,
  module: ModuleView,
  table: Table,
  info: GraphQLResolveInfo,
  nodes: readonly FieldNode[],
): Columns {
  const keys = fieldsBelow(info, nodes).flatMap(({ name }) => type.keyOfField(name.value) ?? []);
  const selected = new Set(keys.map((key) => module.find(key)?.object));
  return { table, columns: storedColumns(table).filter((column) => selected.has(column)) };
}

export function fetchRow(
  type: RowDefinition,
  module: ModuleView,
  table: Table,
  spellings: readonly Spelling[],
  info: GraphQLResolveInfo,
): MaybePromise<RowNode | null> {
  const found = readTableRow(module.view, askedColumns(type, module, table, info, info.fieldNodes), spellings);
  return andThen(found, (row) => row && { module, table, row });
}

/** All the tables that lead to one share its field. */
const joinFields = new WeakMap<RowDefinition, Field<RowNode>>();

function joinField(to: RowDefinition): Field<RowNode> {
  const field: Field<RowNode> = joinFields.get(to) ?? {
    type: to.rowType,
    extensions,
    description: `The row of \`${to.field}\` in ${to.table.module} with the same index. Null if the device has none, or does not list that MIB.`,
    resolve({ module: { view }, table: from, row }, _args, _context, info) {
      const module = ModuleView.of(view, to.moduleKey);
      if (!module) return null;
      const table = module.table(to.table.name);
      if (sharesIndex(from, table)) return fetchRow(to, module, table, [{ arcs: row.index }], info);
      throw view.error("NOT_SUPPORTED", `This device's MIB files give ${table.name} another index than ${from.name}`);
    },
  };
  joinFields.set(to, field);
  return field;
}
