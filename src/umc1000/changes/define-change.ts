import type { Change } from "../../changes/change.ts";
import type { Place } from "../../store/place.ts";
import { KIND } from "../kind.ts";
import type { PartialPlace } from "../protocol/place.ts";
import type { Expectation } from "./expectations.ts";

/** The place that an input names, if it names one. Commands take 0 for what does not apply. */
export function placesIn({ terminal, shelf, slot, port }: PartialPlace & { port?: number | null }): Place[] {
  if (!terminal) return [];
  return [shelf && slot ? { terminal, shelf, slot, circuit: port || undefined } : { terminal }];
}

/** A change that only a UMC1000 takes. */
export function defineChange<Input extends object>(
  change: Omit<Change<Input, Expectation>, "appliesTo">,
): Change<Input> {
  return { places: (input: object) => placesIn(input), ...change, appliesTo: { kind: KIND, field: "system" } };
}
