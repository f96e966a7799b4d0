import type { Poll } from "../../events/poll.ts";

/** A table's rows as a baseline keeps them. */
export interface KeptRows<Row> {
  boot: number;
  rows: Row[];
  /** The keys of rows that the agent has not shown since it restarted. */
  awaited: string[];
}

export interface RowDifference<Row> {
  added: Row[];
  removed: Row[];
  kept: KeptRows<Row>;
}

/** Says when the awaited rows will have to be given up, and whether that time has come. */
export function isOverdue(poll: Poll, { awaited }: KeptRows<unknown>): boolean {
  if (awaited.length === 0) return false;
  if (poll.now >= poll.boot.relearnedAt) return true;
  poll.due(poll.boot.relearnedAt);
  return false;
}

/** A row is removed only if its absence means something: it is not out of sight, and the agent is not still relearning it. */
export function rowDifference<Row>(
  poll: Poll,
  before: KeptRows<Row> | undefined,
  shown: readonly Row[],
  keyOf: (row: Row) => string,
  isHidden: (row: Row) => boolean = () => false,
): RowDifference<Row> {
  const { boot, now } = poll;
  const old = new Map(before?.rows.map((row) => [keyOf(row), row]));
  const visible = new Map(shown.filter((row) => !isHidden(row)).map((row) => [keyOf(row), row]));
  const unconfirmed = before?.boot === boot.id ? before.awaited : [...old.keys()];
  const awaited = new Set(now < boot.relearnedAt ? unconfirmed.filter((key) => !visible.has(key)) : []);
  if (awaited.size > 0) poll.due(boot.relearnedAt);

  const [carried, removed]: [Row[], Row[]] = [[], []];
  for (const [key, row] of old)
    if (!visible.has(key)) (isHidden(row) || awaited.has(key) ? carried : removed).push(row);
  return {
    added: [...visible].filter(([key]) => !old.has(key)).map(([, row]) => row),
    removed,
    kept: { boot: boot.id, rows: [...visible.values(), ...carried], awaited: [...awaited] },
  };
}
