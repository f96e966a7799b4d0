import type { Operation } from "../store/operation-log.ts";
import { builder } from "./builder.ts";
import { asDevice, DeviceRef } from "./device.ts";
import { defineEnum } from "./enums.ts";
import { defineNode } from "./node.ts";

export const OutcomeRef = defineEnum<Operation["outcome"]>(
  "Outcome",
  "What has come of an attempt to change a device.",
  {
    PLANNED: "A dry run: checked, and nothing sent.",
    RUNNING: "Under way. Ask again, or repeat the mutation with the same key.",
    APPLIED: "The device's documented reply, or a read-back, shows the change.",
    ACCEPTED: "The device ran the command without error, but nothing has confirmed the change.",
    FAILED: "The device reported an error, or the request could not leave the gateway.",
    UNKNOWN: "Sent, and never clearly answered. It may have happened. The gateway will not send it again.",
  },
);

const VarbindRef = builder.objectRef<Operation["request"][number]>("Varbind").implement({
  description: "One part of an SNMP request, for those who need to check it against the vendor's documents.",
  fields: (t) => ({
    oid: t.exposeString("oid", { description: "The object. A command's arguments are part of it." }),
    value: t.exposeString("value", {
      nullable: true,
      description: "Null for a command. Bytes are in hex, and a credential is withheld.",
    }),
  }),
});

export const OperationRef = builder.objectRef<Operation>("Operation");

defineNode(OperationRef, {
  description: "One attempt to change a device.",
  // A dry run is not kept, and must not be taken for the real run that may follow under its key.
  id: ({ id, outcome }) => (outcome === "PLANNED" ? `${id}-planned` : id),
  load: async ({ reads, backend }, id) => {
    const operation = await backend.audit.find(reads.caller, id);
    // Pothos marks what `node` finds with its type, and this record is shared.
    return operation && { ...operation };
  },
  fields: (t) => ({
    idempotencyKey: t.exposeString("key", { description: "The key that its caller gave it." }),
    kind: t.exposeString("kind", { description: "The mutation's name." }),
    summary: t.exposeString("summary", {
      nullable: true,
      description: "What it did, in a line: `Activate 9.1.0 on 2-1-4`. Null where an earlier release recorded it.",
    }),
    deviceName: t.exposeString("device", { description: "The name of the device that it was for." }),
    device: t.field({
      type: DeviceRef,
      nullable: true,
      description: "Null once the device has left the configuration.",
      resolve: ({ device }, _, { reads }) => asDevice(reads.device(device)),
    }),
    actor: t.exposeString("actor", { description: "Who asked: a token's name, or a JWT's subject." }),
    reason: t.exposeString("reason", { nullable: true, description: "Why, in the caller's words." }),
    outcome: t.expose("outcome", { type: OutcomeRef, description: "What has come of it so far." }),
    message: t.exposeString("message", { nullable: true, description: "Why the outcome is not `APPLIED`." }),
    requestedAt: t.expose("requestedAt", { type: "DateTime", description: "When it was asked for." }),
    finishedAt: t.expose("finishedAt", {
      type: "DateTime",
      nullable: true,
      description: "When it got its present outcome. Null while it runs, and for a dry run.",
    }),
    request: t.field({
      type: [VarbindRef],
      description: "What was, or in a dry run would be, sent. An internal message is withheld from all but admins.",
      resolve: (operation, _, { reads, backend }) => backend.audit.exchangeOf(reads.caller, operation).request,
    }),
    response: t.field({
      type: ["Hex"],
      description: "The records of a command's reply. For an internal message, empty to all but admins.",
      resolve: (operation, _, { reads, backend }) => backend.audit.exchangeOf(reads.caller, operation).response,
    }),
  }),
});

builder.queryFields((t) => ({
  operation: t.field({
    type: OperationRef,
    nullable: true,
    description: "The caller's own operation with this key. Null if nothing has been sent under it.",
    args: { idempotencyKey: t.arg.string({ required: true, description: "The key that the mutation was given." }) },
    resolve: (_, { idempotencyKey }, { reads, backend }) => backend.audit.findByKey(reads.caller, idempotencyKey),
  }),
}));
