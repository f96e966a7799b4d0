import type { FieldMap } from "@pothos/core";
import { GatewayError } from "../errors.ts";
import type { EventKind } from "../events/event.ts";
import type { ShownEvent } from "../events/subscriptions.ts";
import { builder, type FieldBuilder } from "./builder.ts";
import { DeviceRef } from "./device.ts";

/** The description of each kind that has been defined. */
export const eventKinds = {} as Record<EventKind, string>;
const typeNames = {} as Record<EventKind, string>;

function typeNameOf(kind: EventKind): string {
  return kind.replace(/_?([A-Z])([A-Z]*)/g, (_, first: string, rest: string) => first + rest.toLowerCase());
}

export const EventRef = builder.interfaceRef<ShownEvent>("Event").implement({
  description: "Something that has happened on a device.",
  resolveType({ kind }) {
    if (Object.hasOwn(typeNames, kind)) return typeNames[kind];
    throw new GatewayError("NOT_SUPPORTED", "An event is damaged, or from a newer gateway");
  },
  fields: (t) => ({
    cursor: t.exposeString("cursor", { description: "Pass it as `after` to resume from just behind this event." }),
    device: t.field({
      type: DeviceRef,
      description: "Where it happened.",
      resolve: ({ view }) => ({ device: view }),
    }),
    at: t.expose("at", { type: "DateTime", description: "When the gateway learned of it." }),
  }),
});

/** ALARM_RAISED becomes the type AlarmRaised. */
export function defineEvent<Kind extends EventKind>(
  kind: Kind,
  description: string,
  fields: (t: FieldBuilder<ShownEvent<Kind>>) => FieldMap = () => ({}),
): void {
  eventKinds[kind] = description;
  typeNames[kind] = typeNameOf(kind);
  builder.objectRef<ShownEvent>(typeNames[kind]).implement({
    description,
    interfaces: [EventRef],
    // Pothos cannot see through a type that is still generic. The signature above is what keeps callers right.
    fields: (t) => fields(t as unknown as FieldBuilder<ShownEvent<Kind>>),
  });
}

/** The values of `EventsMissed.of`, with their descriptions. A family adds those that its agents can drop. */
export const missedEventKinds: Record<string, string> = {
  TRAP: "What only a trap tells: a passing alarm, a software message, or another device's trap.",
};
