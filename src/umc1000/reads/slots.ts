import { andThen, type MaybePromise } from "../../maybe-promise.ts";
import { assumptions } from "../protocol/assumptions.ts";
import type { SlotPlace } from "../protocol/place.ts";
import { pluginsIn, type Plugin } from "./plugins.ts";
import { shelfTypeOf, type Shelf } from "./shelves.ts";

export interface Slot extends SlotPlace {
  plugin: Plugin | null;
}

export type SlotPurpose = "GENERAL" | "CONTROL" | "POWER";

const fixedPurposes: Partial<Record<number, SlotPurpose>> = { 23: "CONTROL", 24: "CONTROL", 25: "POWER", 26: "POWER" };
const usualSlots = Array.from({ length: assumptions.slotsPerShelf }, (_, at) => at + 1);

export function purposeOf({ slot }: Slot): SlotPurpose {
  return fixedPurposes[slot] ?? "GENERAL";
}

/** By number: the usual ones, and any other that the agent lists a card in. */
export function slotsOf(place: Shelf): MaybePromise<Slot[]> {
  const { terminal, shelf } = place;
  return andThen(pluginsIn(place), (plugins) =>
    // An agent may go on listing the cards of a shelf that is out of its reach, but it does not list the shelf.
    andThen(shelfTypeOf(place), () => {
      const bySlot = new Map(plugins.map((plugin) => [plugin.slot, plugin]));
      const numbers = [...new Set([...usualSlots, ...bySlot.keys()])].sort((a, b) => a - b);
      return numbers.map((slot) => ({ terminal, shelf, slot, plugin: bySlot.get(slot) ?? null }));
    }),
  );
}
