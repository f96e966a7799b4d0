import { builder } from "../../../graphql/builder.ts";
import { defineEnum } from "../../../graphql/enums.ts";
import { purposeOf, slotsOf, type Slot, type SlotPurpose } from "../../reads/slots.ts";
import { PluginRef, ShelfRef } from "../refs.ts";
import { LocationRef } from "./location.ts";

const PurposeRef = defineEnum<SlotPurpose>("SlotPurpose", "What a slot is kept for, in every model of shelf.", {
  GENERAL: "Any other card.",
  CONTROL: "A CPU, or the controller (EBC) of an expansion shelf. Slot 23 is side A, and 24 side B.",
  POWER: "A power supply. Slot 25 is side A, and 26 side B.",
});

const SlotRef = builder.objectRef<Slot>("Slot").implement({
  description: "A place for one card in a shelf.",
  fields: (t) => ({
    number: t.exposeInt("slot", { description: "From 1." }),
    location: t.field({ type: LocationRef, description: "Its terminal, shelf and slot.", resolve: (slot) => slot }),
    purpose: t.field({ type: PurposeRef, description: "What it is kept for.", resolve: purposeOf }),
    plugin: t.expose("plugin", {
      type: PluginRef,
      nullable: true,
      description:
        "Its card. Null if it is empty. A pulled card that the system still expects has the status `MISSING`.",
    }),
  }),
});

builder.objectField(ShelfRef, "slots", (t) =>
  t.field({
    type: [SlotRef],
    nullable: true,
    description:
      "Its slots by number, the empty ones too. The vendor has not published how many each model has, so these are " +
      "1 to 26, and any other that holds a card. A small shelf lacks some of those below 23, which show as empty.",
    resolve: slotsOf,
  }),
);
