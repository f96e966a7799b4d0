// The events that only a UMC1000 has.
import type { Operation } from "../../store/operation-log.ts";
import type { RecordChange } from "../protocol/change-rows.ts";
import type { AlarmRow } from "../protocol/read-alarms.ts";
import type { PluginRow, ShelfRow, ShelfSpanRow, TerminalSpanRow } from "../protocol/tables.ts";
import type { SoftwareMessage } from "../protocol/trap-contents.ts";

/** The agent forgets an alarm's TL1 text when it clears, so the text travels with the alarm. */
export interface SeenAlarm extends AlarmRow {
  tl1: string | null;
  /** Missing from the rows of an earlier release, and of a trap. */
  description?: string | null;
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

declare module "../../events/event.ts" {
  interface EventPayloads {
    ALARM_RAISED: { alarm: SeenAlarm };
    ALARM_CLEARED: { alarm: SeenAlarm };
    PASSING_ALARM: { alarm: SeenAlarm };
    // Only a database has these two, so no earlier release meets them.
    ALARM_ACKNOWLEDGED: { alarm: SeenAlarm; actor: string; note?: string };
    ALARM_UNACKNOWLEDGED: { alarm: SeenAlarm; actor: string; note?: string };
    PLUGIN_INSERTED: { row: PluginRow };
    PLUGIN_REMOVED: { row: PluginRow };
    SHELF_ADDED: { row: ShelfRow };
    SHELF_REMOVED: { row: ShelfRow };
    SPAN_ADDED: { row: TerminalSpanRow | ShelfSpanRow };
    SPAN_REMOVED: { row: TerminalSpanRow | ShelfSpanRow };
    TERMINAL_STATUS_CHANGED: { terminal: number; from: number | null; to: number };
    /** `changes` has them all, or is missing. */
    PROVISIONING_CHANGED: { table: ProvisioningTable; changes?: RecordChange[] };
    THRESHOLD_CROSSED: { number: number; raw: string };
    AUTONOMOUS_EVENT: { number: number; raw: string };
    SOFTWARE_MESSAGE: SoftwareMessage;
    DIAGNOSTIC_FINISHED: { operation: Operation };
  }
}
