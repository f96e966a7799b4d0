import type { Event } from "../../events/event.ts";
import type { History } from "../../store/database/history.ts";
import { MAY_HAVE_HAPPENED } from "../../store/operation-log.ts";
import { slotLabel, type SlotPlace } from "../protocol/place.ts";

const MOST = 10_000;

/**
 * When each slot's counts last began again from nothing, after `since`, by the slot's label. A card may give zeros for a bin
 * from before that. The MIB has a clear wipe all of a card's bins, whatever its scope. All times go by the system's
 * clock, which is `aheadMs` ahead of the gateway's.
 */
export async function wipesOf(
  { operations, events }: History,
  device: string,
  since: number,
  aheadMs: number,
): Promise<Map<string, number>> {
  const from = since - aheadMs;
  const [clears, insertions] = await Promise.all([
    operations.search({
      devices: new Set([device]),
      kinds: ["clearPmBins"],
      outcomes: MAY_HAVE_HAPPENED,
      from,
      limit: MOST,
    }),
    events.search({ devices: [device], isWholeFleet: false, kinds: ["PLUGIN_INSERTED"], from, limit: MOST }),
  ]);
  const wipes = [
    ...clears.flatMap(({ places = [], requestedAt }) =>
      places.map((place) => ({ place: place as SlotPlace, at: requestedAt })),
    ),
    ...insertions.map(({ event }) => event as Event<"PLUGIN_INSERTED">).map(({ row: place, at }) => ({ place, at })),
  ];
  return new Map(wipes.sort((a, b) => a.at - b.at).map(({ place, at }) => [slotLabel(place), at + aheadMs]));
}
