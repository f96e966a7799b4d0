import { GatewayError } from "../../../errors.ts";
import type { ReadContext } from "../../../fleet/read-context.ts";
import { readEach } from "../../../fleet/side-by-side.ts";
import { alarmKey, alarmTestOf, searchAlarms, type Alarm, type AlarmFilter } from "../alarms.ts";
import { gapsIn, systemsNamed, type Gap } from "./gaps.ts";

export interface FleetAlarmFilter extends Omit<AlarmFilter, "terminal"> {
  systems?: readonly string[] | null;
  acknowledged?: boolean | null;
}

/** Lists that are asked for together share one reading, whose rows have been counted for the first of them. */
const searched = new WeakSet<ReadContext>();

/** System by system. */
export async function searchFleetAlarms(
  reads: ReadContext,
  { systems: names, acknowledged, ...filter }: FleetAlarmFilter,
): Promise<{ alarms: Alarm[]; missing: Gap[] }> {
  const systems = systemsNamed(reads, names);
  // The database comes first, so that a question which it cannot answer costs the devices nothing.
  const keys = acknowledged == null ? undefined : await reads.history().alarms.acknowledgedKeys();
  const parts = await readEach(systems, (system) => searchAlarms(system, {}));
  const all = parts.flatMap(([, part]) => (part instanceof GatewayError ? [] : part.items));
  if (searched.has(reads)) reads.countListRows(all.length);
  searched.add(reads);
  const alarms = all.filter(alarmTestOf(filter) ?? (() => true));
  const isAcknowledged = (alarm: Alarm): boolean => keys?.get(alarm.system.name)?.has(alarmKey(alarm)) ?? false;
  return {
    alarms: keys ? alarms.filter((alarm) => isAcknowledged(alarm) === acknowledged) : alarms,
    missing: parts.flatMap(([system, part]) => gapsIn(system, part, "the alarms there")),
  };
}
