import { messageOf } from "../errors.ts";
import type { Operation } from "../store/operation-log.ts";
import type { Surroundings } from "../fleet/device-connection.ts";
import { isFinishedTest } from "../umc1000/events/diagnostic-results.ts";
import { eventOf, type Happening } from "../umc1000/events/kinds.ts";

/** Longer than it takes every gateway to learn of the same thing. */
const ONCE_MS = 60_000;

/** Publishes what no later read could find again. `key` is the same on every gateway that learns of it. */
export function publishOnce(
  { store, clock, log }: Surroundings,
  device: string,
  key: string,
  happening: Happening,
): void {
  const { kind } = happening;
  store.events
    .publishOnce(`${device}/${kind}/${key}`, ONCE_MS, eventOf(device, clock.now(), happening))
    .catch((error) => {
      log.warn({ device, kind, reason: messageOf(error) }, "An event has been lost");
    });
}

export function publishOutcome(around: Surroundings, operation: Operation): void {
  const { device, id, outcome } = operation;
  publishOnce(around, device, `${id}/${outcome}`, { kind: "OPERATION_FINISHED", operation });
  if (isFinishedTest(operation)) publishOnce(around, device, id, { kind: "DIAGNOSTIC_FINISHED", operation });
}
