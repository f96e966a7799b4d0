import type { FieldMap } from "@pothos/core";
import type { FieldBuilder } from "../../../graphql/builder.ts";
import { defineEvent } from "../../../graphql/event.ts";
import { findRollout, haltMessageFor } from "../../rollouts/access.ts";
import { RolloutRef, RolloutStateRef } from "./rollout.ts";
import { StepRef } from "./step.ts";

const FOR_WHOM = "Only for operators, and for whoever started it.";

function rolloutField<Event extends { rollout: string }>(t: FieldBuilder<Event>): FieldMap {
  return {
    rollout: t.field({
      type: RolloutRef,
      nullable: true,
      description: "The rollout as it is now. Null once it has expired.",
      resolve: ({ rollout }, _, { reads }) => findRollout(reads, rollout),
    }),
  };
}

defineEvent(
  "ROLLOUT_CHANGED",
  `A rollout has a new state, or a new reason for its halt. Each of its systems gets one of these. ${FOR_WHOM}`,
  (t) => ({
    ...rolloutField(t),
    state: t.expose("state", { type: RolloutStateRef, description: "The state that it came to." }),
    message: t.string({
      nullable: true,
      description: "Why it halted.",
      resolve: (event, _, { reads }) => haltMessageFor(reads.caller, event),
    }),
    actor: t.exposeString("actor", {
      nullable: true,
      description: "Who started, paused, resumed or cancelled it. Null where it moved on by itself.",
    }),
  }),
);

defineEvent("ROLLOUT_STEP_CHANGED", `A step of a rollout has a new state. ${FOR_WHOM}`, (t) => ({
  ...rolloutField(t),
  step: t.field({
    type: StepRef,
    description: "The step, with the state and message that it had at that moment.",
    resolve: ({ step, rollout, owner = "" }) => ({ ...step, rollout: { id: rollout, callerId: owner } }),
  }),
}));
