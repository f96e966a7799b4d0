import { GatewayError } from "../../../errors.ts";
import { builder, type InputBuilder } from "../../../graphql/builder.ts";
import { defineOperationEvent } from "../../../graphql/core-events.ts";
import { defineEnum } from "../../../graphql/enums.ts";
import { defineMutation, type Field } from "../../../graphql/mutation.ts";
import { OperationRef } from "../../../graphql/operation.ts";
import { runF5Loopback, runLoopDiagnostics } from "../../changes/diagnostics.ts";
import { f5ResultOf, loopResultOf, type LoopResult } from "../../events/diagnostic-results.ts";
import type { ToneMeasurement } from "../../protocol/read-tones.ts";
import { tonesOf } from "../../reads/loop-results.ts";
import { hex, octet, terminalInput } from "./fields.ts";

function requester(t: InputBuilder): Field<string | null | undefined> {
  return t.string({ description: "The IPv4 address that the agent is told has asked. By default, this gateway's." });
}

defineMutation(runF5Loopback, {
  description:
    "Starts an ATM F5 loopback. The outcome is `ACCEPTED` until a trap brings `Operation.f5Loopback`, and stays so if the trap is lost.",
  input: (t) => ({
    message: hex(t, "The 36 octets of the request, one of which names the card. Their layout is not published."),
    requester: requester(t),
  }),
});

defineMutation(runLoopDiagnostics, {
  description:
    "Tests an ADSL2+ line, which is out of service while the test runs. The outcome is `ACCEPTED` until `Operation.loopDiagnostics` is there.",
  input: (t) => ({
    ...terminalInput(t),
    icard: octet(t, "The system's internal number for the card's slot, which the gateway cannot check"),
    pluginType: octet(t, "The card's `PluginType.code`"),
    port: t.int({ required: true, description: "The line, counted from 1." }),
    requester: requester(t),
  }),
});

const ToneMeasurementRef = defineEnum<ToneMeasurement>("ToneMeasurement", "What a loop test measures on each tone.", {
  CCF: "The channel characteristics function: how much the line weakens the tone.",
  QLN: "The noise on the quiet line.",
  SNR: "The ratio of signal to noise.",
});

const characteristics = {
  loopAttenuation: "The loop's attenuation.",
  signalAttenuation: "The signal's attenuation.",
  snrMargin: "The margin of signal to noise. It is taken as signed.",
  attainableRate: "The net data rate that the line could attain.",
  transmitPower: "The aggregate transmit power. It is taken as signed.",
};

const LoopResultRef = builder.objectRef<LoopResult>("LoopDiagnostics").implement({
  description: "What a loop test found. The numbers are the card's own: the vendor gives no units, and no signs.",
  fields: (t) => ({
    ...Object.fromEntries(
      Object.entries(characteristics).map(([field, description]) => [
        field,
        t.exposeInt(field as keyof typeof characteristics, { description }),
      ]),
    ),
    raw: t.expose("raw", { type: "Hex", description: "The card's own record of these." }),
    tones: t.intList({
      nullable: true,
      description:
        "One octet, from 0 to 255, for each of the tones 0 to 511. They are read from the card, for as long as it keeps them.",
      args: { measurement: t.arg({ type: ToneMeasurementRef, required: true, description: "Which measurement." }) },
      resolve({ system, test }, { measurement }) {
        if (!system) throw new GatewayError("NOT_SUPPORTED", "The device has left the configuration");
        return tonesOf(system, test, measurement);
      },
    }),
  }),
});

builder.objectFields(OperationRef, (t) => ({
  f5Loopback: t.field({
    type: "Hex",
    nullable: true,
    description: "The card's answer to `runF5Loopback`, once it has come. It may say that the loopback failed.",
    resolve: f5ResultOf,
  }),
  loopDiagnostics: t.field({
    type: LoopResultRef,
    nullable: true,
    description: "The result of `runLoopDiagnostics`, once the outcome is `APPLIED`.",
    resolve: (operation, _, { reads }) => loopResultOf(reads, operation),
  }),
}));

defineOperationEvent(
  "DIAGNOSTIC_FINISHED",
  "An F5 loopback or a loop test has answered. The result is on its operation.",
);
