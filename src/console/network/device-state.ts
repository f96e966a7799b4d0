// What the console knows of one device, and how an event changes that.
import type { Event } from "../api/events.ts";
import type { StandingAlarmFragment, TerminalStatus } from "../api/operations.generated.ts";

export type Alarm = StandingAlarmFragment;

interface Site {
  number: number;
  name?: string | null;
  status?: TerminalStatus | null;
}

export interface DeviceState {
  name: string;
  isSystem: boolean;
  /** Undefined until the first answer. */
  reachable?: boolean;
  /** Why none of its alarms is known, though it may answer. */
  unreadable?: string;
  sites: readonly Site[];
  /** The terminals whose alarms are unknown. */
  cutOff: readonly number[];
  alarms: readonly Alarm[];
  asOf?: number;
}

export function isKnown({ reachable, unreadable }: DeviceState): boolean {
  return reachable === true && unreadable === undefined;
}

/** An event may come before or after an answer that has it already, so applying one twice does no harm. */
export function afterEvent(device: DeviceState, event: Event): DeviceState {
  const without = (id: string): Alarm[] => device.alarms.filter((alarm) => alarm.id !== id);
  // An alarm's event tells of a poll. One that is replayed after an outage tells of an old one.
  const asOf = Math.max(device.asOf ?? 0, Math.min(Date.now(), Date.parse(event.at)));
  switch (event.__typename) {
    case "AlarmRaised":
      return isKnown(device) ? { ...device, asOf, alarms: [...without(event.alarm.id), event.alarm] } : device;
    case "AlarmCleared":
      return { ...device, asOf, alarms: without(event.alarm.id) };
    case "AlarmAcknowledged":
      return acknowledged(device, event.alarm.id, { actor: event.actor, at: event.at, note: event.note });
    case "AlarmUnacknowledged":
      return acknowledged(device, event.alarm.id, null);
    case "TerminalStatusChanged": {
      const { terminal, to: status } = event;
      return {
        ...device,
        sites: device.sites.map((site) => (site.number === terminal.number ? { ...site, status } : site)),
      };
    }
    case "DeviceLost":
      return { ...device, reachable: false, alarms: [], cutOff: [] };
    default:
      return device;
  }
}

export function acknowledged(device: DeviceState, id: string, acknowledgement: Alarm["acknowledgement"]): DeviceState {
  return { ...device, alarms: device.alarms.map((alarm) => (alarm.id === id ? { ...alarm, acknowledgement } : alarm)) };
}

/** Whether a terminal is new, or has been cut off or found again. */
export function changesReach(event: Event): boolean {
  return (
    event.__typename === "TerminalStatusChanged" && (!event.from || [event.from, event.to].includes("UNREACHABLE"))
  );
}

/** Whether the event changes more than it tells. */
export function needsReading(event: Event): boolean {
  if (event.__typename === "ProvisioningChanged") return event.table === "TERMINAL_INFO";
  return changesReach(event) || event.__typename === "DeviceFound" || event.__typename === "AgentRestarted";
}
