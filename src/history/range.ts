import { DAY_MS } from "../clock.ts";
import { badInput, GatewayError } from "../errors.ts";

/** It includes `from` and excludes `to`. */
export interface TimeRange {
  from: number;
  to: number;
}

/** `prefix` leads to the fields, as in "where.". */
export function checkOrder({ from, to }: { from?: number | null; to?: number | null }, prefix = ""): void {
  if (from != null && to != null && from > to) throw badInput(`${prefix}from`, "must not be later than to");
}

/** For a question that is answered whole, and not by the page. Without `to`, the range ends now. */
export function boundedRange(asked: { from: number; to?: number | null }, now: number, mostDays: number): TimeRange {
  const range = { from: asked.from, to: asked.to ?? Math.floor(now) };
  if (asked.to == null && range.from > range.to)
    throw badInput("from", "must not be in the future, unless to is given");
  checkOrder(range);
  if (range.to - range.from <= mostDays * DAY_MS) return range;
  throw new GatewayError("LIMIT_EXCEEDED", `The range must be at most ${mostDays} days long`, { field: ["from"] });
}

/** The parts of the range that none of `covered` lies in. Those are in order. */
export function gapsIn(range: TimeRange, covered: readonly TimeRange[]): TimeRange[] {
  const gaps: TimeRange[] = [];
  let reached = range.from;
  for (const { from, to } of [...covered, { from: range.to, to: range.to }]) {
    if (Math.min(from, range.to) > reached) gaps.push({ from: reached, to: Math.min(from, range.to) });
    reached = Math.max(reached, to);
  }
  return gaps;
}
