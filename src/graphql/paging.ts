import { badInput, checkRange, type GatewayError } from "../errors.ts";
import type { MaybePromise } from "../maybe-promise.ts";

export const DEFAULT_PAGE = 100;
export const MAX_PAGE = 10_000;
/** The fewest items to test at once, so that a small page with a costly filter still fills its requests. */
const SCAN = 32;

export interface PageArguments {
  first?: number | null;
  after?: string | null;
}

export interface Page<T> {
  nodes: T[];
  hasNextPage: boolean;
  hasPreviousPage: boolean;
  cursorOf(node: T): string;
  totalCount(): MaybePromise<number>;
}

/** How one kind of list is ordered. A cursor holds a key, so a page neither skips nor repeats when items come and go. */
export interface Order<T> {
  /** Tells this kind of list's cursors from others'. */
  name: string;
  key(item: T): string;
  /** Keys sort as text. */
  descending?: boolean;
}

/** Checked before anything is read, so that bad input costs the device nothing. */
export interface Paging<T> {
  first: number;
  /** The key after which the page starts. */
  after: string | undefined;
  order: Order<T>;
}

export function badCursor(): GatewayError {
  return badInput("after", "is not a cursor of this list");
}

export function pagingOf<T>(order: Order<T>, { first, after }: PageArguments): Paging<T> {
  const size = checkRange("first", first ?? DEFAULT_PAGE, 0, MAX_PAGE);
  if (after == null) return { first: size, after: undefined, order };
  const text = textOfCursor(after);
  if (!text.startsWith(`${order.name}:`)) throw badCursor();
  return { first: size, after: text.slice(order.name.length + 1), order };
}

/** Checks what can be checked without knowing the list, so a cursor of any list will do. */
export function checkPageArguments(args: PageArguments): void {
  const [name = ""] = textOfCursor(args.after ?? "").split(":");
  pagingOf({ name, key: String }, args);
}

/** For a list whose keys are a time, a slash, and what tells apart the items of that time. */
export function timeAndKeyIn({ after }: { after: string | undefined }, form: RegExp): [number, string] | undefined {
  if (after === undefined) return undefined;
  const [, time, key = ""] = /^(\d{1,15})\/(.+)$/.exec(after) ?? [];
  if (!form.test(key)) throw badCursor();
  return [Number(time), key];
}

function textOfCursor(cursor: string): string {
  return Buffer.from(cursor, "base64url").toString();
}

/** A page from what follows its cursor: one item more than `first`, if there is one. */
export function pageFrom<T>(
  { first, after, order }: Paging<T>,
  following: T[],
  totalCount: () => MaybePromise<number>,
): Page<T> {
  return {
    nodes: following.slice(0, first),
    hasNextPage: following.length > first,
    hasPreviousPage: after !== undefined,
    cursorOf: (node) => Buffer.from(`${order.name}:${order.key(node)}`).toString("base64url"),
    totalCount,
  };
}

/** A page of items that are in order already. */
export function pageOf<T>(paging: Paging<T>, items: readonly T[]): Page<T> {
  const start = startOf(paging, items);
  return pageFrom(paging, items.slice(start, start + paging.first + 1), () => items.length);
}

/** A page of items that are in no order. */
export function sortedPageOf<T>(paging: Paging<T>, items: readonly T[]): Page<T> {
  const { first, order } = paging;
  if (first === 0 && paging.after === undefined) return pageOf(paging, items);
  const keyed = items.map((item) => ({ item, key: order.key(item) }));
  keyed.sort((a, b) => (a.key < b.key === Boolean(order.descending) ? 1 : -1));
  return pageOf(
    paging,
    keyed.map(({ item }) => item),
  );
}

/** A page of the items that pass a costly test, which is put only to as many as it takes. */
export async function filteredPageOf<T>(
  paging: Paging<T>,
  items: readonly T[],
  testEach: (some: readonly T[]) => Promise<boolean[]>,
): Promise<Page<T>> {
  const passing = async (some: readonly T[]): Promise<T[]> => {
    const kept = await testEach(some);
    return some.filter((_, at) => kept[at]);
  };
  const found: T[] = [];
  let size = Math.max(SCAN, paging.first + 1);
  for (let at = startOf(paging, items); at < items.length && found.length <= paging.first; at += size, size *= 2) {
    found.push(...(await passing(items.slice(at, at + size))));
  }
  let count: Promise<number> | undefined;
  return pageFrom(paging, found, () => (count ??= passing(items).then(({ length }) => length)));
}

function startOf<T>({ after, order }: Paging<T>, items: readonly T[]): number {
  if (after === undefined) return 0;
  let [start, end] = [0, items.length];
  while (start < end) {
    const middle = (start + end) >>> 1;
    const key = order.key(items[middle] as T);
    if (order.descending ? key < after : key > after) end = middle;
    else start = middle + 1;
  }
  return start;
}
