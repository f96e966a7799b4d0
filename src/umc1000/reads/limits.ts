// How far a system's numbers go, by its own `cpuFeatures`.
import { badAnswer, badInput, GatewayError } from "../../errors.ts";
import type { DeviceView } from "../../fleet/device-view.ts";
import { andThen, type MaybePromise } from "../../maybe-promise.ts";
import { checkPlace, MAX_SHELVES, type PartialPlace } from "../protocol/place.ts";
import { cpuFeaturesOf } from "./system.ts";
import { EVERY_TERMINAL, shelves, terminalStatuses } from "./tables.ts";

export type Limit = "maxTerminals" | "maxShelves" | "maxGr303Groups" | "maxTr08Groups";

/** The limit, if the number is beyond it. A CPU that cannot report its limits sets none, and the device decides. */
export async function exceededLimit(system: DeviceView, limit: Limit, number: number): Promise<number | undefined> {
  const features = await cpuFeaturesOf(system).catch(badAnswer);
  if (!features || features instanceof GatewayError || number <= features[limit]) return undefined;
  return (await isListed(system, limit, number)) ? undefined : features[limit];
}

/** Numbers may have gaps, so a limit that is a count can be below the number of something that is there. */
async function isListed(system: DeviceView, limit: Limit, number: number): Promise<boolean> {
  if (limit === "maxShelves") return (await system.read(shelves, EVERY_TERMINAL)).some((row) => row.shelf === number);
  if (limit !== "maxTerminals") return false;
  return (await system.read(terminalStatuses, EVERY_TERMINAL)).some((row) => row.terminal === number);
}

export async function checkLimit(system: DeviceView, limit: Limit, field: string, number: number): Promise<void> {
  const max = await exceededLimit(system, limit, number);
  if (max !== undefined) throw badInput(field, `must be from 1 to ${max} on this system, not ${number}`);
}

/** A usual shelf is let through unasked: on a smaller system the read that follows finds nothing there. */
export function checkShelf(system: DeviceView, field: string, shelf?: number | null): MaybePromise<void> {
  return shelf != null && shelf > MAX_SHELVES ? checkLimit(system, "maxShelves", field, shelf) : undefined;
}

/** Looks at a place that a caller has named, unless this system cannot have it. */
export function atPlace<T>(system: DeviceView, place: PartialPlace, look: () => MaybePromise<T>): MaybePromise<T> {
  checkPlace(place);
  return andThen(checkShelf(system, "shelf", place.shelf), look);
}
