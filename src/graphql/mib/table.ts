import type { FieldMap } from "@pothos/core";
import type { FieldNode, GraphQLResolveInfo } from "graphql";
import type { DeviceView } from "../../fleet/device-view.ts";
import { cellIn, countTableRows, readTablePage, readTableRow } from "../../fleet/mib/objects.ts";
import { andThen } from "../../maybe-promise.ts";
import { storedColumns, type MibObject, type Table } from "../../mib/model.ts";
import type { Row } from "../../mib/read.ts";
import type { FieldBuilder } from "../builder.ts";
import { defineConnection, pageArgumentsOn } from "../connection.ts";
import { pageFrom, pagingOf, type Order, type Page, type PageArguments } from "../paging.ts";
import { capitalized, Names } from "./names.ts";
import { fieldsBelow, nodesOfConnection } from "./selection.ts";
import { describe, present, valueFields, type Valued, type Workshop } from "./values.ts";

interface RowNode {
  view: DeviceView;
  row: Row;
}

type Member = Valued & { object?: MibObject };

/** Defines a table's types, and gives its two fields: the connection, and one row by its index. */
export function defineTable(
  shop: Workshop,
  table: Table,
  fieldNames: { list: string; row: string },
): (t: FieldBuilder<DeviceView>) => FieldMap {
  const keys = table.index.map(({ name, syntax, object }): Member => {
    return { name, syntax, object, description: object?.description ?? "A part of the row's index." };
  });
  const stored = storedColumns(table);
  const members: Member[] = [...keys, ...stored.map((object) => ({ ...object, object }))];
  const names = new Names();
  const shown = [...names.claimAll(members, ({ name }) => name)].map(([member, field]) => {
    return { member, field, ...present(shop, member, field, names) };
  });

  const RowRef = shop.builder.objectRef<RowNode>(shop.typeName(capitalized(table.entry.name), ["Edge", "Connection"]));
  RowRef.implement({
    description: describe(table.entry),
    fields: (t) =>
      Object.assign(
        {},
        ...shown.map((one) =>
          valueFields(t, one, ({ view, row }) => cellIn(view, row, one.member.name, one.member.object)),
        ),
      ) as FieldMap,
  });
  const Connection = defineConnection(RowRef, { on: shop.builder });

  const objects = new Map(
    shown.flatMap(({ member, fields }) => [...fields.keys()].map((name) => [name, member.object])),
  );
  const columnsBelow = (info: GraphQLResolveInfo, nodes: readonly FieldNode[]): MibObject[] => {
    const selected = new Set(fieldsBelow(info, nodes).map(({ name }) => objects.get(name.value)));
    return stored.filter((column) => selected.has(column));
  };
  const index = keys.flatMap((key) => shown.filter(({ member }) => member === key));

  return (t) => ({
    [fieldNames.list]: t.field({
      type: Connection,
      nullable: true,
      description: describe(table),
      args: pageArgumentsOn(shop.builder),
      resolve: (view, args, _, info) =>
        pageOfRows(view, table, columnsBelow(info, nodesOfConnection(info)), args, info),
    }),
    [fieldNames.row]: t.field({
      type: RowRef,
      nullable: true,
      description: `One row of \`${fieldNames.list}\`, by its index. Null if there is none.`,
      args: Object.fromEntries(
        index.map(({ field, type, member }) => [field, t.arg({ type, required: true, description: describe(member) })]),
      ),
      resolve(view, args, _, info) {
        const texts = index.map((part) => part.textOf(args[part.field]));
        const found = readTableRow(view, { table, columns: columnsBelow(info, info.fieldNodes) }, texts);
        return andThen(found, (row) => row && { view, row });
      },
    }),
  });
}

async function pageOfRows(
  view: DeviceView,
  table: Table,
  columns: MibObject[],
  args: PageArguments,
  info: GraphQLResolveInfo,
): Promise<Page<RowNode>> {
  const order: Order<RowNode> = { name: `${table.module}::${table.name}`, key: ({ row }) => row.index.join(".") };
  const paging = pagingOf(order, args);
  const count = (): Promise<number> => countTableRows(view, { table, columns });
  if (fieldsBelow(info, info.fieldNodes).every(({ name }) => name.value === "totalCount")) {
    return pageFrom(paging, [], count);
  }
  const after = paging.after?.split(".").map((arc) => (/^\d+$/.test(arc) ? Number(arc) : NaN));
  const { rows, hasNextPage } = await readTablePage(view, { table, columns }, { first: paging.first, after });
  view.inquiry.goThrough(rows.length);
  const nodes = rows.map((row) => ({ view, row }));
  const isWhole = !after && !hasNextPage;
  return { ...pageFrom(paging, nodes, isWhole ? () => rows.length : count), hasNextPage };
}
