import { builder } from "../../../graphql/builder.ts";
import * as network from "../../reads/measurements/network.ts";
import { SystemRef } from "../refs.ts";
import { PlainRecordRef } from "./cpu-record.ts";
import { CircuitEndInput, CrossConnectInput, LookupRef, PlaceInput } from "./inputs.ts";

const lookupArguments = builder.args((t) => ({
  lookup: t.field({ type: LookupRef, required: true, defaultValue: "EXACT", description: "How to look for it." }),
}));

const crossConnectArguments = builder.args((t) => ({
  crossConnect: t.field({ type: CrossConnectInput, required: true, description: "The circuit." }),
  ...lookupArguments,
}));

builder.objectFields(SystemRef, (t) => ({
  circuitStatus: t.field({
    type: [PlainRecordRef],
    nullable: true,
    description: "The state of ATM virtual circuits.",
    args: crossConnectArguments,
    resolve: (system, { crossConnect, lookup }) => network.circuitStatusOf(system, { ...crossConnect, lookup }),
  }),
  blockedCircuits: t.field({
    type: [PlainRecordRef],
    nullable: true,
    description: "The ATM virtual circuits that are blocked.",
    args: crossConnectArguments,
    resolve: (system, { crossConnect, lookup }) => network.blockedCircuitsOf(system, { ...crossConnect, lookup }),
  }),
  circuitStatistics: t.field({
    type: [PlainRecordRef],
    nullable: true,
    description: "One ATM virtual circuit's cell counts, from the cards that carry it.",
    args: {
      circuit: t.arg({ type: CircuitEndInput, required: true, description: "The circuit's upstream end." }),
      uplink: t.arg({ type: PlaceInput, required: true, description: "The uplink card. For T1, its concentrator." }),
      secondUplink: t.arg({ type: PlaceInput, description: "The other uplink card of a protection group." }),
      downlink: t.arg({ type: PlaceInput, required: true, description: "The DSL card, or a group's first card." }),
      secondDownlink: t.arg({ type: PlaceInput, description: "The DSL concentrator, or a group's second card." }),
    },
    resolve: (system, { secondUplink = null, secondDownlink = null, ...cards }) =>
      network.circuitStatisticsOf(system, { ...cards, secondUplink, secondDownlink }),
  }),
  linkStatistics: t.field({
    type: [PlainRecordRef],
    nullable: true,
    description:
      "The telephone traffic of the link between two terminals. From 1 to 1 means a GR-303 group. " +
      "A progressive lookup gives at most 8 records: ask again from the last link for more.",
    args: {
      from: t.arg.int({ required: true, description: "One terminal, from 1 to 33." }),
      to: t.arg.int({ required: true, description: "The other, from 1 to 33." }),
      at: t.arg({ type: "DateTime", description: "A moment in the period wanted. Without it, the device's now." }),
      ...lookupArguments,
      nailedUp: t.arg.boolean({
        required: true,
        defaultValue: false,
        description: "Whether to ask for the longer record, which counts permanently connected channels too.",
      }),
      gr303Group: t.arg.int({ description: "From 1 to 3: ask for this GR-303 group's own figures." }),
    },
    resolve: network.linkStatisticsOf,
  }),
}));
