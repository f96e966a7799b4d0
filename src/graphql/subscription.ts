import type { ArgBuilder, ArgumentRef } from "@pothos/core";
import type { Event, EventKind } from "../events/event.ts";
import { show } from "../events/subscriptions.ts";
import type { DeviceView } from "../fleet/device-view.ts";
import type { ReadContext } from "../fleet/read-context.ts";
import { builder, type SchemaTypes } from "./builder.ts";
import type { EnumRef } from "./enums.ts";
import { EventRef } from "./event.ts";

interface Filter<T> {
  argument(t: ArgBuilder<SchemaTypes>): ArgumentRef<SchemaTypes, T | null | undefined>;
  /** Asked only where the argument has been given. */
  passes(value: T, event: Event, view: DeviceView): boolean;
}

const filters = new Map<string, Filter<unknown>>();

/** Gives `Subscription.events` a further argument. */
export function defineEventFilter<T>(name: string, filter: Filter<T>): void {
  filters.set(name, filter);
}

function filterOf(args: Record<string, unknown>): (event: Event, reads: ReadContext) => boolean {
  const given = [...filters].filter(([name]) => args[name] != null);
  return (event, reads) =>
    given.every(([name, filter]) => filter.passes(args[name], event, reads.device(event.device) as DeviceView));
}

/** Once every family has defined its events and filters. */
export function defineSubscription(EventKindRef: EnumRef<EventKind>): void {
  builder.subscriptionType({
    description: "Served as server-sent events, and over a WebSocket with graphql-ws.",
    fields: (t) => ({
      events: t.field({
        type: EventRef,
        description: "What changes, in order. Pass the last `cursor` seen as `after` to resume without a gap.",
        args: {
          device: t.arg.string({ description: "Only this device's events." }),
          after: t.arg.string({ description: "The `cursor` of an earlier event. Without it, events from now on." }),
          kinds: t.arg({ type: [EventKindRef], description: "Only events of these kinds." }),
          ...Object.fromEntries([...filters].map(([name, filter]) => [name, filter.argument(t.arg)])),
        },
        // An EventSource repeats its URL, and with it the `after` that it began with.
        subscribe: (_, args, { reads, backend, lastEventId }) =>
          backend.subscriptions.open(reads, {
            ...args,
            after: lastEventId ?? args.after,
            passes: filterOf(args),
          }),
        resolve: (delivery, _, { reads }) => show(reads, delivery),
      }),
    }),
  });
}
