import { createHash } from "node:crypto";
import { operationId } from "../../changes/fingerprint.ts";
import type { Rollout, RolloutStep } from "../../store/rollout.ts";
import { slotLabel } from "../protocol/place.ts";

type Card = Pick<RolloutStep, "system" | "place">;

/**
 * The idempotency key of a step's operation. "At most once" rests on its being the same on every gateway and in every
 * release. A system's name can be longer than a key may be, and the step's number would tell of other systems' steps.
 */
export function stepKey({ id }: Pick<Rollout, "id">, { system, place }: Card): string {
  return `rollout/${id}/${createHash("sha256").update(system).digest("hex").slice(0, 16)}/${slotLabel(place)}`;
}

export function stepOperationId(rollout: Pick<Rollout, "id" | "callerId">, card: Card): string {
  return operationId({ id: rollout.callerId }, stepKey(rollout, card));
}
