import { GraphQLNonNull, GraphQLObjectType, type FieldNode, type GraphQLResolveInfo } from "graphql";
import { pageFrom, pagingOf, type Order, type Page, type PageArguments } from "../../graphql/paging.ts";
import { andThen } from "../../maybe-promise.ts";
import { storedColumns, type Table } from "../language/model.ts";
import { memberKey, rowMembers, type Member } from "../language/outline.ts";
import type { Plain } from "../protocol/cell.ts";
import type { Row } from "../protocol/read.ts";
import type { ModuleView } from "../reads/module-view.ts";
import { cellIn, countTableRows, readTablePage, readTableRow } from "../reads/objects.ts";
import type { Columns } from "../reads/resources.ts";
import { sorted, type Fields } from "./fixed-types.ts";
import { capitalized, Names } from "./names.ts";
import { fieldsBelow, nodesOfConnection } from "../../graphql/selection.ts";
import { describe, present, valueFields, type ModuleScope, type Presentation } from "./values.ts";

interface RowNode {
  module: ModuleView;
  row: Row;
}

const moduleOf = ({ module }: RowNode): ModuleView => module;
const cellOf = ({ module, row }: RowNode, own: Member): Plain | null => cellIn(module.view, row, own.name, own.object);

export interface TableType {
  /** Gives the row a field for each member that this edition of the table adds. */
  add: (edition: Table) => void;
  /** The name of the connection's field. */
  field: string;
  /** By the member's name. */
  members: ReadonlyMap<string, Presentation>;
  /** The connection, and one row by its index. */
  fields: () => Fields<ModuleView>;
}

/** Defines a table's types. `table` gives the names and the arguments, and each device is read by its own edition. */
export function defineTable(scope: ModuleScope, table: Table, fieldNames: { list: string; row: string }): TableType {
  const names = new Names();
  const shown = new Map<string, Presentation>();
  const keysByField = new Map<string, string>();
  const add = (edition: Table): void => {
    const added = rowMembers(edition).filter(({ name }) => !shown.has(name));
    for (const [member, field] of names.claimAll(added, ({ name }) => name)) {
      const one = present(scope, member, memberKey(member, table), field, names);
      shown.set(member.name, one);
      for (const name of one.fields.keys()) keysByField.set(name, one.key);
    }
  };
  add(table);
  const index = table.index.flatMap(({ name }) => shown.get(name) ?? []);

  const RowType = new GraphQLObjectType({
    name: scope.typeName(capitalized(table.entry.name), ["Edge", "Connection"]),
    description: describe(table.entry),
    fields: () => sorted([...shown.values()].flatMap((one) => valueFields(one, moduleOf, cellOf))),
  });

  const asked = (module: ModuleView, own: Table, info: GraphQLResolveInfo, nodes: readonly FieldNode[]): Columns => {
    const keys = fieldsBelow(info, nodes).flatMap(({ name }) => keysByField.get(name.value) ?? []);
    const selected = new Set(keys.map((key) => module.find(key)?.object));
    return { table: own, columns: storedColumns(own).filter((column) => selected.has(column)) };
  };
  const order: Order<RowNode> = { name: `${table.module}::${table.name}`, key: ({ row }) => row.index.join(".") };

  const fields: TableType["fields"] = () => ({
    [fieldNames.list]: {
      type: scope.types.connectionOf(RowType),
      description: describe(table),
      args: scope.types.pageArguments,
      resolve: (module, args: PageArguments, _, info) =>
        pageOfRows(module, asked(module, module.table(table.name), info, nodesOfConnection(info)), order, args, info),
    },
    [fieldNames.row]: {
      type: RowType,
      description: `One row of \`${fieldNames.list}\`, by its index. Null if there is none.`,
      args: sorted(
        index.map(({ field, type, member }) => [
          field,
          { type: new GraphQLNonNull(type), description: describe(member) },
        ]),
      ),
      resolve(module, args: Record<string, unknown>, _, info) {
        const own = module.keyedTable(table.name);
        const texts = own.index.map(({ name, syntax }) => {
          const part = shown.get(name) as Presentation;
          return part.textOf(args[part.field], syntax);
        });
        const found = readTableRow(module.view, asked(module, own, info, info.fieldNodes), texts);
        return andThen(found, (row) => row && { module, row });
      },
    },
  });
  return { add, field: fieldNames.list, members: shown, fields };
}

async function pageOfRows(
  module: ModuleView,
  asked: Columns,
  order: Order<RowNode>,
  args: PageArguments,
  info: GraphQLResolveInfo,
): Promise<Page<RowNode>> {
  const { view } = module;
  const paging = pagingOf(order, args);
  const count = (): Promise<number> => countTableRows(view, asked);
  if (fieldsBelow(info, info.fieldNodes).every(({ name }) => name.value === "totalCount")) {
    return pageFrom(paging, [], count);
  }
  const after = paging.after?.split(".").map((arc) => (/^\d+$/.test(arc) ? Number(arc) : NaN));
  const { rows, hasNextPage } = await readTablePage(view, asked, { first: paging.first, after });
  view.context.countListRows(rows.length);
  const nodes = rows.map((row) => ({ module, row }));
  const isWhole = !after && !hasNextPage;
  return { ...pageFrom(paging, nodes, isWhole ? () => rows.length : count), hasNextPage };
}
