import { builder } from "../../../graphql/builder.ts";
import { apsGroupOf, atmBandwidthOf } from "../../reads/measurements/network.ts";
import { trafficOf, type Traffic } from "../../reads/measurements/traffic.ts";
import { TerminalRef } from "../refs.ts";
import { PlainRecordRef } from "./cpu-record.ts";

const TrafficRef = builder.objectRef<Traffic>("Traffic").implement({
  description: "A terminal's telephone calls and channels.",
  fields: (t) => ({
    totalCalls: t.exposeInt("totalCalls", { description: "The calls counted." }),
    blockedCalls: t.exposeInt("blockedCalls", { description: "The calls that found no channel." }),
    usedChannels: t.exposeInt("usedChannels", { description: "The channels in use." }),
    availableChannels: t.exposeInt("availableChannels", { description: "The channels that can carry a call." }),
    unavailableChannels: t.exposeInt("unavailableChannels", { description: "The channels that cannot." }),
    currentHourLoad: t.exposeInt("currentHourLoad", {
      description: "The load in the current hour. The vendor has not said in which unit.",
    }),
  }),
});

builder.objectFields(TerminalRef, (t) => ({
  traffic: t.field({
    type: TrafficRef,
    nullable: true,
    description: "Call and channel counts for the current hour.",
    resolve: trafficOf,
  }),
  atmBandwidth: t.field({
    type: [PlainRecordRef],
    nullable: true,
    description: "The bandwidth of one of its ATM uplinks. The vendor has not published the arguments' values.",
    args: {
      dataType: t.arg.int({ required: true, description: "The kind of admission control data, up to 255." }),
      location1: t.arg.int({ required: true, description: "The first number of the uplink's place, up to 255." }),
      location2: t.arg.int({ required: true, description: "The second number of the uplink's place, up to 255." }),
    },
    resolve: atmBandwidthOf,
  }),
  apsGroup: t.field({
    type: [PlainRecordRef],
    nullable: true,
    description: "The state of one of its automatic protection switching groups.",
    args: { group: t.arg.int({ required: true, description: "The group's number, up to 255." }) },
    resolve: (terminal, { group }) => apsGroupOf(terminal, group),
  }),
}));
