import { GraphQLObjectType, GraphQLString, type GraphQLResolveInfo } from "graphql";
import { badInput } from "../../errors.ts";
import { pageFrom, pagingOf, type Order, type Page, type PageArguments } from "../../graphql/paging.ts";
import { fieldsBelow, nodesOfConnection } from "../../graphql/selection.ts";
import type { MaybePromise } from "../../maybe-promise.ts";
import type { Table } from "../language/model.ts";
import { memberKey, rowMembers } from "../language/outline.ts";
import type { RowNode } from "../reads/cells.ts";
import type { ModuleView } from "../reads/module-view.ts";
import { countTableRows, readTablePage } from "../reads/objects.ts";
import type { Columns } from "../reads/resources.ts";
import { byIndex, byInstance } from "../reads/row-keys.ts";
import { extensions, sorted, type Field } from "./fixed-types.ts";
import { capitalized, Names } from "./names.ts";
import { askedColumns, fetchRow, instanceOf, rowFields, type RowDefinition } from "./row.ts";
import { addFurtherFields, argumentText, describe, present, type ModuleScope, type Presentation } from "./values.ts";

const instanceArgument = {
  type: GraphQLString,
  description: "The row's `_instance`, in place of the other arguments.",
  extensions,
};

/** A table's types. `table` gives the names and the arguments, and each device is read by its own edition. */
export class TableType implements RowDefinition {
  readonly rowType: GraphQLObjectType;
  readonly editions: Table[] = [];
  readonly members = new Map<string, Presentation>();
  readonly joined = new Set<TableType>();
  readonly names = new Names();
  instanceField = "_instance";
  private readonly rowFields: string[];
  /** Made at the first query, since most tables of a vendor's folder never get one. */
  private keysByField: Map<string, string> | undefined;

  /** `field` is the name of the connection's field, and `rowField` that of one row's. */
  constructor(
    private readonly scope: ModuleScope,
    readonly table: Table,
    readonly field: string,
    rowField: string,
  ) {
    this.rowFields = [rowField];
    this.add(table);
    this.rowType = new GraphQLObjectType({
      name: scope.typeName(capitalized(table.entry.name), ["Edge", "Connection"]),
      description: describe(table.entry),
      fields: () => rowFields(this),
    });
  }

  get moduleKey(): string {
    return this.scope.outline.key;
  }

  /** Gives the row a field for each member that this edition of the table adds. */
  add(edition: Table): void {
    this.editions.push(edition);
    const added = rowMembers(edition).filter(({ name }) => !this.members.has(name));
    for (const [member, field] of this.names.claimAll(added, ({ name }) => name)) {
      this.members.set(member.name, present(this.scope, member, memberKey(member, this.table), field, this.names));
    }
  }

  /** After the last edition, so that these take no name from a member. */
  addFurtherFields(moduleNames: Names): void {
    const [, ...renamed] = new Set(this.editions.map(({ entry }) => entry.name));
    this.rowFields.push(...renamed.filter((name) => moduleNames.isFree(name)).map((name) => moduleNames.claim(name)));
    for (const one of this.members.values()) addFurtherFields(this.scope, one, this.names);
    this.instanceField = this.names.claim(this.instanceField);
  }

  keyOfField(field: string): string | undefined {
    this.keysByField ??= new Map(
      [...this.members.values()].flatMap(({ key, fields }) => fields.map(([name]) => [name, key] as const)),
    );
    return this.keysByField.get(field);
  }

  /** The connection, and one row by its index. */
  fields(): (readonly [name: string, field: Field<ModuleView>])[] {
    const { table, scope } = this;
    const order: Order<RowNode> = { name: `${table.module}::${table.name}`, key: instanceOf };
    const list: Field<ModuleView> = {
      type: scope.types.connectionOf(this.rowType),
      description: describe(table),
      args: scope.types.pageArguments,
      resolve: (module, args: PageArguments, _, info) => {
        const asked = askedColumns(this, module, module.table(table.name), info, nodesOfConnection(info));
        return pageOfRows(module, asked, order, args, info);
      },
    };
    const row: Field<ModuleView> = {
      type: this.rowType,
      description: `One row of \`${this.field}\`, by all the parts of its index or by \`${this.instanceField}\`. Null if there is none.`,
      args: sorted<NonNullable<Field<ModuleView>["args"]>[string]>([
        ...this.index.map(({ field, type, description }) => [field, { type, description, extensions }] as const),
        [this.instanceField, instanceArgument],
      ]),
      resolve: (module, args: Record<string, unknown>, _, info) => this.oneRow(module, args, info),
    };
    return [[this.field, list], ...this.rowFields.map((name) => [name, row] as const)];
  }

  /** The parts of any edition's index. */
  private get index(): Presentation[] {
    const names = new Set(this.editions.flatMap(({ index }) => index.map(({ name }) => name)));
    return [...names].flatMap((name) => this.members.get(name) ?? []);
  }

  private oneRow(
    module: ModuleView,
    args: Record<string, unknown>,
    info: GraphQLResolveInfo,
  ): MaybePromise<RowNode | null> {
    const { instanceField } = this;
    const { view } = module;
    const own = module.table(this.table.name);
    const instance = args[instanceField];
    const given = this.index.filter(({ field }) => args[field] != null);
    if (typeof instance === "string") {
      if (given[0]) throw badInput(given[0].field, `cannot be given with ${instanceField}`);
      return fetchRow(this, module, own, byInstance(view, own, instanceField, instance), info);
    }
    const foreign = given.find(({ member }) => !own.index.some(({ name }) => name === member.name));
    if (foreign)
      throw view.error("NOT_SUPPORTED", `This device's MIB files give ${own.name} an index without ${foreign.field}`);
    if (own.index.length === 0) throw badInput(instanceField, "is needed, since the MIB files give the table no index");
    const texts = own.index.map(({ name }) => {
      const part = this.members.get(name) as Presentation;
      const { syntax } = module.member(part.key, name);
      if (!given.includes(part)) throw badInput(part.field, `is needed, unless ${instanceField} is given`);
      return argumentText(part, args[part.field], syntax);
    });
    return fetchRow(this, module, own, byIndex(view, own, texts), info);
  }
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
  const nodes = rows.map((row) => ({ module, table: asked.table, row }));
  const isWhole = !after && !hasNextPage;
  return { ...pageFrom(paging, nodes, isWhole ? () => rows.length : count), hasNextPage };
}
