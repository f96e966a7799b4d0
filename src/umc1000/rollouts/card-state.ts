import type { DeviceView } from "../../fleet/device-view.ts";
import type { SlotPlace } from "../protocol/place.ts";
import { stateOf, working, type CardState } from "../reads/card-state.ts";
import { reportedPlugin } from "../reads/plugins.ts";

/** The least time that a card is given to show that it is restarting. */
export const GRACE_MS = 5000;

/** Null for an empty slot. */
export async function cardStateAt(system: DeviceView, place: SlotPlace): Promise<CardState | null> {
  return stateOf(await reportedPlugin(system, place));
}

/** The MIB does not say what a card shows meanwhile, so it is anything short of working, failing or being on the version. */
export function mayBeRestarting(card: CardState | null | undefined, version: string | undefined): boolean {
  if (!card?.status || !card.versions || card.status === "UPGRADE") return true;
  return !working.includes(card.status) && card.status !== "FAILED" && card.versions.active !== version;
}

export function describe(card: CardState | null): string {
  if (!card) return "The slot is empty";
  return `The card is ${card.status ?? "silent"}${card.versions ? `, and runs ${card.versions.active}` : ""}`;
}
