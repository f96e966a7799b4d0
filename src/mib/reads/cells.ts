// The values in a row that has been read, and those others that it takes to understand one.
import { andThen, type MaybePromise } from "../../maybe-promise.ts";
import type { MibObject, Table } from "../language/model.ts";
import type { Member } from "../language/outline.ts";
import { addressTypeOf } from "../protocol/address-type.ts";
import { hasValue, type Plain } from "../protocol/cell.ts";
import type { Row } from "../protocol/row.ts";
import { sharesIndex } from "../protocol/shared-index.ts";
import type { ModuleView } from "./module-view.ts";
import { mayRead, plainIn, readInstance, requireAccess } from "./objects.ts";

export interface RowNode {
  module: ModuleView;
  /** The device's own edition. */
  table: Table;
  row: Row;
}

/** The value of a column that was asked for, or of a part of the index. */
export function cellIn(node: RowNode, { name, object }: Pick<Member, "name" | "object">): MaybePromise<Plain | null> {
  const { view } = node.module;
  if (object) requireAccess(view, object);
  const cell = node.row.cells[name];
  if (cell === undefined) throw new TypeError(`${name} was not read`);
  const column = cell === null || hasValue(cell) ? undefined : columnOfPart(node, name);
  if (!column) return plainIn(view, cell);
  return andThen(readInstance(view, column, node.row.index), (plain) => plain ?? plainIn(view, cell));
}

/** The column that has a part of the index at the row's own instance, in this table or in one that it extends. */
function columnOfPart({ module, table }: RowNode, name: string): MibObject | undefined {
  const { object, syntax } = table.index.find((part) => part.name === name) ?? {};
  if (!object?.readable || !object.table || !syntax) return undefined;
  if (table.index.filter((part) => part.object === object).length > 1) return undefined;
  // The other table may be one that is left out for being dangerous.
  const isBeside = sharesIndex(object.table, table) && !module.view.files.mibs.hazards.covers(object);
  return object.table.oid === table.oid || isBeside ? { ...object, syntax } : undefined;
}

/** The InetAddressType of an address in a row. It is read only now, since few addresses need it. */
export function addressTypeIn(node: RowNode, address: Member): MaybePromise<Plain | null> {
  const type = addressTypeOf(address.name, node.table);
  if (type && Object.hasOwn(node.row.cells, type.name)) return cellIn(node, type);
  return readIfAllowed(node.module, type?.object, node.row.index);
}

export function addressTypeOfScalar(module: ModuleView, address: Member): MaybePromise<Plain | null> {
  return readIfAllowed(module, addressTypeOf(address.name, module.scalars)?.object);
}

function readIfAllowed({ view }: ModuleView, object?: MibObject, index?: number[]): MaybePromise<Plain | null> {
  return object?.readable && mayRead(view, object) ? readInstance(view, object, index) : null;
}
