// A time zone's offsets from UTC, in milliseconds.
import { LRUCache } from "lru-cache";
import { DateTime } from "luxon";
import { DAY_MS } from "../../clock.ts";

/** Asking a zone for its offset takes some 15 microseconds, and a list of alarms would ask several times for each. */
const days = new LRUCache<string, number[]>({ max: 10_000 });

const askZone = (zone: string, instant: number): number => DateTime.fromMillis(instant, { zone }).offset * 60_000;

/** Those in force within a day of this moment, the earliest first. On most days there is one. */
export function offsetsAround(zone: string, instant: number): readonly number[] {
  const day = Math.floor(instant / DAY_MS);
  const key = `${day} ${zone}`;
  let offsets = days.get(key);
  if (!offsets) days.set(key, (offsets = [...new Set([-1, 0, 1, 2].map((at) => askZone(zone, (day + at) * DAY_MS)))]));
  return offsets;
}

export function offsetAt(zone: string, instant: number): number {
  const [only, other] = offsetsAround(zone, instant);
  return only !== undefined && other === undefined ? only : askZone(zone, instant);
}
