import { show, subscribe } from "../events/subscriptions.ts";
import { SeverityRef } from "../umc1000/schema/alarms/alarm.ts";
import { builder } from "./builder.ts";
import { defineEnum } from "./enums.ts";
import { eventKinds, EventRef } from "./event.ts";
import "../umc1000/schema/events/system-events.ts";
import "../umc1000/schema/events/alarm-events.ts";
import "../umc1000/schema/events/equipment-events.ts";
import "../umc1000/schema/events/history-events.ts";
import "./core-events.ts";
import "../mib/schema/trap.ts";

const EventKindRef = defineEnum("EventKind", "A type of event.", eventKinds);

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
        severities: t.arg({
          type: [SeverityRef],
          description: "Of the events that carry an alarm, only those of these severities. Other events pass.",
        }),
      },
      // An EventSource repeats its URL, and with it the `after` that it began with.
      subscribe: (_, filter, { inquiry, lastEventId }) =>
        subscribe(inquiry, { ...filter, after: lastEventId ?? filter.after }),
      resolve: (delivery, _, { inquiry }) => show(inquiry, delivery),
    }),
  }),
});
