// From what a caller asks to the operation that would be recorded for it.
import { OPERATION_FORMAT, type Operation } from "../store/operation-log.ts";
import { canSee } from "../fleet/access.ts";
import type { Inquiry } from "../fleet/read-context.ts";
import { Refusal, type Change } from "./change.ts";
import { fingerprintOf, operationId } from "./fingerprint.ts";

const MAX_KEY_LENGTH = 200;
const MAX_REASON_LENGTH = 1000;

/** What every mutation is given, besides its own input. */
export interface Order {
  device: string;
  idempotencyKey: string;
  dryRun: boolean;
  reason?: string | null;
}

export async function intentOf<I extends object>(
  { caller, fleet }: Inquiry,
  change: Change<I>,
  order: Order,
  input: I,
): Promise<Operation> {
  const { kind } = change;
  const { device, idempotencyKey: key, reason } = order;
  if (!key.trim() || key.length > MAX_KEY_LENGTH) {
    throw new Refusal("INVALID", `idempotencyKey must have from 1 to ${MAX_KEY_LENGTH} characters`, "idempotencyKey");
  }
  if (reason && reason.length > MAX_REASON_LENGTH) {
    throw new Refusal("INVALID", `reason must have at most ${MAX_REASON_LENGTH} characters`, "reason");
  }
  if (!canSee(caller, device)) throw noSuchDevice(order, change.anyDevice);
  const id = operationId(caller, key);
  return {
    format: OPERATION_FORMAT,
    id,
    position: 0,
    callerId: caller.id,
    actor: caller.name,
    key,
    fingerprint: await fingerprintOf(id, kind, { device, reason, input }, change.secret?.(input) ?? false),
    kind,
    device,
    reason: reason ?? undefined,
    outcome: "RUNNING",
    requestedAt: Math.round(fleet.around.clock.now()),
    request: [],
    response: [],
  };
}

/** The recorded operation, unless the key has been used for something else. */
export function sameAs(intent: Operation, recorded: Operation): Operation {
  if (recorded.fingerprint === intent.fingerprint) return recorded;
  throw new Refusal("KEY_REUSED", "This key has been used for another change. Use a new one", "idempotencyKey");
}

export function noSuchDevice({ device }: Order, anyDevice = false): Refusal {
  return new Refusal(
    "NOT_FOUND",
    `Nothing that takes this change is called "${device}"`,
    anyDevice ? "device" : "system",
  );
}
