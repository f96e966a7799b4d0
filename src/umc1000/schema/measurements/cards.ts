import { builder } from "../../../graphql/builder.ts";
import * as cards from "../../reads/measurements/cards.ts";
import type { CpuRecord } from "../../reads/measurements/cpu-record.ts";
import { PluginRef } from "../refs.ts";
import { CpuRecordRef, namedFields, PlainRecordRef, type NamedFields } from "./cpu-record.ts";

const counts: NamedFields<"atmCounters"> = {
  cells: ["SafeInt", "The cells counted."],
  discardedCells: ["SafeInt", "The cells that were dropped."],
};

const AtmCountersRef = builder.objectRef<CpuRecord>("AtmCounters").implement({
  description: "A port's cell counts in one direction.",
  interfaces: [CpuRecordRef],
  fields: (t) => namedFields(t, counts),
});

const AtmStatisticsRef = builder.objectRef<cards.AtmStatistics>("AtmStatistics").implement({
  description: "A port's cell counts since they were last cleared.",
  fields: (t) => ({
    receive: t.expose("receive", { type: AtmCountersRef, description: "Of what the port received." }),
    transmit: t.expose("transmit", { type: AtmCountersRef, description: "Of what the port sent." }),
  }),
});

builder.objectFields(PluginRef, (t) => ({
  atmStatistics: t.field({
    type: AtmStatisticsRef,
    nullable: true,
    description: "One port's cell counts. Null for a card that carries no ATM.",
    args: {
      port: t.arg.int({ required: true, defaultValue: 1, description: "From 1, or an IMA card's group from 0." }),
    },
    resolve: (plugin, { port }) => cards.atmStatisticsOf(plugin, port),
  }),
  bitsPerTone: t.field({
    type: [PlainRecordRef],
    nullable: true,
    description: "How many bits each tone of one line carries. Null unless this is an ADSL card.",
    args: { port: t.arg.int({ required: true, defaultValue: 1, description: "From 1." }) },
    resolve: (plugin, { port }) => cards.bitsPerToneOf(plugin, port),
  }),
  pmAttribute: t.field({
    type: PlainRecordRef,
    nullable: true,
    description: "One performance counter of one line. Null unless this is an ADSL card.",
    args: {
      port: t.arg.int({ required: true, defaultValue: 1, description: "From 1." }),
      attribute: t.arg.int({
        required: true,
        description: "Which counter, from 1 to 10. The vendor has not published which is which.",
      }),
      compressed: t.arg.boolean({
        required: true,
        defaultValue: false,
        description: "Whether to ask for the system's compressed form of the record.",
      }),
    },
    resolve: cards.pmAttributeOf,
  }),
  dropTestResults: t.field({
    type: [PlainRecordRef],
    nullable: true,
    description:
      "The results of testing one subscriber's wires. It starts no test. Null for a card with no such wires.",
    args: { circuit: t.arg.int({ required: true, defaultValue: 1, description: "From 1." }) },
    resolve: (plugin, { circuit }) => cards.dropTestResultsOf(plugin, circuit),
  }),
  protection: t.field({
    type: PlainRecordRef,
    nullable: true,
    description: "The state of the protected pair that it is in. Null for a type of card that is never paired.",
    resolve: cards.protectionOf,
  }),
  deletionCheck: t.field({
    type: [PlainRecordRef],
    nullable: true,
    description: "What the system says about deleting this card's provisioning and cross-connects. It deletes nothing.",
    resolve: cards.deletionCheckOf,
  }),
}));
