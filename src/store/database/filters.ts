// The conditions that the searches of the history share.
import { sql, type Expression, type SqlBool } from "kysely";
import { GatewayError } from "../../errors.ts";
import type { PlaceFilter } from "../place.ts";

/** Three such lists fit the parameters of one statement. */
const MAX_VALUES = 10_000;

type Condition = Expression<SqlBool>;

/** It includes `from` and excludes `to`. */
export interface Range {
  from?: number | null;
  to?: number | null;
}

/** Without a list, any value will do. With an empty one, none will. */
export function oneOf(column: string, values: Iterable<string> | null | undefined): Condition[] {
  if (values == null) return [];
  const list = [...new Set(values)];
  if (list.length > MAX_VALUES)
    throw new GatewayError("LIMIT_EXCEEDED", `A filter may list ${MAX_VALUES} values at most`);
  return [list.length > 0 ? sql`${sql.ref(column)} in (${sql.join(list)})` : sql`1 = 0`];
}

export function within(column: string, { from, to }: Range): Condition[] {
  return [
    ...(from == null ? [] : [sql<SqlBool>`${sql.ref(column)} >= ${Math.ceil(from)}`]),
    ...(to == null ? [] : [sql<SqlBool>`${sql.ref(column)} < ${Math.ceil(to)}`]),
  ];
}

export function atPlace(place: PlaceFilter): Condition[] {
  const levels = (["terminal", "shelf", "slot"] as const).filter((level) => place[level] != null);
  return levels.map((level) => sql`${sql.ref(level)} = ${place[level]}`);
}

/** What lies before `to` and follows a page's last row, newest first, in the order of a time and a second column. */
export function behind(
  [time, second]: [string, string],
  to: number | null | undefined,
  last: readonly [number, number | string] | undefined,
): Condition[] {
  // Given both, SQLite would seek to the one and scan its way to the other.
  if (!last || last[0] >= (to ?? Infinity)) return within(time, { to });
  return [sql`(${sql.ref(time)}, ${sql.ref(second)}) < (${sql.join(last)})`];
}
