// One form for standing and past alarms, in tables and in exports.
import type { ReactNode } from "react";
import type { PastAlarmFragment } from "../api/operations.generated.ts";
import { isKnown, type Alarm, type DeviceState } from "../network/device-state.ts";
import { SeverityBadge } from "../network/severity.tsx";
import { siteName } from "../network/use-network.ts";
import { moment } from "../widgets/format.ts";
import { PlaceLink, SystemLink } from "../widgets/place-link.tsx";
import type { Column } from "../widgets/table.tsx";
import { Time } from "../widgets/time.tsx";

export interface AlarmRow extends Pick<Alarm, "id" | "severity" | "raisedAt" | "location" | "acknowledgement"> {
  system: string;
  site: string;
  text: string;
}

export type StandingRow = AlarmRow & { alarm: Alarm };
/** `cleared` is a time, or words for why there is none. */
export type PastRow = AlarmRow & PastAlarmFragment & { cleared: string };

function textOf({ description, number, userText }: Pick<Alarm, "description" | "number" | "userText">): string {
  const text = description || (number == null ? "An alarm that cannot be read" : `Alarm number ${number}`);
  return userText ? `${text}: ${userText}` : text;
}

/** A device's state is replaced whenever it changes, so in a large network most rows are made only once. */
const rowsByDevice = new WeakMap<DeviceState, StandingRow[]>();

export function standingRows(device: DeviceState): StandingRow[] {
  const rows =
    rowsByDevice.get(device) ??
    device.alarms.map((alarm) => {
      const site = siteName(device, alarm.terminal.number, alarm.terminalName);
      return { ...alarm, alarm, system: device.name, site, text: textOf(alarm) };
    });
  rowsByDevice.set(device, rows);
  return rows;
}

export function pastRow(record: PastAlarmFragment, devices: ReadonlyMap<string, DeviceState>): PastRow {
  const { systemName: system, alarm, location, description } = record;
  const device = devices.get(system);
  const terminal = alarm?.terminal.number ?? location?.terminal;
  // The number may have passed to another site since, so here the alarm's own name for it comes first.
  const site = alarm?.terminalName ?? (terminal === undefined ? "" : siteName(device, terminal));
  const isWatched = record.polled && device && isKnown(device) && !device.cutOff.includes(terminal ?? 0);
  const cleared = record.clearedAt ?? (isWatched ? "Not yet" : "Unknown");
  return { ...record, cleared, system, site, text: textOf({ ...alarm, description }) };
}

export const alarmColumns = {
  severity: { title: "Severity", cell: ({ severity }) => <SeverityBadge severity={severity} /> },
  text: { title: "Description", kind: "wide", cell: ({ text }) => text },
  system: { title: "System", cell: ({ system }) => <SystemLink name={system} /> },
  site: { title: "Site", cell: ({ site }) => site },
  place: { title: "Place", cell: ({ system, location }) => <PlaceLink system={system} place={location} /> },
  raised: { title: "Raised", cell: ({ raisedAt }) => <Time at={raisedAt} /> },
} satisfies Record<string, Column<AlarmRow>>;

export function Acknowledged({ acknowledgement }: Pick<AlarmRow, "acknowledgement">): ReactNode {
  if (!acknowledgement) return null;
  const { actor, at, note } = acknowledgement;
  return (
    <span className="acknowledged" title={moment(at)}>
      By {actor}
      {note && <q>{note}</q>}
    </span>
  );
}
