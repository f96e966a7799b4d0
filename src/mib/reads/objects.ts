// The scalars and tables of a device's MIBs, as far as the caller may see them.
import { badInput, GatewayError, orError } from "../../errors.ts";
import { hasRole } from "../../fleet/access.ts";
import type { DeviceView } from "../../fleet/device-view.ts";
import { andThen, type MaybePromise } from "../../maybe-promise.ts";
import type { MibObject, Named, Table } from "../language/model.ts";
import { valueOf, type Cell, type Plain } from "../protocol/cell.ts";
import type { Page } from "../protocol/read.ts";
import type { Row } from "../protocol/row.ts";
import { isIndex, type Spelling } from "../protocol/row-index.ts";
import { openResources, secretResources, type Columns, type Resources } from "./resources.ts";
import { walkRefusal } from "./walk-refusal.ts";

/** A scalar, or with `index` one cell of a column. */
export function readInstance(
  view: DeviceView,
  object: MibObject,
  index?: readonly number[],
): MaybePromise<Plain | null> {
  requireAccess(view, object);
  return andThen(view.read(resourcesFor(view, [object]).instance, { object, index }), (cell) => plainIn(view, cell));
}

export async function readTablePage(
  view: DeviceView,
  asked: Columns,
  { first, after }: { first: number; after?: readonly number[] },
): Promise<Page> {
  const [resources, allowed] = narrow(view, asked);
  if (after && !isIndex(asked.table, after)) {
    throw badInput("after", "is not a cursor of this list");
  }
  const bulk = await prepareWalk(view, asked.table);
  const [hasNextPage, ...rows] = await view.read(resources.page, { ...allowed, first, after, bulk });
  return { rows, hasNextPage };
}

export async function countTableRows(view: DeviceView, asked: Columns): Promise<number> {
  const [resources, allowed] = narrow(view, asked);
  return view.read(resources.count, { ...allowed, bulk: await prepareWalk(view, asked.table) });
}

export function readTableRow(
  view: DeviceView,
  asked: Columns,
  spellings: readonly Spelling[],
): MaybePromise<Row | null> {
  const [resources, allowed] = narrow(view, asked);
  return view.read(resources.row, { ...allowed, spellings });
}

export function plainIn(view: DeviceView, cell: Cell): Plain | null {
  const plain = orError(() => valueOf(cell));
  if (plain instanceof GatewayError) throw view.error(plain.code, plain.message);
  return plain;
}

export function mayRead(view: DeviceView, item: Named): boolean {
  return !view.files.mibs.credentials.has(item.oid) || hasRole(view.context.caller, "admin");
}

export function requireAccess(view: DeviceView, item: Named): void {
  if (!mayRead(view, item)) throw view.error("FORBIDDEN", `Only an admin may read ${item.name}: it holds credentials`);
}

function resourcesFor(view: DeviceView, items: readonly Named[]): Resources {
  return items.some(({ oid }) => view.files.mibs.credentials.has(oid)) ? secretResources : openResources;
}

/** Leaves out the columns that the caller may not see. Each of their cells is then refused by itself. */
function narrow(view: DeviceView, { table, columns }: Columns): [Resources, Columns] {
  requireAccess(view, table);
  const allowed = columns.filter((column) => mayRead(view, column));
  return [
    resourcesFor(view, [table, ...allowed]),
    { table, columns: allowed, credentials: view.files.mibs.credentials },
  ];
}

/** Refuses a walk that would be unsafe or come back short, and tells whether it may use GETBULK. */
async function prepareWalk(view: DeviceView, table: Table): Promise<boolean> {
  const refusal = await walkRefusal(view, table);
  if (refusal) throw refusal;
  return !view.files.mibs.isHazardous;
}
