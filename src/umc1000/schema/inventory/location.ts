import { builder } from "../../../graphql/builder.ts";
import { OperationRef } from "../../../graphql/operation.ts";
import type { Location } from "../../protocol/objects/alarms.ts";

function labelOf({ terminal, shelf, slot, circuit, group }: Location): string {
  if (group !== undefined) return `${terminal}-${group}`;
  if (shelf === undefined) return `${terminal}`;
  if (slot === undefined) return `${terminal}-${shelf}`;
  return circuit === undefined ? `${terminal}-${shelf}-${slot}` : `${terminal}-${shelf}-${slot}-${circuit}`;
}

export const LocationRef = builder.objectRef<Location>("Location").implement({
  description: "A place in a system, as precise as the agent gave it.",
  fields: (t) => ({
    terminal: t.exposeInt("terminal", { description: "The terminal's number." }),
    shelf: t.exposeInt("shelf", { nullable: true, description: "The shelf's number." }),
    slot: t.exposeInt("slot", { nullable: true, description: "The slot's number." }),
    circuit: t.exposeInt("circuit", { nullable: true, description: "The circuit or port on the card." }),
    group: t.exposeInt("group", {
      nullable: true,
      description: "A service group, such as a GR-303 or TR-08 group. A place with a group has no shelf.",
    }),
    label: t.string({ description: "The numbers joined by hyphens, such as 2-1-14.", resolve: labelOf }),
  }),
});

builder.objectField(OperationRef, "location", (t) =>
  t.field({
    type: LocationRef,
    nullable: true,
    description: "The equipment that it acted on. Null for a whole device, and where an earlier release recorded it.",
    resolve: ({ places }) => places?.[0],
  }),
);
