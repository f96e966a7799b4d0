import type { ReadContext } from "../../../fleet/read-context.ts";
import { builder } from "../../../graphql/builder.ts";
import { idOfType } from "../../../graphql/global-id.ts";
import { asUserError, UserErrorRef } from "../../../graphql/mutation.ts";
import { controlRollout, type actions } from "../../rollouts/control.ts";
import type { NamedCard } from "../../rollouts/plan.ts";
import { startRollout, type RolloutResult } from "../../rollouts/start.ts";
import { partNamedBy } from "../part.ts";
import { PluginRef } from "../refs.ts";
import { RolloutRef, settingTexts } from "./rollout.ts";

const input = builder.inputType("StartRolloutInput", {
  description: "The input of `startRollout`.",
  fields: (t) => ({
    idempotencyKey: t.string({
      required: true,
      description: "New for each rollout, and the same for each retry of this mutation. A retry starts nothing.",
    }),
    reason: t.string({ description: "For the audit trail." }),
    dryRun: t.boolean({
      required: true,
      defaultValue: false,
      description: "Give the order, and what would be skipped and why. Nothing is stored or sent.",
    }),
    version: t.string({ required: true, description: settingTexts.version }),
    cards: t.idList({
      required: true,
      description:
        "Ids of `Plugin`s, from any of the caller's systems. The systems go in the order in which they come here.",
    }),
    includeActive: t.boolean({ required: true, defaultValue: false, description: settingTexts.includeActive }),
    canaries: t.int({ required: true, defaultValue: 1, description: settingTexts.canaries }),
    systemsAtOnce: t.int({ required: true, defaultValue: 4, description: settingTexts.systemsAtOnce }),
    soakSeconds: t.int({ required: true, defaultValue: 60, description: settingTexts.soakSeconds }),
    notBefore: t.field({ type: "DateTime", description: settingTexts.notBefore }),
    notAfter: t.field({ type: "DateTime", description: settingTexts.notAfter }),
  }),
});

const payload = builder.objectRef<RolloutResult>("RolloutPayload").implement({
  description: "The rollout, or the reasons why nothing was done.",
  fields: (t) => ({
    rollout: t.expose("rollout", { type: RolloutRef, nullable: true, description: "Null when nothing was done." }),
    userErrors: t.field({
      type: [UserErrorRef],
      description: "Why nothing was done.",
      resolve: ({ refusals }) => refusals.map(asUserError),
    }),
  }),
});

function cardNamedBy(reads: ReadContext, globalId: string): NamedCard {
  const named = partNamedBy(reads, globalId, { name: PluginRef.name, parts: 3 });
  const [terminal = 0, shelf = 0, slot = 0] = named?.numbers ?? [];
  return named && { system: named.system, place: { terminal, shelf, slot } };
}

builder.mutationField("startRollout", (t) =>
  t.field({
    type: payload,
    nullable: true,
    description:
      "Activates one version on many cards, a few at a time, and halts at the first problem. It answers at once, and " +
      "goes on whether or not the caller stays. For operators.",
    extensions: { role: "operator" },
    args: {
      input: t.arg({ type: input, required: true, description: "Which version, on which cards, and how fast." }),
    },
    resolve: (_, args, { reads }) => startRollout(reads, args.input, (id) => cardNamedBy(reads, id)),
  }),
);

const controls: Record<keyof typeof actions, string> = {
  pause: "Begins no further step. Those under way are seen through.",
  resume: "Goes on after a pause or a halt. A step that has been sent is never sent again.",
  cancel: "Ends a rollout for good. The steps under way are seen through, and no card is switched back.",
};

for (const [action, description] of Object.entries(controls)) {
  builder.mutationField(`${action}Rollout`, (t) =>
    t.field({
      type: payload,
      nullable: true,
      description: `${description} For operators who have all of its systems. A repeat does nothing.`,
      extensions: { role: "operator" },
      args: { id: t.arg.id({ required: true, description: "The `id` of the `Rollout`." }) },
      resolve: (_, { id }, { reads }) =>
        controlRollout(reads, action as keyof typeof actions, idOfType(RolloutRef.name, id)),
    }),
  );
}
