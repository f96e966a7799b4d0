import { mayRead } from "../changes/audit.ts";
import { GatewayError } from "../errors.ts";
import { canSee, isOwnerOrOperator } from "../fleet/access.ts";
import type { DeviceView } from "../fleet/device-view.ts";
import type { ReadContext } from "../fleet/read-context.ts";
import type { Services } from "../fleet/services.ts";
import type { Event, EventKind } from "./event.ts";
import type { Feed } from "./feed.ts";
import type { Pollers } from "./pollers.ts";
import { Subscription, type Delivery } from "./subscription.ts";

export interface EventFilter {
  device?: string | null;
  after?: string | null;
  kinds?: readonly EventKind[] | null;
  /** The filters that families add. */
  passes(event: Event, reads: ReadContext): boolean;
}

/** An event, with the view through which its fields are read. */
export type ShownEvent<Kind extends EventKind = EventKind> = Event<Kind> & { cursor: string; view: DeviceView };

/** Opens subscriptions, each to the events that its caller may see and has asked for. */
export class Subscriptions {
  constructor(
    private readonly feed: Feed,
    private readonly pollers: Pollers,
    private readonly services: Services,
  ) {}

  latestCursor(): Promise<string> {
    return this.services.store.events.latest();
  }

  async open(reads: ReadContext, filter: EventFilter): Promise<Subscription> {
    const { after } = filter;
    const covers = coverageOf(reads, filter);
    const cursor = after ?? (await this.latestCursor());
    const subscription = new Subscription(this.feed, this.services.clock, reads, cursor, (now) =>
      wantedBy(now, filter),
    );
    try {
      await (after == null ? this.pollers.begun(covers) : this.feed.after(after));
    } catch (error) {
      subscription.end();
      throw error;
    }
    return subscription;
  }
}

function coverageOf(reads: ReadContext, { device }: EventFilter): (name: string) => boolean {
  if (device != null && !reads.canSee(device)) {
    throw new GatewayError("BAD_USER_INPUT", "There is no device of that name", { field: ["device"] });
  }
  // Gateways that share a log need not have the same devices.
  const sees = (name: string): boolean =>
    reads.options.foreignEvents ? canSee(reads.caller, name) : reads.canSee(name);
  return (name) => (device ?? name) === name && sees(name);
}

function wantedBy(reads: ReadContext, filter: EventFilter): (event: Event) => boolean {
  const { caller } = reads;
  const covers = coverageOf(reads, filter);
  return (event) => {
    if (!covers(event.device) || (filter.kinds && !filter.kinds.includes(event.kind))) return false;
    if (event.owner !== undefined && !isOwnerOrOperator(caller, event.owner)) return false;
    if ("operation" in event) return mayRead(caller, event.operation);
    return !reads.canSee(event.device) || filter.passes(event, reads);
  };
}

/** No field of an event is answered from a copy that is older than the event. */
export function show(reads: ReadContext, { cursor, event }: Delivery): ShownEvent {
  const view = reads.device(event.device) as DeviceView;
  view.notBefore = Math.max(view.notBefore, Math.min(event.at, reads.startedAt));
  return { cursor, view, ...event };
}
