import { builder } from "../../../graphql/builder.ts";
import { defineEnum } from "../../../graphql/enums.ts";
import { defineMutation } from "../../../graphql/mutation.ts";
import { clearAtmStatistics, clearPmAttributes, clearPmBins } from "../../changes/counters.ts";
import { deleteEquipment } from "../../changes/equipment.ts";
import { switchProtection } from "../../changes/protection.ts";
import { activateSoftware, resetPlugin } from "../../changes/software.ts";
import { cardInput, pluginPayload, slotInput, terminalInput } from "./fields.ts";

defineMutation(activateSoftware, {
  description:
    "Restarts a card on the software in its standby bank. If it is not back in time the outcome is `ACCEPTED`, and `operation` reports `APPLIED` once it is.",
  input: (t) => ({
    ...cardInput(t),
    expectedVersion: t.string({ description: "Refuse unless the standby bank holds this version." }),
  }),
  payload: pluginPayload,
});

defineMutation(resetPlugin, {
  description: "Restarts a card on the software that it runs. Its calls are dropped.",
  input: cardInput,
  payload: pluginPayload,
});

const SlotInput = builder.inputType("SlotInput", {
  description: "A slot of a terminal that is named elsewhere.",
  fields: slotInput,
});

defineMutation(switchProtection, {
  description: "Moves the traffic of a protected pair to its standby card.",
  input: (t) => ({
    ...terminalInput(t),
    active: t.field({ type: SlotInput, required: true, description: "The card that carries the traffic now." }),
    standby: t.field({ type: SlotInput, required: true, description: "The card that is to take over." }),
  }),
});

defineMutation(deleteEquipment, {
  description: "Deletes a slot's provisioning and its cross-connects. `Plugin.deletionCheck` asks first what would go.",
  input: (t) => ({
    ...cardInput(t),
    expectedType: t.int({ description: "Refuse unless the card has this `PluginType.code`." }),
  }),
  payload: pluginPayload,
});

defineMutation(clearAtmStatistics, {
  description: "Sets one port's cell counts to zero.",
  input: (t) => ({
    ...cardInput(t),
    port: t.int({ required: true, defaultValue: 1, description: "The port, or on an IMA card the group." }),
  }),
  payload: pluginPayload,
});

defineMutation(clearPmAttributes, {
  description: "Sets an ADSL card's performance attributes to zero.",
  input: (t) => ({
    ...cardInput(t),
    port: t.int({ description: "Without it, every port." }),
    clearType: t.int({ required: true, description: "How much to clear, as the system numbers it, from 0 to 2." }),
  }),
  payload: pluginPayload,
});

const PmClearScope = defineEnum("PmClearScope", "Which of a card's PM bins to clear.", {
  CURRENT: "The bins that are being filled.",
  CURRENT_DAY: "Today's bins.",
  ALL: "Every bin.",
});

defineMutation(clearPmBins, {
  description: "Sets the PM bins of all of a card's ports to zero.",
  input: (t) => ({
    ...cardInput(t),
    scope: t.field({ type: PmClearScope, required: true, description: "Which bins." }),
  }),
  payload: pluginPayload,
});
