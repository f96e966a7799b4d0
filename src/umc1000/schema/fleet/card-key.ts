// What the cursor of a list of many systems' cards holds.
import { badCursor } from "../../../graphql/paging.ts";
import { slotLabel, type SlotPlace } from "../../protocol/place.ts";

export function cardKey(system: string, place: SlotPlace): string {
  return `${slotLabel(place)}@${system}`;
}

export function cardIn(key: string): { system: string; place: SlotPlace } {
  const [, terminal, shelf, slot, system] = /^(\d{1,3})-(\d{1,3})-(\d{1,3})@(.+)$/s.exec(key) ?? [];
  if (!system) throw badCursor();
  return { system, place: { terminal: Number(terminal), shelf: Number(shelf), slot: Number(slot) } };
}
