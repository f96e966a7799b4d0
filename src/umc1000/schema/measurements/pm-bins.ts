import { builder } from "../../../graphql/builder.ts";
import { defineEnum } from "../../../graphql/enums.ts";
import type { BinType } from "../../protocol/commands/measurements.ts";
import { MAX_DAYS, MAX_QUARTER_HOURS, pmBinsOf, type PmBin } from "../../reads/measurements/pm-bins.ts";
import { PluginRef } from "../refs.ts";
import { CpuRecordRef, namedFields, type NamedFields } from "./cpu-record.ts";

export const PmBinTypeRef = defineEnum<BinType>("PmBinType", "What a bin counts, and for how long.", {
  SECTION_15_MIN: "An optical card's section layer, for a quarter of an hour.",
  SECTION_DAILY: "An optical card's section layer, for a day.",
  LINE_15_MIN: "The line, for a quarter of an hour.",
  LINE_DAILY: "The line, for a day.",
  PATH_15_MIN: "The path layer, for a quarter of an hour.",
  PATH_DAILY: "The path layer, for a day.",
  ATM_15_MIN: "The ATM layer, for a quarter of an hour.",
  ATM_DAILY: "The ATM layer, for a day.",
  ALL_15_MIN: "Every 15-minute bin at once, on releases before 9.0. They come port by port, with no `start`.",
});

export const counts: NamedFields<"pmBin"> = {
  codeViolations: ["SafeInt", "Errors in the line's coding."],
  erroredSeconds: ["SafeInt", "Seconds with at least one error."],
  severelyErroredSeconds: ["SafeInt", "Seconds with many errors."],
  unavailableSeconds: ["SafeInt", "Seconds in which the line was out of service."],
};

export const PmBinRef = builder.objectRef<PmBin>("PmBin").implement({
  description: "One port's error counts for a quarter of an hour or a day.",
  interfaces: [CpuRecordRef],
  fields: (t) => ({
    type: t.expose("type", { type: PmBinTypeRef, description: "What it counts." }),
    port: t.exposeInt("port", { nullable: true, description: "The port, or an IMA card's group." }),
    start: t.expose("start", {
      type: "DateTime",
      nullable: true,
      description: "When it began, by the device's clock. Null for ALL_15_MIN.",
    }),
    finished: t.exposeBoolean("finished", { description: "Whether its counts are known to be final." }),
    repeated: t.exposeBoolean("repeated", {
      description:
        "Whether it lies in the hour that occurs twice when daylight saving ends. The device has one record for " +
        "both passes, and which of them that counts is unknown.",
    }),
    ...namedFields(t, counts),
  }),
});

builder.objectField(PluginRef, "pmBins", (t) =>
  t.field({
    type: [PmBinRef],
    nullable: true,
    description:
      "The `last` bins up to the one that holds `until`, oldest first. Null for a card that keeps no such bins.",
    args: {
      type: t.arg({ type: PmBinTypeRef, required: true, description: "Which bins." }),
      port: t.arg.int({ description: "From 1, or an IMA card's group from 0. Without it, every port of the card." }),
      last: t.arg.int({
        required: true,
        defaultValue: 1,
        description: `How many for each port: up to ${MAX_QUARTER_HOURS} quarters of an hour, or ${MAX_DAYS} days.`,
      }),
      until: t.arg({ type: "DateTime", description: "Without it, now by the device's clock." }),
    },
    resolve: pmBinsOf,
  }),
);
