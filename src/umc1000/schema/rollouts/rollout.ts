import { builder } from "../../../graphql/builder.ts";
import { defineConnection, pageArguments } from "../../../graphql/connection.ts";
import { defineEnum } from "../../../graphql/enums.ts";
import { defineNode } from "../../../graphql/node.ts";
import { pageFrom, pagingOf, timeAndKeyIn, type Order } from "../../../graphql/paging.ts";
import type { RolloutState } from "../../../store/rollout.ts";
import { findRollout, haltMessageFor, listRollouts } from "../../rollouts/access.ts";
import type { ShownRollout } from "../../rollouts/start.ts";
import { countSteps, pageOfSteps, StepConnection, StepCountsRef } from "./step.ts";

export const RolloutStateRef = defineEnum<RolloutState>("RolloutState", "What a rollout is doing.", {
  PLANNED: "A dry run.",
  WAITING: "For `notBefore`, or for another rollout to leave its systems.",
  RUNNING: "Activating cards.",
  PAUSED: "Stopped by a person, until one resumes or cancels it.",
  HALTED: "Stopped by a problem, until a person resumes or cancels it.",
  FINISHED: "No step is left. Some may have been skipped, or have failed before it was resumed.",
  CANCELLED: "Ended by a person.",
});

/** Shared with the input. */
export const settingTexts = {
  version: "The software that the cards are to run, such as 9.1.11. It must be in their standby banks.",
  includeActive: "Also take the working card of a protected pair.",
  canaries: "How many cards must come through, one at a time, before any others go side by side.",
  systemsAtOnce: "How many systems it works in at a time, one card at a time in each.",
  soakSeconds: "How long a card must stay healthy before its system's next one starts.",
  notBefore: "No step starts before this.",
  notAfter: "No step starts after this.",
};

export const RolloutRef = builder.objectRef<ShownRollout>("Rollout");

defineNode(RolloutRef, {
  description: "The activation of one software version on many cards.",
  // A dry run is not kept, and must not be taken for the real run that may follow under its key.
  id: ({ id, state }) => (state === "PLANNED" ? `${id}-planned` : id),
  load: ({ reads }, id) => findRollout(reads, id),
  fields: (t) => ({
    idempotencyKey: t.exposeString("key", { description: "The key that its caller gave it." }),
    actor: t.exposeString("actor", { description: "Who started it. Its operations are made in that name." }),
    reason: t.exposeString("reason", { nullable: true, description: "Why, in the caller's words." }),
    requestedAt: t.expose("requestedAt", { type: "DateTime", description: "When it was asked for." }),
    version: t.exposeString("version", { description: settingTexts.version }),
    includeActive: t.exposeBoolean("includeActive", { description: settingTexts.includeActive }),
    canaries: t.exposeInt("canaries", { description: settingTexts.canaries }),
    systemsAtOnce: t.exposeInt("systemsAtOnce", { description: settingTexts.systemsAtOnce }),
    soakSeconds: t.exposeInt("soakSeconds", { description: settingTexts.soakSeconds }),
    notBefore: t.expose("notBefore", { type: "DateTime", nullable: true, description: settingTexts.notBefore }),
    notAfter: t.expose("notAfter", { type: "DateTime", nullable: true, description: settingTexts.notAfter }),
    state: t.expose("state", { type: RolloutStateRef, description: "What it is doing." }),
    message: t.string({
      nullable: true,
      description: "Why it has halted.",
      resolve: (rollout, _, { reads }) => haltMessageFor(reads.caller, rollout),
    }),
    stepCounts: t.field({
      type: StepCountsRef,
      description: "How far it has got, in the caller's systems.",
      resolve: (rollout, _, { reads }) => countSteps(reads, rollout),
    }),
    steps: t.field({
      type: StepConnection,
      description: "Those in the caller's systems, system by system, in the order in which they run.",
      args: pageArguments,
      resolve: (rollout, args, { reads }) => pageOfSteps(reads, rollout, args),
    }),
  }),
});

const RolloutConnection = defineConnection(RolloutRef, { counted: false });
const newestFirst: Order<ShownRollout> = { name: "rollout", key: ({ requestedAt, id }) => `${requestedAt}/${id}` };

builder.queryField("rollouts", (t) =>
  t.field({
    type: RolloutConnection,
    nullable: true,
    description:
      "The rollouts with a card in one of the caller's systems, newest first. For operators. It asks no device.",
    args: pageArguments,
    async resolve(_, args, { reads }) {
      const paging = pagingOf(newestFirst, args);
      const found = await listRollouts(reads, { after: timeAndKeyIn(paging, /^[0-9a-f]+$/), limit: paging.first + 1 });
      return pageFrom(paging, found, () => found.length);
    },
  }),
);
