import type { FieldMap, InputFieldMap, InputFieldRef } from "@pothos/core";
import { deviceFieldOf, Refusal, type Change, type RefusalCode } from "../changes/change.ts";
import type { Submission } from "../changes/intent.ts";
import type { DeviceView } from "../fleet/device-view.ts";
import type { Operation } from "../store/operation-log.ts";
import { builder, type FieldBuilder, type InputBuilder, type SchemaTypes } from "./builder.ts";
import { defineEnum } from "./enums.ts";
import { OperationRef } from "./operation.ts";

const UserErrorCodeRef = defineEnum<RefusalCode>("UserErrorCode", "The kinds of reason why nothing was sent.", {
  INVALID: "The input is out of range, or is something that the device cannot store.",
  NOT_FOUND: "The device, terminal, card or record does not exist.",
  NOT_WRITABLE: "The gateway's configuration does not let this device be changed.",
  PRECONDITION_FAILED: "The device is not in the state that the change needs, or that the caller expected.",
  KEY_REUSED: "The key has been used before with other input.",
});

export const UserErrorRef = builder.objectRef<Pick<Refusal, "code" | "message" | "field">>("UserError").implement({
  description: "Why nothing was sent.",
  fields: (t) => ({
    code: t.expose("code", { type: UserErrorCodeRef, description: "The kind of reason." }),
    message: t.exposeString("message", { description: "The reason, for a person." }),
    field: t.exposeStringList("field", {
      nullable: true,
      description: "The path within `input` to the field at fault.",
    }),
  }),
});

/** graphql-js would throw an Error that it was given as a value. */
export function asUserError({ code, message, field }: Refusal): Pick<Refusal, "code" | "message" | "field"> {
  return { code, message, field };
}

export type Field<T> = InputFieldRef<SchemaTypes, T>;

export interface Payload<Input> {
  operation: Operation | null;
  userErrors: Refusal[];
  input: Input;
  /** Null when the change was refused. */
  view: DeviceView | null;
}

const ChangePayloadRef = builder.interfaceRef<Payload<unknown>>("ChangePayload").implement({
  description: "What every mutation answers: an operation, or the reason why there is none.",
  fields: (t) => ({
    operation: t.expose("operation", {
      type: OperationRef,
      nullable: true,
      description: "Null when nothing was sent.",
    }),
    userErrors: t.field({
      type: [UserErrorRef],
      description: "Why nothing was sent. The key can then be used again.",
      resolve: ({ userErrors }) => userErrors.map(asUserError),
    }),
  }),
});

/** A mutation of the usual shape, from a change and the fields that are its own. */
export function defineMutation<Input extends object>(
  change: Change<Input>,
  mutation: {
    description: string;
    input(t: InputBuilder): NoInfer<{ [K in keyof Input]-?: Field<Input[K]> }>;
    payload?(t: FieldBuilder<Payload<NoInfer<Input>>>): FieldMap;
  },
): void {
  const { kind, role } = change;
  const deviceField = deviceFieldOf(change);
  const name = kind.replace(/^./, (first) => first.toUpperCase());
  const input = builder.inputType(`${name}Input`, {
    description: `The input of \`${kind}\`.`,
    fields: (t) => ({
      [deviceField]: t.string({ required: true, description: "Its name in the configuration." }),
      idempotencyKey: t.string({
        required: true,
        description: "New for each change, and the same for each retry of it. A retry sends nothing to the device.",
      }),
      dryRun: t.boolean({ required: true, defaultValue: false, description: "Make the checks, and send nothing." }),
      reason: t.string({ description: "For the audit trail." }),
      ...(mutation.input(t) as InputFieldMap),
    }),
  });
  const payload = builder.objectRef<Payload<unknown>>(`${name}Payload`).implement({
    description: `What \`${kind}\` answers.`,
    interfaces: [ChangePayloadRef],
    fields: (t) => mutation.payload?.(t as unknown as FieldBuilder<Payload<Input>>) ?? {},
  });

  builder.mutationField(kind, (t) =>
    t.field({
      type: payload,
      nullable: true,
      description: `${mutation.description}${role === "admin" ? " For admins." : ""}`,
      extensions: { role: typeof role === "string" ? role : "operator" },
      args: { input: t.arg({ type: input, required: true, description: "What to change, and under which key." }) },
      async resolve(_, args, { reads, backend }) {
        const { [deviceField]: device = "", ...rest } = args.input as unknown as Record<string, string>;
        const { idempotencyKey, dryRun, reason, ...own } = rest as unknown as Omit<Submission, "device">;
        const submission = { device, idempotencyKey, dryRun, reason };
        const result = await backend.pipeline.submit(reads, change, submission, own as Input);
        if (result instanceof Refusal) return { operation: null, userErrors: [result], input: own, view: null };
        return { operation: result, userErrors: [], input: own, view: reads.device(device) };
      },
    }),
  );
}
