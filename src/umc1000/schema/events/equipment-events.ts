import type { FieldMap } from "@pothos/core";
import type { ShownEvent } from "../../../events/subscriptions.ts";
import type { FieldBuilder } from "../../../graphql/builder.ts";
import { defineEvent } from "../../../graphql/event.ts";
import { andThen } from "../../../maybe-promise.ts";
import { reportedPlugin } from "../../reads/plugins.ts";
import { reportedShelf } from "../../reads/shelves.ts";
import { spanOf } from "../../reads/topology.ts";
import { LocationRef } from "../inventory/location.ts";
import { PluginTypeRef } from "../inventory/plugin.ts";
import { ShelfTypeRef } from "../inventory/shelf.ts";
import { SpanRef } from "../inventory/topology.ts";
import { PluginRef, ShelfRef } from "../refs.ts";

function pluginFields(t: FieldBuilder<ShownEvent<"PLUGIN_INSERTED" | "PLUGIN_REMOVED">>): FieldMap {
  return {
    location: t.field({ type: LocationRef, description: "The slot.", resolve: ({ row }) => row }),
    type: t.field({
      type: PluginTypeRef,
      description: "The card's model.",
      resolve: ({ view: system, row }) => ({ system, type: row.type }),
    }),
  };
}

defineEvent("PLUGIN_REMOVED", "A card has left the inventory.", pluginFields);
defineEvent("PLUGIN_INSERTED", "A card has joined the inventory. One of another model first gives a removal.", (t) => ({
  ...pluginFields(t),
  plugin: t.field({
    type: PluginRef,
    nullable: true,
    description: "The card, as it is now. Null if the slot no longer holds one of this model.",
    resolve: ({ view: system, row }) =>
      andThen(reportedPlugin(system, row), (now) => (now?.type === row.type ? now : null)),
  }),
}));

function shelfFields(t: FieldBuilder<ShownEvent<"SHELF_ADDED" | "SHELF_REMOVED">>): FieldMap {
  return {
    location: t.field({ type: LocationRef, description: "The terminal and the shelf.", resolve: ({ row }) => row }),
    type: t.field({
      type: ShelfTypeRef,
      description: "The shelf's model.",
      resolve: ({ row }) => ({ code: row.type }),
    }),
  };
}

defineEvent("SHELF_REMOVED", "A shelf has left the inventory.", shelfFields);
defineEvent("SHELF_ADDED", "A shelf has joined the inventory.", (t) => ({
  ...shelfFields(t),
  shelf: t.field({
    type: ShelfRef,
    nullable: true,
    description: "The shelf, as it is now. Null if it has gone again.",
    resolve: ({ view: system, row: { terminal, shelf } }) => reportedShelf({ system, terminal, shelf }),
  }),
}));

function spanFields(t: FieldBuilder<ShownEvent<"SPAN_ADDED" | "SPAN_REMOVED">>): FieldMap {
  return {
    span: t.field({ type: SpanRef, description: "The span.", resolve: ({ view: system, row }) => spanOf(system, row) }),
  };
}

defineEvent("SPAN_ADDED", "The system sees a new span.", spanFields);
defineEvent("SPAN_REMOVED", "A span has gone, and the terminals at both ends can still be reached.", spanFields);
