// One change that a person means to make, and the way to the gateway for it.
import { messageOf, mutate, reasonIn, type Answer } from "../api/client.ts";
import {
  ActivateDocument,
  ResetDocument,
  SwitchDocument,
  type ChangedFragment,
  type ReportFragment,
  type SlotInput,
} from "../api/operations.generated.ts";
import type { CardAddress } from "../widgets/addresses.ts";

export type Action =
  | { kind: "activateSoftware"; expectedVersion: string }
  | { kind: "resetPlugin" }
  | { kind: "switchProtection"; active: SlotInput; standby: SlotInput };

export interface Change {
  action: Action;
  place: CardAddress;
  /** What tells a person which card it is. */
  card: { model: string; site: string; serialNumber?: string | null };
  /** Every try has this key and the same input, so the gateway sends the change at most once. */
  key: string;
  reason?: string;
}

export type Reply =
  | { operation: ReportFragment }
  /** The gateway knows no operation under the key, and has turned this one down. */
  | { refusal: string }
  /** Nothing is known. */
  | { silence: string };

const PAUSES_MS = [500, 1500, 4000];

/** `randomUUID` is missing from a page that is served over plain HTTP. */
export function newKey(): string {
  const bytes = [...crypto.getRandomValues(new Uint8Array(16))];
  return `console-${bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}

function mutationFor(
  { action, place, key, reason }: Change,
  dryRun: boolean,
): Promise<Answer<{ change?: ChangedFragment | null }>> {
  const { system, terminal } = place;
  const usual = { idempotencyKey: key, reason, dryRun };
  switch (action.kind) {
    case "activateSoftware":
      return mutate(ActivateDocument, { input: { ...usual, ...place, expectedVersion: action.expectedVersion } });
    case "resetPlugin":
      return mutate(ResetDocument, { input: { ...usual, ...place } });
    case "switchProtection":
      return mutate(SwitchDocument, {
        input: { ...usual, system, terminal, active: action.active, standby: action.standby },
      });
  }
}

export async function tryOnce(change: Change, { dryRun }: { dryRun: boolean }): Promise<Reply> {
  try {
    const answer = await mutationFor(change, dryRun);
    const { operation, userErrors = [] } = answer.data.change ?? {};
    if (operation) return { operation };
    if (userErrors.length > 0) return { refusal: userErrors.map(({ message }) => message).join(". ") };
    // This request has sent nothing. But a browser repeats one by itself when its connection closes unanswered.
    return { silence: reasonIn(answer) };
  } catch (error) {
    return { silence: messageOf(error) };
  }
}

/** Tries a few times. Once one try has gone unanswered, another's refusal no longer shows that nothing was sent. */
export async function send(change: Change, isFirstTry: boolean, stop: AbortSignal): Promise<Reply> {
  let reply = await tryOnce(change, { dryRun: false });
  if (isFirstTry && "refusal" in reply) return reply;
  for (const pauseMs of PAUSES_MS) {
    if (!("silence" in reply)) break;
    await new Promise((resolve) => setTimeout(resolve, pauseMs));
    if (stop.aborted) break;
    reply = await tryOnce(change, { dryRun: false });
  }
  return "refusal" in reply ? { silence: reply.refusal } : reply;
}
