import { messageOf } from "../errors.ts";
import type { Services } from "../fleet/services.ts";
import type { Operation } from "../store/operation-log.ts";
import { eventOf, type EventPayload } from "./event.ts";
import type { EventRulesByKind } from "./rules.ts";

/** Longer than it takes every gateway to learn of the same thing. */
const ONCE_MS = 60_000;

/** Publishes what no later read could find again. `key` is the same on every gateway that learns of it. */
export function publishOnce({ store, clock, log }: Services, device: string, key: string, payload: EventPayload): void {
  const { kind } = payload;
  store.events
    .publishOnce(`${device}/${kind}/${key}`, ONCE_MS, eventOf(device, clock.now(), payload))
    .catch((error) => {
      log.warn({ device, kind, reason: messageOf(error) }, "An event has been lost");
    });
}

export function publishOutcome(services: Services, rules: EventRulesByKind, operation: Operation): void {
  const { device, id, outcome } = operation;
  publishOnce(services, device, `${id}/${outcome}`, { kind: "OPERATION_FINISHED", operation });
  for (const family of rules.values()) {
    const payload = family.eventOfOutcome?.(operation);
    if (payload) publishOnce(services, device, id, payload);
  }
}
