import { builder } from "../../../graphql/builder.ts";
import { linesOf, lineStatusOf, type AdslLine, type LineCardStatus } from "../../reads/measurements/line-status.ts";
import { PluginRef } from "../refs.ts";
import { CpuRecordRef, namedFields, type NamedFields } from "./cpu-record.ts";

const figures: NamedFields<"adslLine"> = {
  downstreamRateKbps: ["Int", "The speed toward the subscriber."],
  upstreamRateKbps: ["Int", "The speed from the subscriber."],
  downstreamSnrMarginDb: ["Float", "How much more noise the line could bear toward the subscriber."],
  upstreamSnrMarginDb: ["Float", "How much more noise the line could bear from the subscriber."],
};

const AdslLineRef = builder.objectRef<AdslLine>("AdslLine").implement({
  description: "The state of one DSL line.",
  interfaces: [CpuRecordRef],
  fields: (t) => ({ port: t.exposeInt("port", { description: "From 1." }), ...namedFields(t, figures) }),
});

const LineCardStatusRef = builder.objectRef<LineCardStatus>("LineCardStatus").implement({
  description: "The state of all of a DSL card's lines.",
  fields: (t) => ({
    raw: t.expose("raw", { type: "Hex", description: "The record as the system sent it: one element for each port." }),
    lines: t.field({
      type: [AdslLineRef],
      nullable: true,
      description: "One for each port; null without a layout.",
      resolve: linesOf,
    }),
  }),
});

builder.objectField(PluginRef, "lineStatus", (t) =>
  t.field({
    type: LineCardStatusRef,
    nullable: true,
    description: "The speeds and margins of its lines. Null unless this is a DSL card.",
    resolve: lineStatusOf,
  }),
);
