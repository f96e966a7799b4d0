// The input and payload fields that several mutations have.
import type { FieldMap } from "@pothos/core";
import type { FieldBuilder, InputBuilder } from "../../../graphql/builder.ts";
import type { Field, Payload } from "../../../graphql/mutation.ts";
import type { SlotPlace } from "../../protocol/place.ts";
import { findPlugin } from "../../reads/plugins.ts";
import { SHELF_RANGE } from "../ranges.ts";
import { PluginRef, SystemRef } from "../refs.ts";

export function terminalInput(t: InputBuilder): { terminal: Field<number> } {
  return { terminal: t.int({ required: true, description: "From 1 to 33." }) };
}

export function slotInput(t: InputBuilder): Record<"shelf" | "slot", Field<number>> {
  return {
    shelf: t.int({ required: true, description: SHELF_RANGE }),
    slot: t.int({ required: true, description: "From 1 to 26." }),
  };
}

export function cardInput(t: InputBuilder): Record<keyof SlotPlace, Field<number>> {
  return { ...terminalInput(t), ...slotInput(t) };
}

export function octet(t: InputBuilder, description: string): Field<number> {
  return t.int({ required: true, description: `${description}, from 0 to 255.` });
}

export function hex(t: InputBuilder, description: string): Field<Buffer> {
  return t.field({ type: "Hex", required: true, description });
}

export function expectedDataInput(t: InputBuilder): { expectedData: Field<Buffer | null | undefined> } {
  return { expectedData: t.field({ type: "Hex", description: "Refuse unless the record now holds exactly this." }) };
}

export function pluginPayload<Input extends SlotPlace>(t: FieldBuilder<Payload<Input>>): FieldMap {
  return {
    plugin: t.field({
      type: PluginRef,
      nullable: true,
      description: "The card, as it is after the change.",
      resolve: ({ view: system, input }) => system && findPlugin(system, input),
    }),
  };
}

export function systemPayload<Input>(t: FieldBuilder<Payload<Input>>): FieldMap {
  return {
    system: t.field({
      type: SystemRef,
      nullable: true,
      description: "The system, as it is after the change.",
      resolve: ({ view }) => view,
    }),
  };
}
