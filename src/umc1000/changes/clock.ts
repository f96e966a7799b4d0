import { readUncached } from "../../fleet/uncached.ts";
import { EVERY_TOPIC } from "../../store/coordinator.ts";
import { assumptions } from "../protocol/assumptions.ts";
import { LAST_ZONE, systemClock } from "../protocol/objects/system.ts";
import { instantOf, LAST_YEAR, TICK_MS, wallClockAt, weekdayOf, type WallClock } from "../protocol/wall-clock.ts";
import { planSet } from "./assignments.ts";
import { defineChange } from "./define-change.ts";
import { invalid } from "./preconditions.ts";

/** The clock counts whole seconds, and the SET takes a moment. */
const TOLERANCE_MS = 2000;

export const setClock = defineChange<{ time?: number | null }>({
  kind: "setClock",
  summary: ({ time }) => `Set the clock to ${time == null ? "the gateway's time" : new Date(time).toISOString()}`,
  role: "operator",
  async plan(system, input) {
    const { clock } = system;
    const { timeZone } = system.config;
    if (input.time != null && instantOf(wallClockAt(input.time, timeZone), timeZone) === null) {
      throw invalid("time", `must be from ${assumptions.epochYear} to ${LAST_YEAR}`);
    }
    const askedAt = clock.now();
    const old = await readUncached(system, { object: systemClock });
    // Nothing says what the zone octet means, so it stays as it is, unless the MIB does not allow that.
    const zone = old && old.zone <= LAST_ZONE ? old.zone : 0;
    const plannedAt = clock.now();
    const time = input.time ?? plannedAt;
    const shown = wallClockAt(time, timeZone);
    const weekday = weekdayOf(shown);
    const aheadBy = (found: WallClock | null): number => ((found && instantOf(found, timeZone, time)) ?? NaN) - time;
    const shownBy = (found: WallClock | null): boolean => {
      const ahead = aheadBy(found);
      // A slow clock reaches the time by itself while a lost SET is awaited.
      if (aheadBy(old) < -TOLERANCE_MS && ahead - aheadBy(old) < clock.now() - askedAt + TICK_MS) return false;
      return ahead >= -TOLERANCE_MS && ahead <= clock.now() - plannedAt + TOLERANCE_MS;
    };
    const plan = planSet([{ object: systemClock, value: { ...shown, zone, milliseconds: 0, weekday }, shownBy }]);
    // PM bins are known by the clock's time, and one that had finished may now be filled again.
    return { ...plan, drops: [EVERY_TOPIC] };
  },
});
