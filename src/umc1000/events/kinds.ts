import type { Operation } from "../../store/operation-log.ts";
import type { DecodedTrap } from "../../mib/protocol/trap.ts";
import type { AlarmRow } from "../protocol/read-alarms.ts";
import type { PluginRow, ShelfRow, ShelfSpanRow, TerminalSpanRow } from "../protocol/tables.ts";

/** Of events and of the parts of a baseline. Raise it for any change that an older gateway would misread, a new kind included. */
export const FORMAT = 1;

/** The agent forgets an alarm's TL1 text when it clears, so the text travels with the alarm. */
export interface SeenAlarm extends AlarmRow {
  tl1: string | null;
}

export const provisioningTables = [
  "settings",
  "terminalInfo",
  "pluginProvisioning",
  "alarmStrings",
  "tl1Interfaces",
  "gr303Groups",
  "tr08Groups",
  "v5",
  "crossConnects",
  "atmProtectionGroups",
  "portProfiles",
  "userSecurity",
  "genericDatabase",
] as const;

export type ProvisioningTable = (typeof provisioningTables)[number];
export type HistoryKind = "THRESHOLD_CROSSED" | "AUTONOMOUS_EVENT";

/** What each kind of event holds. It must survive JSON, so octets are in hex. */
export interface Happenings {
  ALARM_RAISED: { alarm: SeenAlarm };
  ALARM_CLEARED: { alarm: SeenAlarm };
  PASSING_ALARM: { alarm: SeenAlarm };
  PLUGIN_INSERTED: { row: PluginRow };
  PLUGIN_REMOVED: { row: PluginRow };
  SHELF_ADDED: { row: ShelfRow };
  SHELF_REMOVED: { row: ShelfRow };
  SPAN_ADDED: { row: TerminalSpanRow | ShelfSpanRow };
  SPAN_REMOVED: { row: TerminalSpanRow | ShelfSpanRow };
  TERMINAL_STATUS_CHANGED: { terminal: number; from: number | null; to: number };
  PROVISIONING_CHANGED: { table: ProvisioningTable };
  THRESHOLD_CROSSED: { number: number; raw: string };
  AUTONOMOUS_EVENT: { number: number; raw: string };
  EVENTS_MISSED: { of: HistoryKind | "TRAP"; count: number };
  SOFTWARE_MESSAGE: { text: string };
  TRAP_RECEIVED: DecodedTrap;
  AGENT_RESTARTED: object;
  DEVICE_LOST: { reason: string };
  DEVICE_FOUND: object;
  OPERATION_FINISHED: { operation: Operation };
  DIAGNOSTIC_FINISHED: { operation: Operation };
}

export type EventKind = keyof Happenings;
export type Happening<Kind extends EventKind = EventKind> = { [K in Kind]: { kind: K } & Happenings[K] }[Kind];

/** An event as the log keeps it. */
export type Event<Kind extends EventKind = EventKind> = Happening<Kind> & {
  format: number;
  device: string;
  /** When a gateway learned of it. */
  at: number;
};

export function eventOf(device: string, at: number, happening: Happening): Event {
  return { format: FORMAT, device, at, ...happening };
}
