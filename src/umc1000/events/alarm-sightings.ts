// What a poll tells the alarms' records.
import { GatewayError, orError } from "../../errors.ts";
import type { Poll } from "../../events/poll.ts";
import type { DeviceView } from "../../fleet/device-view.ts";
import type { AlarmSighting, AlarmUpdate } from "../../store/alarm.ts";
import { alarmKey, descriptionOf, detailsOf, raisedAt, severityOf } from "../reads/alarms.ts";
import { alarmsPart } from "./alarm-changes.ts";
import type { SeenAlarm } from "./kinds.ts";
import type { KeptRows } from "./row-difference.ts";
import { visibilityOf } from "./terminal-changes.ts";

export function sightingOf(system: DeviceView, row: SeenAlarm): AlarmSighting {
  const alarm = { ...row, system };
  const details = orError(() => detailsOf(alarm));
  return {
    key: alarmKey(row),
    terminal: row.terminal,
    location: details instanceof GatewayError ? null : details.location,
    severity: severityOf(alarm),
    description: row.description ?? null,
    raisedAt: raisedAt(alarm),
    row,
  };
}

/** A terminal's first baseline gives no events, so then too all that stand are listed. */
export async function alarmsOf(poll: Poll, all: boolean): Promise<Omit<AlarmUpdate, "at"> | undefined> {
  const terminals = visibilityOf(poll, true)?.statuses.keys();
  const parts = [...(terminals ?? [])].map((terminal) => {
    const name = alarmsPart(terminal);
    return { terminal, rows: poll.latest<KeptRows<SeenAlarm>>(name)?.rows, wasKnown: poll.was(name) !== undefined };
  });
  const listsAll = terminals !== undefined && (all || parts.some(({ rows, wasKnown }) => rows && !wasKnown));
  const events = poll.found.filter((event) => event.kind === "ALARM_RAISED" || event.kind === "ALARM_CLEARED");
  if (!listsAll && events.length === 0) return undefined;

  const standing = listsAll ? parts.flatMap(({ rows = [] }) => rows) : [];
  await Promise.all([...standing, ...events.map(({ alarm }) => alarm)].map((row) => describe(poll.view, row)));
  const steps = events.map(({ kind, alarm }) => ({
    alarm: sightingOf(poll.view, alarm),
    cleared: kind === "ALARM_CLEARED",
  }));
  if (!listsAll) return { steps };
  const unread = parts.filter(({ rows }) => !rows).map(({ terminal }) => terminal);
  return { steps, standing: { alarms: standing.map((row) => sightingOf(poll.view, row)), unread } };
}

/** The row is the event's and the baseline's too, so they gain the text as well. It is read once for each kind of alarm. */
async function describe(system: DeviceView, row: SeenAlarm): Promise<void> {
  try {
    row.description ??= await descriptionOf({ ...row, system });
  } catch (error) {
    if (!(error instanceof GatewayError)) throw error;
  }
}
