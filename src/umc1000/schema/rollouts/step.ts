import type { ReadContext } from "../../../fleet/read-context.ts";
import { builder } from "../../../graphql/builder.ts";
import { defineConnection } from "../../../graphql/connection.ts";
import { defineEnum } from "../../../graphql/enums.ts";
import { OperationRef } from "../../../graphql/operation.ts";
import { pageFrom, pagingOf, type Order, type Page, type PageArguments } from "../../../graphql/paging.ts";
import type { Rollout, StepState } from "../../../store/rollout.ts";
import { reportedPlugin } from "../../reads/plugins.ts";
import { findSystem } from "../../reads/system.ts";
import { shownState, shownStep, type ShownStep } from "../../rollouts/edit.ts";
import type { ShownRollout } from "../../rollouts/start.ts";
import { stepOperationId } from "../../rollouts/step-key.ts";
import { cardIn, cardKey } from "../fleet/card-key.ts";
import { LocationRef } from "../inventory/location.ts";
import { PluginRef } from "../refs.ts";

type Step = ShownStep & { rollout: Pick<Rollout, "id" | "callerId"> };

const StepStateRef = defineEnum<StepState>("RolloutStepState", "How far one card of a rollout has got.", {
  PENDING: "Not begun. In a dry run: it would be activated.",
  RUNNING: "Being checked, restarting or soaking.",
  DONE: "It runs the version, and all was well after the soak.",
  SKIPPED: "Nothing was sent. `message` says why.",
  FAILED: "It has halted the rollout, and is never sent again. `message` says what was wrong.",
});

export const StepRef = builder.objectRef<Step>("RolloutStep").implement({
  description: "The activation of one card.",
  fields: (t) => ({
    systemName: t.exposeString("system", { description: "The name of the card's system." }),
    location: t.expose("place", { type: LocationRef, description: "The card's slot." }),
    state: t.expose("state", { type: StepStateRef, description: "How far it has got." }),
    message: t.exposeString("message", {
      nullable: true,
      description: "Why it was skipped, has failed, or could not begin.",
    }),
    operation: t.field({
      type: OperationRef,
      nullable: true,
      description: "Its `activateSoftware`. Null while nothing has been sent.",
      resolve: (step, _, { reads, backend }) =>
        step.mayBeSent ? backend.audit.find(reads.caller, stepOperationId(step.rollout, step)) : null,
    }),
    plugin: t.field({
      type: PluginRef,
      nullable: true,
      description: "The card that is in the slot now, for which its system is asked.",
      resolve({ system: name, place }, _, { reads }) {
        const system = findSystem(reads, name);
        return system && reportedPlugin(system, place);
      },
    }),
  }),
});

export const StepConnection = defineConnection(StepRef);

// A step's number would tell a caller how many there are in others' systems.
const inTurn: Order<Step> = { name: "rollout step", key: ({ system, place }) => cardKey(system, place) };

export async function pageOfSteps(reads: ReadContext, rollout: ShownRollout, args: PageArguments): Promise<Page<Step>> {
  const paging = pagingOf(inTurn, args);
  const after = paging.after === undefined ? undefined : cardIn(paging.after);
  const { id, steps: planned } = rollout;
  const { rollouts } = reads.history();
  const scope = reads.caller.devices;
  const limit = paging.first + 1;
  reads.countListRows(limit);
  const start = planned ? planned.findIndex(({ system, place }) => cardKey(system, place) === paging.after) + 1 : 0;
  const found = planned?.slice(start, start + limit) ?? (await rollouts.steps(id, scope, { after, limit }));
  const steps = found.map((step) => ({ ...shownStep(rollout, step), rollout }));
  return pageFrom(paging, steps, async () => Object.values(await countSteps(reads, rollout)).reduce((a, b) => a + b));
}

type StepCounts = Record<StepState, number>;

export const StepCountsRef = builder.objectRef<StepCounts>("RolloutStepCounts").implement({
  description: "How many of a rollout's steps are in each state.",
  fields: (t) => ({
    pending: t.exposeInt("PENDING", { description: "Those that have not begun." }),
    running: t.exposeInt("RUNNING", { description: "Those that are under way." }),
    done: t.exposeInt("DONE", { description: "Those that came through." }),
    skipped: t.exposeInt("SKIPPED", { description: "Those for which nothing was sent." }),
    failed: t.exposeInt("FAILED", { description: "Those that halted it." }),
  }),
});

export async function countSteps(reads: ReadContext, rollout: ShownRollout): Promise<StepCounts> {
  reads.countListRows(rollout.steps?.length ?? 0);
  const planned = rollout.steps?.map(({ state }) => ({ state, count: 1 }));
  const counts = { PENDING: 0, RUNNING: 0, DONE: 0, SKIPPED: 0, FAILED: 0 };
  for (const { state, count } of planned ??
    (await reads.history().rollouts.countSteps(rollout.id, reads.caller.devices))) {
    counts[shownState(rollout, state)] += count;
  }
  return counts;
}
