// The periods that PM bins cover. A device knows a bin only by what its clock showed at the start.
import { LRUCache } from "lru-cache";
import { DateTime } from "luxon";
import { badInput } from "../../errors.ts";
import { assumptions } from "./assumptions.ts";
import type { BinType } from "./commands/measurements.ts";
import { deviceSecondsOf, wallClockAt } from "./wall-clock.ts";

export const QUARTER_HOUR_MS = 900_000;
/** A card may close a bin a little after the system's clock says so. */
export const CLOSING_MS = 60_000;
const DAY_SECONDS = 86_400;

export interface Period {
  /** The time as the device is asked for it. */
  seconds: number;
  start: number;
  /** When its clock time has passed for the last time. */
  end: number;
  /** Whether the clock shows this time twice, as when daylight saving ends. */
  repeated: boolean;
}

export const isDaily = (type: BinType): boolean => type.endsWith("DAILY");

const passesOf = (time: DateTime): number[] => time.getPossibleOffsets().map((pass) => pass.toMillis());

/** Every card of a list asks for the same periods, and the zone's rules are slow to apply. */
function remembered(find: (quarterHour: number, zone: string) => Period): (instant: number, zone: string) => Period {
  const known = new LRUCache<string, Period>({ max: 5000 });
  return (instant, zone) => {
    // Every zone's offset is a multiple of 15 minutes.
    const start = Math.floor(instant / QUARTER_HOUR_MS) * QUARTER_HOUR_MS;
    const key = `${start} ${zone}`;
    let period = known.get(key);
    if (!period) known.set(key, (period = find(start, zone)));
    return period;
  };
}

export const quarterHourAt = remembered((start, zone) => {
  const local = DateTime.fromMillis(start, { zone });
  const passes = passesOf(local);
  return {
    seconds: deviceSecondsOf(local),
    start,
    end: Math.max(...passes) + QUARTER_HOUR_MS,
    repeated: passes.length > 1,
  };
});

const dayAt = remembered((instant, zone) => {
  const start = DateTime.fromMillis(instant, { zone }).startOf("day");
  return {
    // Where daylight saving starts at midnight, the day starts at 01:00.
    seconds: Math.floor(deviceSecondsOf(start) / DAY_SECONDS) * DAY_SECONDS,
    // Where it ends at 01:00, midnight comes twice.
    start: Math.min(...passesOf(start)),
    end: start.plus({ days: 1 }).startOf("day").toMillis(),
    repeated: false,
  };
});

export function periodAt(type: BinType, instant: number, zone: string): Period {
  return (isDaily(type) ? dayAt : quarterHourAt)(instant, zone);
}

export function checkAfterEpoch(name: string, instant: number, zone: string): void {
  if (wallClockAt(instant, zone).year >= assumptions.epochYear) return;
  throw badInput(name, `reaches back before ${assumptions.epochYear}, where the device's time begins`);
}

/** The `count` periods up to the one that holds `until`, newest first. A repeated one is listed once. */
export function periodsUpTo(type: BinType, until: number, count: number, zone: string): Period[] {
  const periods = new Map<number, Period>();
  for (let instant = until; periods.size < count;) {
    const period = periodAt(type, instant, zone);
    if (period.seconds < 0) checkAfterEpoch("last", instant, zone);
    if (!periods.has(period.seconds)) periods.set(period.seconds, period);
    instant = period.start - 1;
  }
  return [...periods.values()];
}
