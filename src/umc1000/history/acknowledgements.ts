import { Refusal } from "../../changes/change.ts";
import { eventOf } from "../../events/event.ts";
import { requireRole } from "../../fleet/access.ts";
import type { Planner } from "../../fleet/device-view.ts";
import type { ReadContext } from "../../fleet/read-context.ts";
import type { Acknowledgement, AlarmRecord, AlarmSighting } from "../../store/alarm.ts";
import { withTexts } from "../events/alarm-changes.ts";
import { sightingOf } from "../events/alarm-sightings.ts";
import type { SeenAlarm } from "../events/kinds.ts";
import { isPlace } from "../protocol/place.ts";
import type { AlarmRow } from "../protocol/read-alarms.ts";
import { alarmKey, findAlarm, type Alarm } from "../reads/alarms.ts";

const MAX_NOTE_LENGTH = 1000;

/** What an alarm's id says. */
export type AlarmName = Pick<Alarm, "system" | "terminal" | "occurrence">;

/** One statement serves all the alarms of a list. */
const recordsByKey: Planner<string, AlarmRecord[]> = {
  id: (key) => key,
  async plan(system, keys) {
    const found = new Map(keys.map((key) => [key, [] as AlarmRecord[]]));
    for (const record of await system.context.history().alarms.withKeys(system.name, keys)) {
      found.get(record.key)?.push(record);
    }
    return [...found.values()];
  },
};

/** The record that stands, or for an event's alarm the one that stood then. An agent can use a key again. */
async function recordOf(alarm: AlarmName & Pick<Alarm, "seenAt">): Promise<AlarmRecord | undefined> {
  const at = Math.floor(alarm.seenAt ?? Infinity);
  const records = await alarm.system.plan(recordsByKey, alarmKey(alarm));
  return records.find(({ firstSeenAt, clearedAt }) => firstSeenAt <= at && at <= (clearedAt ?? Infinity));
}

export async function acknowledgementOf(alarm: Alarm): Promise<Acknowledgement | null> {
  return (await recordOf(alarm))?.acknowledgement ?? null;
}

/** `name` is null for an id that names no alarm of the caller's. */
export async function setAcknowledged(
  reads: ReadContext,
  acknowledged: boolean,
  name: AlarmName | null,
  given?: string | null,
): Promise<Alarm | Refusal> {
  requireRole(reads.caller, "operator", "acknowledge alarms");
  const { alarms } = reads.history();
  const note = given?.trim() || undefined;
  if (note && note.length > MAX_NOTE_LENGTH) {
    return new Refusal("INVALID", `note must have at most ${MAX_NOTE_LENGTH} characters`, "note");
  }
  const noSuchAlarm = new Refusal("NOT_FOUND", "No alarm with this id stands", "alarm");
  if (!name || !isPlace(name)) return noSuchAlarm;
  const record = await recordOf(name);
  const sighting = record?.polled && reads.isPolled(name.system.name) ? record : await unpolled(name);
  if (!sighting) return noSuchAlarm;

  const { system } = name;
  const [alarm, actor, at] = [sighting.row as SeenAlarm, reads.caller.name, Math.floor(system.clock.now())];
  const kind = acknowledged ? "ALARM_ACKNOWLEDGED" : "ALARM_UNACKNOWLEDGED";
  const event = eventOf(system.name, at, { kind, alarm, actor, note });
  const stands = await alarms.acknowledge(sighting, acknowledged ? { actor, at, note } : null, event);
  return stands ? { ...alarm, system } : noSuchAlarm;
}

/** For an alarm that no poll is watching, only the system can say whether it stands. */
async function unpolled({ system, terminal, occurrence }: AlarmName): Promise<AlarmSighting | null> {
  const alarm = await findAlarm({ system, terminal }, occurrence);
  return alarm && sightingOf(system, await withTexts(system, rowOf(alarm)));
}

const rowOf = ({ terminal, index, occurrence, details }: Alarm): AlarmRow => ({ terminal, index, occurrence, details });
