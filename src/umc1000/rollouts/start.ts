import { asRefusal, type Refusal } from "../../changes/change.ts";
import { fingerprintOf, operationId } from "../../changes/fingerprint.ts";
import { checkKeyAndReason, sameAs } from "../../changes/intent.ts";
import { checkRange } from "../../errors.ts";
import { requireRole } from "../../fleet/access.ts";
import type { ReadContext } from "../../fleet/read-context.ts";
import { ROLLOUT_FORMAT, type Rollout, type RolloutSettings, type RolloutStep } from "../../store/rollout.ts";
import { invalid } from "../changes/preconditions.ts";
import { checkVersion } from "../reads/versions.ts";
import { storeRollout } from "./edit.ts";
import { planSteps, type NamedCard } from "./plan.ts";
import { isTooLate } from "./schedule.ts";

const MAX_CARDS = 10_000;
const MAX_SYSTEMS_AT_ONCE = 1000;
const MAX_SOAK_SECONDS = 86_400;

export interface RolloutInput extends RolloutSettings {
  idempotencyKey: string;
  dryRun: boolean;
  cards: string[];
}

/** A dry run is not stored, so it has its steps with it. */
export type ShownRollout = Rollout & { steps?: RolloutStep[] };

export interface RolloutResult {
  rollout: ShownRollout | null;
  refusals: Refusal[];
}

/** A key that has been used gets its rollout, and nothing is started. `cardOf` reads a card's id. */
export async function startRollout(
  reads: ReadContext,
  input: RolloutInput,
  cardOf: (id: string) => NamedCard,
): Promise<RolloutResult> {
  requireRole(reads.caller, "operator", "start a rollout");
  return start(reads, input, cardOf).catch((error: unknown) => ({ rollout: null, refusals: [asRefusal(error)] }));
}

async function start(
  reads: ReadContext,
  input: RolloutInput,
  cardOf: (id: string) => NamedCard,
): Promise<RolloutResult> {
  const { caller, clock } = reads;
  const { rollouts } = reads.history();
  const { idempotencyKey: key, dryRun, cards, ...given } = input;
  checkKeyAndReason(key, given.reason);
  const id = operationId(caller, `rollout ${key}`);
  const fingerprint = await fingerprintOf(id, "startRollout", { ...given, cards }, false);
  const named = cards.map(cardOf);
  const known = await rollouts.get(id);
  if (known && !named.includes(null)) return { rollout: sameAs({ fingerprint }, known), refusals: [] };

  const settings = { ...given, version: checkVersion("version", given.version) };
  checkSettings(settings, cards.length, clock.now());
  const { steps, refusals } = await planSteps(named, settings, dryRun);
  if (refusals.length > 0) return { rollout: null, refusals };

  const planned: Rollout = {
    ...settings,
    format: ROLLOUT_FORMAT,
    id,
    callerId: caller.id,
    actor: caller.name,
    key,
    fingerprint,
    requestedAt: Math.floor(clock.now()),
    systems: [...new Set(steps.map(({ system }) => system))],
    state: "PLANNED",
    holds: [],
  };
  if (dryRun) return { rollout: { ...planned, steps }, refusals };
  return { rollout: sameAs(planned, await storeRollout(rollouts, clock, planned, steps)), refusals };
}

function checkSettings(settings: RolloutSettings, cards: number, now: number): void {
  const { canaries, systemsAtOnce, soakSeconds, notBefore, notAfter } = settings;
  if (cards < 1 || cards > MAX_CARDS) throw invalid("cards", `must list from 1 to ${MAX_CARDS} cards`);
  checkRange("canaries", canaries, 0, MAX_CARDS);
  checkRange("systemsAtOnce", systemsAtOnce, 1, MAX_SYSTEMS_AT_ONCE);
  checkRange("soakSeconds", soakSeconds, 0, MAX_SOAK_SECONDS);
  if (isTooLate(settings, now)) throw invalid("notAfter", "has passed");
  if (notBefore != null && notAfter != null && notAfter <= notBefore)
    throw invalid("notAfter", "must be after notBefore");
}
