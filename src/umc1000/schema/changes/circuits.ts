import type { InputBuilder } from "../../../graphql/builder.ts";
import { defineMutation, type Field } from "../../../graphql/mutation.ts";
import { deleteChannelAttributes, rollOverCircuit, setChannelAttributes } from "../../changes/circuits.ts";
import { CircuitEndInput, CrossConnectKindRef } from "../measurements/inputs.ts";
import { octet, terminalInput } from "./fields.ts";

function channelInput(t: InputBuilder): Record<"terminal" | "icard" | "pluginType", Field<number>> {
  return {
    ...terminalInput(t),
    icard: octet(t, "The system's internal number for the card's slot"),
    pluginType: t.int({ required: true, description: "The card's `PluginType.code`, up to 255." }),
  };
}

defineMutation(setChannelAttributes, {
  description: "Sets how a transceiver uses its channels.",
  input: (t) => ({
    ...channelInput(t),
    muxCode: octet(t, "The vendor's code for the multiplexing"),
    txSignalCondition: octet(t, "The vendor's code for the conditioning of the signalling that it sends"),
    channelBits: octet(t, "The first octet of the channel bits"),
    channelBits2: octet(t, "The second octet of the channel bits"),
  }),
});

defineMutation(deleteChannelAttributes, {
  description: "Deletes a transceiver's channel attributes.",
  input: channelInput,
});

defineMutation(rollOverCircuit, {
  description: "Turns a circuit that is carried as ATM over TDM into an end-to-end ATM one.",
  input: (t) => ({
    upstream: t.field({ type: CircuitEndInput, required: true, description: "The circuit's end toward the network." }),
    downstream: t.field({ type: CircuitEndInput, required: true, description: "Its end toward the subscriber." }),
    kind: t.field({
      type: CrossConnectKindRef,
      required: true,
      defaultValue: "PLUGIN_TO_PLUGIN",
      description: "What it joins.",
    }),
  }),
});
