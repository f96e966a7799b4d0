// The one way by which a rollout moves on: the edit, what follows from it, and its events, in one transaction.
import { isDeepStrictEqual } from "node:util";
import type { Clock } from "../../clock.ts";
import { eventOf, type Event, type EventPayload } from "../../events/event.ts";
import type { RolloutEditor, RolloutRecords } from "../../store/database/rollout-records.ts";
import type { Progress, Rollout, RolloutStep, StepState } from "../../store/rollout.ts";
import { scheduled } from "./schedule.ts";

declare module "../../events/event.ts" {
  interface EventPayloads {
    // Only a database has these two, so no earlier release meets them.
    ROLLOUT_CHANGED: Pick<Rollout, "state" | "halt"> & { rollout: string; actor?: string };
    ROLLOUT_STEP_CHANGED: { rollout: string; step: ShownStep };
  }
}

/** What callers are told of a step. */
export interface ShownStep extends Pick<RolloutStep, "system" | "place" | "state" | "message"> {
  /** Whether it has got far enough to have an operation. */
  mayBeSent: boolean;
}

export interface Edit {
  rollout?: Pick<Rollout, "state" | "halt">;
  step?: RolloutStep;
  /** Who asked for it, if it is not the rollout's own doing. */
  actor?: string;
}

export function shownStep(rollout: Rollout, { system, place, state, message, before }: RolloutStep): ShownStep {
  const shown = { system, place, state, message, mayBeSent: before !== undefined };
  return shownState(rollout, state) === state
    ? shown
    : { ...shown, state: "SKIPPED", message: "The rollout was cancelled" };
}

/** Cancelling a rollout leaves its pending steps in the store as they were. */
export function shownState(rollout: Rollout, stored: StepState): StepState {
  return rollout.state === "CANCELLED" && stored === "PENDING" ? "SKIPPED" : stored;
}

/** Gives the rollout that has this id already, if one has. */
export function storeRollout(
  records: RolloutRecords,
  clock: Clock,
  planned: Rollout,
  steps: readonly RolloutStep[],
): Promise<Rollout> {
  return records.edit(planned.id, async (editor) => {
    const known = await editor.find();
    if (known) return known;
    await editor.save(planned);
    await editor.saveSteps(steps);
    const progress = await editor.progressOf({ ...planned, state: "WAITING" });
    return save(editor, clock.now(), planned, progress, planned.actor);
  });
}

/** `decide` sees the rollout as it is stored. Gives what it has become, or undefined if there is none. */
export function editRollout(
  records: RolloutRecords,
  clock: Clock,
  id: string,
  decide: (progress: Progress) => Edit | undefined,
): Promise<Rollout | undefined> {
  return records.edit(id, async (editor) => {
    const stored = await editor.find();
    if (!stored) return undefined;
    let progress = await editor.progressOf(stored);
    const { step, actor, ...edit } = decide(progress) ?? {};
    const rollout = { ...stored, ...edit.rollout };
    if (step) {
      const wasRunning = progress.running.some(({ number }) => number === step.number);
      await editor.saveSteps([step]);
      if (!wasRunning || step.state !== "RUNNING") {
        const payload = { kind: "ROLLOUT_STEP_CHANGED", rollout: id, step: shownStep(rollout, step) } as const;
        await editor.publish([eventIn(step.system, rollout, clock.now(), payload)]);
      }
      progress = await editor.progressOf(rollout);
    }
    return save(editor, clock.now(), stored, { ...progress, rollout }, actor);
  });
}

async function save(
  editor: RolloutEditor,
  now: number,
  stored: Rollout,
  progress: Progress,
  actor: string | undefined,
): Promise<Rollout> {
  const rollout = scheduled(progress, now);
  const { id, state, halt, systems } = rollout;
  if (!isDeepStrictEqual(rollout, stored)) await editor.save(rollout);
  if (state === stored.state && halt?.message === stored.halt?.message) return rollout;
  // An event is of one device, and each system's own subscribers must hear of it.
  const payload = { kind: "ROLLOUT_CHANGED", rollout: id, state, halt, actor } as const;
  await editor.publish(systems.map((system) => eventIn(system, rollout, now, payload)));
  return rollout;
}

function eventIn(system: string, { callerId }: Rollout, now: number, payload: EventPayload): Event {
  return { ...eventOf(system, Math.floor(now), payload), owner: callerId };
}
