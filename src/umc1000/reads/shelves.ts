import type { DeviceView } from "../../fleet/device-view.ts";
import { andThen, type MaybePromise } from "../../maybe-promise.ts";
import { shelfColumns } from "../protocol/objects/inventory.ts";
import { sequences } from "../protocol/objects/sequences.ts";
import type { ShelfPlace } from "../protocol/place.ts";
import { ByTerminal } from "./by-terminal.ts";
import { equipmentLabel } from "./equipment-cell.ts";
import { atPlace } from "./limits.ts";
import { numbersOf, shelves } from "./tables.ts";
import { requireReach, type Terminal } from "./terminals.ts";

export interface Shelf extends ShelfPlace {
  system: DeviceView;
}

const shelfRows = new ByTerminal(shelves, 0);

export function shelvesOf(place: Terminal): MaybePromise<Shelf[]> {
  const { system, terminal } = place;
  return andThen(shelfRows.inReach(place, "its shelves"), (rows) =>
    rows.map(({ shelf }) => ({ system, terminal, shelf })),
  );
}

export function findShelf(place: Shelf): MaybePromise<Shelf | null> {
  return atPlace(place.system, place, () => reportedShelf(place));
}

/** For a place that the device has given, which needs no check against its limits. */
export function reportedShelf(place: Shelf): MaybePromise<Shelf | null> {
  return andThen(shelvesOf(place), (found) => found.find(({ shelf }) => shelf === place.shelf) ?? null);
}

export function shelfTypeOf(place: Shelf): MaybePromise<number> {
  const { system, terminal, shelf } = place;
  return andThen(
    shelfRows.of(system, terminal),
    (rows) =>
      rows.find((row) => row.shelf === shelf)?.type ??
      requireReach(place, "its shelves").then(() => {
        throw system.error(
          "BAD_DEVICE_DATA",
          `The agent lists a card in shelf ${terminal}-${shelf}, but no such shelf`,
        );
      }),
  );
}

const shelfNumbers = numbersOf(sequences.shelves, sequences.aco);

export function shelfLabel(place: Shelf, label: keyof typeof shelfColumns): MaybePromise<string | null> {
  const object = shelfColumns[label];
  return equipmentLabel(place, { object, index: [place.terminal, place.shelf], provedBy: shelfNumbers });
}
