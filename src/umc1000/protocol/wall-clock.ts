import { DateTime } from "luxon";
import { assumptions } from "./assumptions.ts";
import { u16, u8 } from "./codec.ts";
import { offsetAt, offsetsAround } from "./zone-offsets.ts";

/** What a device's clock shows. It has no zone, and need not be a date at all if the clock was never set. */
export interface WallClock {
  year: number;
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
}

export const LAST_YEAR = 2127;

/** The clock shows whole seconds. */
export const TICK_MS = 1000;

export const wallClock = { year: u16, month: u8, day: u8, hour: u8, minute: u8, second: u8 };

/**
 * The moment, in milliseconds since 1970, or null for an impossible date. When daylight saving ends, an hour's readings
 * occur twice: the one closer to `near` is taken, and without `near` the first.
 */
export function instantOf(clock: WallClock, zone: string, near = 0): number | null {
  const { year, month, day, hour, minute, second } = clock;
  if (year < assumptions.epochYear || year > LAST_YEAR || hour > 23 || minute > 59 || second > 59) return null;
  const shown = Date.UTC(year, month - 1, day, hour, minute, second);
  if (new Date(shown).getUTCMonth() !== month - 1) return null;
  const candidates = offsetsAround(zone, shown).map((offset) => shown - offset);
  const real = candidates.filter((instant) => instant + offsetAt(zone, instant) === shown);
  // A reading in the hour that is skipped is from a clock that has not been moved yet.
  if (real.length === 0) return candidates[0] ?? null;
  return real.reduce((a, b) => (Math.abs(b - near) < Math.abs(a - near) ? b : a));
}

export function wallClockAt(instant: number, zone: string): WallClock {
  const shown = DateTime.fromMillis(instant + offsetAt(zone, instant), { zone: "utc" });
  const { year, month, day, hour, minute, second } = shown;
  return { year, month, day, hour, minute, second };
}

/** The day of the week, as the clock numbers it. */
export function weekdayOf({ year, month, day }: WallClock): number {
  return new Date(Date.UTC(year, month - 1, day)).getUTCDay() || assumptions.sunday;
}

const EPOCH_MS = Date.UTC(assumptions.epochYear, 0, 1);

/** The time as commands 18 and 19 take it. */
export function deviceSecondsOf({ year, month, day, hour, minute, second }: WallClock): number {
  return (Date.UTC(year, month - 1, day, hour, minute, second) - EPOCH_MS) / 1000;
}
