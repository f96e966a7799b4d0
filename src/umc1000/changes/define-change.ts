import type { Change } from "../../changes/change.ts";
import { KIND } from "../kind.ts";
import type { Expectation } from "./expectations.ts";

/** A change that only a UMC1000 takes. */
export function defineChange<Input>(change: Omit<Change<Input, Expectation>, "appliesTo">): Change<Input> {
  return { ...change, appliesTo: { kind: KIND, field: "system" } };
}
