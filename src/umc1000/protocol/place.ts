import { checkRange, orError } from "../../errors.ts";
import { ranged, u16 } from "./codec.ts";

/** The local exchange terminal. */
export const EXCHANGE = 1;
export const MAX_TERMINALS = 33;
/** On a usual system. The MIB fixes no limit, and each system gives its own in `cpuFeatures`. */
export const MAX_SHELVES = 8;
/** What a command's octet can name. */
export const HIGHEST_SHELF = 0xff;
export const MAX_SLOTS = 26;
export const TERMINAL_NUMBERS = Array.from({ length: MAX_TERMINALS }, (_, at) => at + 1);

export interface ShelfPlace {
  terminal: number;
  shelf: number;
}

export interface SlotPlace extends ShelfPlace {
  slot: number;
}

export type PartialPlace = { [K in keyof SlotPlace]?: number | null };

export const terminal = ranged(1, MAX_TERMINALS);
export const shelf = ranged(1, HIGHEST_SHELF);
export const slot = ranged(1, MAX_SLOTS);
export const pluginType = u16;
/** The three octets that name a slot in most commands. */
export const card = { terminal, shelf, slot };

/** Refuses numbers that no UMC1000 has. */
export function checkPlace(place: PartialPlace): void {
  if (place.terminal != null) checkRange("terminal", place.terminal, 1, MAX_TERMINALS);
  if (place.shelf != null) checkRange("shelf", place.shelf, 1, HIGHEST_SHELF);
  if (place.slot != null) checkRange("slot", place.slot, 1, MAX_SLOTS);
}

export function isPlace(place: PartialPlace): boolean {
  return !orError(() => checkPlace(place));
}

export function slotIndex({ terminal, shelf, slot }: SlotPlace): number[] {
  return [terminal, shelf, slot];
}

/** Counts a usual system's slots from 0. Undefined for any other place. */
export function slotNumber({ terminal, shelf, slot }: SlotPlace): number | undefined {
  if (terminal < 1 || shelf < 1 || slot < 1) return undefined;
  if (terminal > MAX_TERMINALS || shelf > MAX_SHELVES || slot > MAX_SLOTS) return undefined;
  return ((terminal - 1) * MAX_SHELVES + shelf - 1) * MAX_SLOTS + slot - 1;
}

/** Such as 2-1-14. */
export function slotLabel({ terminal, shelf, slot }: SlotPlace): string {
  return `${terminal}-${shelf}-${slot}`;
}
