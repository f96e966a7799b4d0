// From what a caller asks to the operation that would be recorded for it.
import type { Clock } from "../clock.ts";
import { canSee, type Caller } from "../fleet/access.ts";
import { OPERATION_FORMAT, type Operation } from "../store/operation-log.ts";
import { deviceFieldOf, Refusal, type Change } from "./change.ts";
import { fingerprintOf, operationId } from "./fingerprint.ts";

const MAX_KEY_LENGTH = 200;
const MAX_REASON_LENGTH = 1000;

/** What every mutation is given, besides its own input. */
export interface Submission {
  device: string;
  idempotencyKey: string;
  dryRun: boolean;
  reason?: string | null;
}

export function checkKeyAndReason(key: string, reason: string | null | undefined): void {
  if (!key.trim() || key.length > MAX_KEY_LENGTH) {
    throw new Refusal("INVALID", `idempotencyKey must have from 1 to ${MAX_KEY_LENGTH} characters`, "idempotencyKey");
  }
  if (reason && reason.length > MAX_REASON_LENGTH) {
    throw new Refusal("INVALID", `reason must have at most ${MAX_REASON_LENGTH} characters`, "reason");
  }
}

export async function intentOf<I extends object>(
  caller: Caller,
  change: Change<I>,
  submission: Submission,
  input: I,
  clock: Clock,
): Promise<Operation> {
  const { kind } = change;
  const { device, idempotencyKey: key, reason } = submission;
  checkKeyAndReason(key, reason);
  if (!canSee(caller, device)) throw noSuchDevice(submission, change);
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
    summary: change.summary(input),
    places: change.places?.(input),
    outcome: "RUNNING",
    requestedAt: Math.round(clock.now()),
    request: [],
    response: [],
  };
}

/** What is recorded, unless the key has been used for something else. */
export function sameAs<T extends { fingerprint: string }>(intent: { fingerprint: string }, recorded: T): T {
  if (recorded.fingerprint === intent.fingerprint) return recorded;
  throw new Refusal("KEY_REUSED", "This key has been used for another change. Use a new one", "idempotencyKey");
}

export function noSuchDevice({ device }: Submission, change: Pick<Change<never>, "appliesTo">): Refusal {
  return new Refusal("NOT_FOUND", `Nothing that takes this change is called "${device}"`, deviceFieldOf(change));
}

export function notWritable(device: string, field?: string[]): Refusal {
  return new Refusal("NOT_WRITABLE", `${device} does not have "writable: true" in the gateway's configuration`, field);
}
