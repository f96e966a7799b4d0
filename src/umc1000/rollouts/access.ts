// Who may read what of a rollout. A caller with some of its systems sees it, with the steps in those alone.
import { canSee, isOwnerOrOperator, requireRole, type Caller } from "../../fleet/access.ts";
import type { ReadContext } from "../../fleet/read-context.ts";
import type { Rollout } from "../../store/rollout.ts";

const ELSEWHERE = "It has met a problem in a system that is not among yours";

export async function findRollout(reads: ReadContext, id: string): Promise<Rollout | null> {
  const { caller } = reads;
  const rollout = await reads.history().rollouts.get(id);
  if (!rollout?.systems.some((system) => canSee(caller, system))) return null;
  if (!isOwnerOrOperator(caller, rollout.callerId)) requireRole(caller, "operator", "read rollouts");
  return rollout;
}

/** Newest first. */
export function listRollouts(
  reads: ReadContext,
  page: { after?: readonly [number, string]; limit: number },
): Promise<Rollout[]> {
  requireRole(reads.caller, "operator", "read rollouts");
  reads.countListRows(page.limit);
  return reads.history().rollouts.list(reads.caller.devices, page);
}

export function haltMessageFor(caller: Caller, { halt }: Pick<Rollout, "halt">): string | undefined {
  return halt?.system === undefined || canSee(caller, halt.system) ? halt?.message : ELSEWHERE;
}
