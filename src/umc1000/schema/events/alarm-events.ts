import type { DeviceView } from "../../../fleet/device-view.ts";
import { defineEvent } from "../../../graphql/event.ts";
import { defineEventFilter } from "../../../graphql/subscription.ts";
import type { SeenAlarm } from "../../events/kinds.ts";
import { nameOf, terminalStatuses } from "../../protocol/codes.ts";
import { severityOf, type Alarm, type Severity } from "../../reads/alarms.ts";
import { SeverityRef } from "../alarms/alarm.ts";
import { TerminalStatusRef } from "../inventory/terminal.ts";
import { AlarmRef, TerminalRef } from "../refs.ts";

export function alarmOfEvent({ alarm, at, view }: { alarm: SeenAlarm; at: number; view: DeviceView }): Alarm {
  return { system: view, seenAt: at, ...alarm };
}

const alarmEvents = {
  ALARM_RAISED: "An alarm has begun to stand.",
  ALARM_CLEARED: "An alarm no longer stands. This is never sent merely because its terminal is out of reach.",
  PASSING_ALARM: "A terminal has reported something that leaves no standing alarm. It is known only from a trap.",
};

for (const [kind, description] of Object.entries(alarmEvents)) {
  defineEvent(kind as keyof typeof alarmEvents, description, (t) => ({
    alarm: t.field({
      type: AlarmRef,
      description: "The alarm, as it was when it was raised.",
      resolve: alarmOfEvent,
    }),
  }));
}

defineEvent("TERMINAL_STATUS_CHANGED", "A terminal's worst alarm has changed, or it has been lost or found.", (t) => ({
  terminal: t.field({
    type: TerminalRef,
    description: "The terminal, as it is now.",
    resolve: ({ view: system, terminal }) => ({ system, terminal }),
  }),
  from: t.field({
    type: TerminalStatusRef,
    nullable: true,
    description: "Its status before. Null for a terminal that is new to the system.",
    resolve: ({ from }) => (from === null ? null : nameOf(terminalStatuses, from)),
  }),
  to: t.field({
    type: TerminalStatusRef,
    description: "Its status after the change.",
    resolve: ({ to }) => nameOf(terminalStatuses, to),
  }),
}));

defineEventFilter<Severity[]>("severities", {
  argument: (t) =>
    t({
      type: [SeverityRef],
      description: "Of the events that carry an alarm, only those of these severities. Other events pass.",
    }),
  passes: (severities, event, system) =>
    !("alarm" in event) || severities.includes(severityOf({ ...event.alarm, system })),
});
