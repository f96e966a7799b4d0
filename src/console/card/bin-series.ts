import type { PmBinType } from "../api/operations.generated.ts";
import type { Stretch } from "../widgets/plot.tsx";

const HOUR_MS = 3_600_000;

export function isDaily(type: PmBinType): boolean {
  return type.endsWith("DAILY");
}

export function periodOf(type: PmBinType): number {
  return isDaily(type) ? 24 * HOUR_MS : HOUR_MS / 4;
}

export interface Series {
  times: number[];
  values: (number | null)[];
  gaps: Stretch[];
}

/** One port's counts as steps, oldest first. Whatever part of the range has no count is a gap. */
export function seriesOf(
  counts: readonly { start: number; value: number }[],
  type: PmBinType,
  [from, to]: Stretch,
): Series {
  const series: Series = { times: [], values: [], gaps: [] };
  // The day on which daylight saving ends has 25 hours.
  const longest = periodOf(type) + (isDaily(type) ? HOUR_MS : 0);
  let reached = from;
  counts.forEach(({ start, value }, at) => {
    if (start > reached) series.gaps.push([reached, start]);
    const next = counts[at + 1]?.start ?? Infinity;
    const isJoined = next - start <= longest;
    reached = isJoined ? next : start + periodOf(type);
    series.times.push(start, ...(isJoined ? [] : [reached - 1, reached]));
    series.values.push(value, ...(isJoined ? [] : [value, null]));
  });
  if (reached < to) series.gaps.push([reached, to]);
  return series;
}
