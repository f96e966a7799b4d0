// The events that any device has.
import type { Event } from "../events/event.ts";
import { defineEnum } from "./enums.ts";
import { defineEvent, missedEventKinds } from "./event.ts";
import { OperationRef } from "./operation.ts";

defineEvent("AGENT_RESTARTED", "The agent has restarted. The equipment behind it need not have.");
defineEvent("DEVICE_FOUND", "A device that was lost answers again. What changed meanwhile follows.");
defineEvent("DEVICE_LOST", "The device has stopped answering.", (t) => ({
  reason: t.exposeString("reason", { description: "What the gateway met when it asked." }),
}));

defineOperationEvent(
  "OPERATION_FINISHED",
  "A change has an outcome. One that is `ACCEPTED` or `UNKNOWN` gives another if it is later settled.",
);

export function defineOperationEvent(kind: Extract<Event, { operation: unknown }>["kind"], description: string): void {
  defineEvent(kind, `${description} Only for those who may read the operation.`, (t) => ({
    operation: t.expose("operation", { type: OperationRef, description: "The operation, as it was at that moment." }),
  }));
}

/** Once every family has added to `missedEventKinds`. */
export function defineEventsMissed(): void {
  const KindRef = defineEnum("MissedKind", "A kind of event that can come too fast to be kept.", missedEventKinds);
  defineEvent("EVENTS_MISSED", "Events came faster than the agent or the gateway could keep them.", (t) => ({
    of: t.expose("of", { type: KindRef, description: "Their kind." }),
    count: t.exposeInt("count", { description: "How many are missing." }),
  }));
}
