import { builder } from "../../../graphql/builder.ts";
import { defineEnum } from "../../../graphql/enums.ts";
import { defineMutation } from "../../../graphql/mutation.ts";
import { OperationRef } from "../../../graphql/operation.ts";
import {
  activateAco,
  clearAgentCache,
  internalReplyOf,
  rebootAgent,
  sendInternalMessage,
  type InternalReply,
} from "../../changes/agent.ts";
import { setClock } from "../../changes/clock.ts";
import { hex, octet, systemPayload, terminalInput } from "./fields.ts";

defineMutation(clearAgentCache, {
  description: "Makes the agent, and the gateway, forget what they have read from the system.",
  input: () => ({}),
});

defineMutation(rebootAgent, {
  description: "Restarts the card that answers for the system. It is `APPLIED` once the agent is back.",
  input: () => ({}),
});

const AcoType = defineEnum("AcoType", "The two kinds of alarm cut-off.", {
  STANDARD: "Silences the audible alarms.",
  EXTENDED: "Also clears the alarms for missing equipment, so that the system takes what it now has as normal.",
});

defineMutation(activateAco, {
  description: "Presses the alarm cut-off button.",
  input: (t) => ({
    type: t.field({ type: AcoType, required: true, defaultValue: "STANDARD", description: "Which kind." }),
  }),
});

defineMutation(sendInternalMessage, {
  description:
    "Sends a raw message to a terminal's CPU. Nothing checks what it does. The message and its reply go into the audit trail as they are.",
  input: (t) => ({
    ...terminalInput(t),
    messageType: octet(t, "The vendor's number for the kind of message"),
    operation: octet(t, "The vendor's number for an exact get, a progressive get or a put"),
    payload: hex(t, "At most 55 octets."),
  }),
});

const InternalReplyRef = builder.objectRef<InternalReply>("InternalReply").implement({
  description: "A CPU's answer to an internal message.",
  fields: (t) => ({
    errorCode: t.exposeInt("errorCode", { description: "0 for success. The vendor has not published the others." }),
    payload: t.expose("payload", { type: "Hex", description: "What it sent back. It is empty after an error." }),
  }),
});

builder.objectField(OperationRef, "internalReply", (t) =>
  t.field({
    type: InternalReplyRef,
    nullable: true,
    description: "The answer to `sendInternalMessage`, if one came. Null to all but admins.",
    resolve: (operation, _, { reads, backend }) =>
      internalReplyOf(operation, backend.audit.exchangeOf(reads.caller, operation).response),
  }),
);

defineMutation(setClock, {
  description: "Sets the system's clock, in the device's time zone.",
  input: (t) => ({ time: t.field({ type: "DateTime", description: "Without it, the gateway's own time." }) }),
  payload: systemPayload,
});
