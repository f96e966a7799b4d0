// What a rollout does next. It follows from its progress and the time alone, so every gateway comes to the same.
import { isGoing, type Progress, type Rollout, type RolloutStep } from "../../store/rollout.ts";

const TOO_LATE = "Its window has closed. Cancel it, and start another for the cards that are left";

export function isTooLate({ notAfter }: Pick<Rollout, "notAfter">, now: number): boolean {
  return now > (notAfter ?? Infinity);
}

/** The rollout with the state, and the systems to itself, that it should have now. */
export function scheduled({ rollout, running, next, done, taken }: Progress, now: number): Rollout {
  const busy = running.map(({ system }) => system);
  const isThrough = next.length + running.length === 0;
  if (isThrough && (isGoing(rollout) || rollout.state === "PAUSED"))
    return { ...rollout, state: "FINISHED", holds: [] };
  if (!isGoing(rollout)) return { ...rollout, holds: busy };
  if (next.length > 0 && isTooLate(rollout, now)) {
    return { ...rollout, state: "HALTED", halt: { message: TOO_LATE }, holds: busy };
  }

  // Only a card that has come through counts as a canary.
  const room = done < rollout.canaries ? 1 : rollout.systemsAtOnce;
  const isEarly = now < (rollout.notBefore ?? 0);
  const open = isEarly ? [] : next.map(({ system }) => system).filter((system) => !taken.has(system));
  const begun = rollout.holds.filter((system) => open.includes(system));
  const holds = [...new Set([...busy, ...begun, ...open])].slice(0, Math.max(room, busy.length)).sort();
  return { ...rollout, state: holds.length > 0 ? "RUNNING" : "WAITING", holds };
}

/** One in each system that the rollout holds, unless one is running there. */
export function dueSteps({ rollout, running, next }: Progress): RolloutStep[] {
  if (rollout.state !== "RUNNING") return [];
  return next.filter(({ system }) => rollout.holds.includes(system) && !running.some((step) => step.system === system));
}

export function lostRight({ actor }: Rollout): string {
  return `${actor}, in whose name it acts, may no longer change all of the systems that are left`;
}
