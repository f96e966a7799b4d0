import { GatewayError } from "../../../errors.ts";
import type { DeviceView } from "../../../fleet/device-view.ts";
import { readObject } from "../../../fleet/objects.ts";
import { readUncached } from "../../../fleet/uncached.ts";
import type { Link } from "../../../snmp/link.ts";
import { readOne } from "../../../snmp/objects.ts";
import { checkAfterEpoch, quarterHourAt } from "../../protocol/bins.ts";
import { systemClock } from "../../protocol/objects/system.ts";
import { deviceSecondsOf, instantOf, wallClockAt, type WallClock } from "../../protocol/wall-clock.ts";

/** How far a caller's "now" may be ahead of the device's, within the same bin. */
const AHEAD_MS = 60_000;

export interface DeviceTime {
  /** The moment that was asked about. */
  instant: number;
  /** The device's clock has come at least this far, unless it has been set back since it was read. */
  passed: number;
}

/** `asked`, or else now by the device's clock. `name` is the argument that it came in. */
export async function deviceTime(system: DeviceView, name: string, asked?: number | null): Promise<DeviceTime> {
  const zone = system.config.timeZone;
  const reading = timeOf.bind(null, system);
  if (asked == null) return reading(await readObject(system, { object: systemClock }));

  checkAfterEpoch(name, asked, zone);
  const isFuture = ({ instant }: DeviceTime): boolean =>
    asked > instant + AHEAD_MS || quarterHourAt(asked, zone).start > instant;
  let now = reading(await readObject(system, { object: systemClock }));
  // The reading may be as old as the caller allows, which is no reason to refuse.
  if (isFuture(now)) now = reading(await readUncached(system, { object: systemClock }));
  if (!isFuture(now)) return { ...now, instant: asked };
  const message = `${name} must not be later than the device's clock, which shows ${new Date(now.instant).toISOString()}`;
  throw system.error("BAD_USER_INPUT", message, { field: [name] });
}

/** A reading proves nothing once the clock has been set back, so this takes a new one within a turn on the device. */
export async function requirePassed(system: DeviceView, link: Link, instant: number): Promise<void> {
  const shown = await readOne(link, { object: systemClock });
  if (timeOf(system, shown).passed >= instant) return;
  throw system.error("DEVICE_BUSY", "The system's clock has just been set back. Try again");
}

function timeOf(system: DeviceView, shown: WallClock | null): DeviceTime {
  if (!shown) throw system.error("NOT_SUPPORTED", "The agent does not show the system's clock");
  const zone = system.config.timeZone;
  // In an hour that occurs twice, our own clock says which it probably is. Only the first is certain to have come.
  const [instant, passed] = [instantOf(shown, zone, system.startedAt), instantOf(shown, zone)];
  const unusable = (why: string): GatewayError =>
    system.error("BAD_DEVICE_DATA", `The system's clock ${why}, so nothing can be found by its time`);
  if (instant === null || passed === null) throw unusable("has never been set");
  // Taken for an hour later, it would make bins that have not begun look finished.
  const skipped = deviceSecondsOf(wallClockAt(instant, zone)) !== deviceSecondsOf(shown);
  if (skipped) throw unusable(`shows a time that ${zone} skips for daylight saving`);
  return { instant, passed };
}
