import { GatewayError } from "../errors.ts";
import { canSee } from "../fleet/access.ts";
import { mayRead } from "../changes/audit.ts";
import type { DeviceView } from "../fleet/device-view.ts";
import type { Inquiry } from "../fleet/read-context.ts";
import { severityOf, type Severity } from "../umc1000/reads/alarms.ts";
import type { Event, EventKind } from "../umc1000/events/kinds.ts";
import { Subscription, type Delivery } from "./subscription.ts";

export interface EventFilter {
  device?: string | null;
  after?: string | null;
  kinds?: readonly EventKind[] | null;
  severities?: readonly Severity[] | null;
}

/** An event, with the view through which its fields are read. */
export type ShownEvent<Kind extends EventKind = EventKind> = Event<Kind> & { cursor: string; system: DeviceView };

export async function subscribe(inquiry: Inquiry, filter: EventFilter): Promise<Subscription> {
  const { fleet, caller } = inquiry;
  const { device, after, kinds, severities } = filter;
  if (device != null && !inquiry.device(device)) {
    throw new GatewayError("BAD_USER_INPUT", "There is no device of that name", { field: ["device"] });
  }
  // Gateways that share a log need not have the same devices.
  const covers = (name: string): boolean =>
    (device ?? name) === name && fleet.devices.has(name) && canSee(caller, name);
  const wanted = (event: Event): boolean => {
    if (!covers(event.device) || (kinds && !kinds.includes(event.kind))) return false;
    if ("operation" in event) return mayRead(caller, event.operation);
    if (!severities || !("alarm" in event)) return true;
    return severities.includes(severityOf({ ...event.alarm, system: inquiry.device(event.device) as DeviceView }));
  };

  const cursor = after ?? (await fleet.around.store.events.latest());
  const subscription = new Subscription(fleet, caller, cursor, wanted);
  try {
    await (after == null ? fleet.watcher.begun(covers) : fleet.feed.after(after));
  } catch (error) {
    subscription.end();
    throw error;
  }
  return subscription;
}

/** No field of an event is answered from a copy that is older than the event. */
export function show(inquiry: Inquiry, { cursor, event }: Delivery): ShownEvent {
  const system = inquiry.device(event.device) as DeviceView;
  system.notBefore = Math.max(system.notBefore, Math.min(event.at, inquiry.startedAt));
  return { cursor, system, ...event };
}
