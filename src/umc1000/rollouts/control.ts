// Pausing, resuming and cancelling. A step that is under way is always seen through.
import { Refusal } from "../../changes/change.ts";
import { GatewayError } from "../../errors.ts";
import { canSee, requireRole } from "../../fleet/access.ts";
import type { ReadContext } from "../../fleet/read-context.ts";
import { isGoing, isOver, type Progress, type RolloutState } from "../../store/rollout.ts";
import { unmet } from "../changes/preconditions.ts";
import { findRollout } from "./access.ts";
import { editRollout } from "./edit.ts";
import { isTooLate } from "./schedule.ts";
import type { RolloutResult } from "./start.ts";

/** Gives the new state, or undefined where the rollout is as asked already. */
type Action = (progress: Progress, now: number) => RolloutState | Refusal | undefined;

const tooLateFor = (state: RolloutState): Refusal => unmet(`The rollout is ${state.toLowerCase()}`, "id");

export const actions = {
  pause: ({ rollout }) =>
    isGoing(rollout) ? "PAUSED" : rollout.state === "PAUSED" ? undefined : tooLateFor(rollout.state),
  resume({ rollout, next }, now) {
    if (isOver(rollout)) return tooLateFor(rollout.state);
    if (isGoing(rollout)) return undefined;
    return next.length > 0 && isTooLate(rollout, now) ? unmet("The rollout's window has closed", "id") : "WAITING";
  },
  cancel: ({ rollout: { state } }) => (state === "FINISHED" ? tooLateFor(state) : "CANCELLED"),
} satisfies Record<string, Action>;

/** `id` is null for one that is no rollout's. */
export async function controlRollout(
  reads: ReadContext,
  action: keyof typeof actions,
  id: string | null,
): Promise<RolloutResult> {
  const { caller, clock } = reads;
  requireRole(caller, "operator", `${action} a rollout`);
  const { rollouts } = reads.history();
  const found = id !== null && (await findRollout(reads, id));
  if (!found) return { rollout: null, refusals: [new Refusal("NOT_FOUND", "There is no rollout with this id", "id")] };
  if (!found.systems.every((system) => canSee(caller, system))) {
    throw new GatewayError("FORBIDDEN", `Only a caller who has all of a rollout's systems may ${action} it`);
  }
  const refusals: Refusal[] = [];
  const rollout = await editRollout(rollouts, clock, found.id, (progress) => {
    const state = actions[action](progress, clock.now());
    if (state instanceof Refusal) refusals.push(state);
    return typeof state === "string" ? { rollout: { state, halt: undefined }, actor: caller.name } : undefined;
  });
  return { rollout: refusals.length > 0 ? null : (rollout ?? null), refusals };
}
