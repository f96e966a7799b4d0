import type { EventKind } from "../events/event.ts";
import { searchEvents, type PastEvent } from "../history/searches.ts";
import { builder, type Ref } from "./builder.ts";
import { defineConnection, pageArguments } from "./connection.ts";
import type { EnumRef } from "./enums.ts";
import { EventRef } from "./event.ts";
import { rangeFields } from "./filters.ts";
import { pageFrom, pagingOf, timeAndKeyIn, type Order } from "./paging.ts";

const newestFirst: Order<PastEvent> = { name: "event", key: ({ key }) => key.join("/") };

builder.queryField("keepsHistory", (t) =>
  t.boolean({
    description:
      "False with Redis and no database. Then history, acknowledgements, collected bins and rollouts are NOT_SUPPORTED.",
    extensions: { cacheable: true },
    resolve: (_root, _args, { reads }) => reads.keepsHistory,
  }),
);

export function defineEventHistory(EventKindRef: EnumRef<EventKind>): void {
  const EventFilter = builder.inputType("EventFilter", {
    description: "Which events to list. Each field that is given must match.",
    fields: (t) => ({
      devices: t.stringList({ description: "Only these devices', by name." }),
      kinds: t.field({ type: [EventKindRef], description: "Only events of these kinds." }),
      ...rangeFields(t, "Only those learned of"),
    }),
  });
  const EventConnection = defineConnection(EventRef as unknown as Ref<PastEvent>, { counted: false });
  builder.queryField("eventHistory", (t) =>
    t.field({
      type: EventConnection,
      nullable: true,
      description:
        "The events of the configured devices, newest first. The list asks no device, but a field that gives " +
        "equipment as it is now does.",
      args: { where: t.arg({ type: EventFilter, description: "Without it, all of them." }), ...pageArguments },
      async resolve(_, args, { reads }) {
        const paging = pagingOf(newestFirst, args);
        const last = timeAndKeyIn(paging, /^\d{1,15}$/);
        const after = last && ([last[0], Number(last[1])] as const);
        reads.countListRows(paging.first);
        const found = await searchEvents(reads, args.where ?? {}, { after, limit: paging.first + 1 });
        return pageFrom(paging, found, () => found.length);
      },
    }),
  );
}
