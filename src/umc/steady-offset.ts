import { LRUCache } from "lru-cache";
import { DateTime } from "luxon";

const DAY_MS = 86_400_000;

/** Asking a zone for its offset takes some 15 microseconds, and a list of alarms would ask several times for each. */
const days = new LRUCache<string, { offsetMs: number | undefined }>({ max: 10_000 });

/** The zone's offset in milliseconds, unless it changes within a day of this moment. */
export function steadyOffset(zone: string, instant: number): number | undefined {
  const day = Math.floor(instant / DAY_MS);
  const key = `${day} ${zone}`;
  let known = days.get(key);
  if (!known) {
    const [first = NaN, ...others] = [-1, 0, 1, 2].map(
      (at) => DateTime.fromMillis((day + at) * DAY_MS, { zone }).offset,
    );
    known = { offsetMs: others.every((offset) => offset === first) ? first * 60_000 : undefined };
    days.set(key, known);
  }
  return known.offsetMs;
}
