import { Duration, FixedOffsetZone, IANAZone } from "luxon";
import type { DeviceReader } from "../../../doctor/device-reader.ts";
import { note, ok, problem, REPORT_IT, untested } from "../../../doctor/report.ts";
import { readOne } from "../../../snmp/objects.ts";
import { assumptions } from "../../protocol/assumptions.ts";
import { systemClock } from "../../protocol/objects/system.ts";
import { instantOf, weekdayOf } from "../../protocol/wall-clock.ts";
import type { SystemCheck } from "../examination.ts";

const MINUTE_MS = 60_000;
/** More than this, and an alarm's time is likely to be taken for another quarter hour's. */
const TOLERABLE_MS = 5 * MINUTE_MS;
const SET_IT = "Check this machine's own clock, then set the system's, at the craft port or with the setClock mutation";
/** Named first where they fit, since most of these systems stand in North America. */
const likelyZones = ["New_York", "Chicago", "Denver", "Phoenix", "Los_Angeles"].map((city) => `America/${city}`);

type Reading = ReturnType<typeof systemClock.decode>;

/** In one turn, so that waiting for the device is not taken for skew. */
function readClock({ connection, clock }: DeviceReader): Promise<{ shown: Reading | null; now: number }> {
  return connection.run(async ({ link }) => {
    const shown = await readOne(link, { object: systemClock });
    return { shown, now: clock.now() };
  });
}

export const clockAndZone: SystemCheck = async ({ reader }) => {
  const { timeZone } = reader.config;
  const { shown, now } = await readClock(reader);
  if (!shown) return problem("The agent does not show the system's clock, which PM bins need", REPORT_IT);
  const instant = instantOf(shown, timeZone, now);
  if (instant === null) {
    return problem("The clock has never been set, so alarms have no time and PM bins cannot be read", SET_IT);
  }
  const skew = instant - now;
  if (Math.abs(skew) < MINUTE_MS) return ok(`The clock is within a minute of this machine's, in ${timeZone}`);

  const span = Duration.fromObject({ days: 0, hours: 0, minutes: Math.round(Math.abs(skew) / MINUTE_MS) }).normalize();
  const size = span.removeZeros().reconfigure({ locale: "en" }).toHuman();
  const message = `Read in ${timeZone}, the clock is ${size} ${skew > 0 ? "ahead of" : "behind"} this machine's`;
  if (Math.abs(skew) <= TOLERABLE_MS) return note(message, SET_IT);

  const minutes = ((instantOf(shown, "UTC") as number) - now) / MINUTE_MS;
  const offset = Math.round(minutes / 30) * 30;
  const zone = Math.abs(minutes - offset) * MINUTE_MS <= TOLERABLE_MS ? zonesAt(offset, now) : undefined;
  if (!zone) return problem(message, SET_IT);
  return problem(
    `${message}, which suggests a wrong timeZone`,
    `An offset of UTC${FixedOffsetZone.instance(offset).formatOffset(now, "short")} would fit. Set timeZone to ${zone}`,
  );
};

function zonesAt(offset: number, now: number): string | undefined {
  const zones = ["UTC", ...likelyZones, ...Intl.supportedValuesOf("timeZone")];
  const example = zones.find((zone) => IANAZone.create(zone).offset(now) === offset);
  if (!example) return undefined;
  // The sign in these names is the opposite of the offset's.
  const fixed = `Etc/GMT${offset > 0 ? "-" : "+"}${Math.abs(offset) / 60}`;
  const unchanging = offset && IANAZone.isValidZone(fixed) ? `, or to ${fixed} if it ignores daylight saving` : "";
  return `the system's zone, such as ${example}${unchanging}`;
}

export const weekday: SystemCheck = async ({ reader }) => {
  const { shown } = await readClock(reader);
  if (!shown || instantOf(shown, "UTC") === null) return untested("The clock shows no date", "Set the clock first");
  const expected = weekdayOf(shown);
  if (shown.weekday !== expected) {
    const message = `The clock calls today day ${shown.weekday} of the week, where setClock would write ${expected}`;
    return note(message, `Set this clock at the craft port. ${REPORT_IT}`);
  }
  if (expected === assumptions.sunday) return ok(`Sunday is day ${expected}`);
  return ok("Monday is day 1 of the week. Sunday's number shows only on a Sunday");
};
