import { builder } from "../../../graphql/builder.ts";
import { defineEnum } from "../../../graphql/enums.ts";
import { SHELF_RANGE } from "../ranges.ts";

export const PlaceInput = builder.inputType("PlaceInput", {
  description: "A slot anywhere in a system.",
  fields: (t) => ({
    terminal: t.int({ required: true, description: "From 1 to 33." }),
    shelf: t.int({ required: true, description: SHELF_RANGE }),
    slot: t.int({ required: true, description: "From 1 to 26." }),
  }),
});

export const CircuitEndInput = builder.inputType("CircuitEndInput", {
  description: "One end of an ATM virtual circuit. A number that does not apply is 0.",
  fields: (t) => ({
    terminal: t.int({ required: true, description: "Up to 33." }),
    shelf: t.int({ required: true, description: "Up to 8, or to `CpuFeatures.maxShelves` on a larger system." }),
    slot: t.int({ required: true, description: "Up to 26." }),
    channel: t.int({ required: true, description: "The port on the card, up to 255." }),
    group: t.int({ required: true, defaultValue: 0, description: "The group, for an end that is one. Up to 255." }),
    crnType: t.int({
      required: true,
      description: "The system's code for this kind of end, up to 255. The vendor has not published the codes.",
    }),
    vpi: t.int({ required: true, description: "The virtual path identifier, up to 65,535." }),
    vci: t.int({ required: true, description: "The virtual channel identifier, up to 65,535." }),
  }),
});

export const CrossConnectKindRef = defineEnum("CrossConnectKind", "What a cross-connect joins.", {
  PLUGIN_TO_PLUGIN: "Two cards.",
  GROUP_TO_GROUP: "Two groups.",
  ANY: "Either.",
});

export const CrossConnectInput = builder.inputType("CrossConnectInput", {
  description: "An ATM cross-connect, by its two ends.",
  fields: (t) => ({
    upstream: t.field({ type: CircuitEndInput, required: true, description: "The end toward the network." }),
    downstream: t.field({ type: CircuitEndInput, required: true, description: "The end toward the subscriber." }),
    kind: t.field({
      type: CrossConnectKindRef,
      required: true,
      defaultValue: "PLUGIN_TO_PLUGIN",
      description: "What it joins.",
    }),
  }),
});

export const LookupRef = defineEnum("Lookup", "How the system looks for what is named.", {
  EXACT: "Only that one.",
  PROGRESSIVE: "From that one onward, as many as the system gives at once.",
});
