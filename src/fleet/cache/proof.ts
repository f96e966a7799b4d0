import type { Oid } from "../../snmp/oid.ts";
import { restartedBetween, type UptimeSample } from "../../snmp/uptime.ts";
import type { SequenceCheck } from "./sequence-check.ts";

/** The state of the agent that a value was read in. */
export interface Proof {
  uptime: UptimeSample;
  /** In the order of the resource's `provedBy`. */
  numbers: (number | null)[];
}

export function proofFrom(check: SequenceCheck, oids: readonly Oid[]): Proof | undefined {
  return check.uptime ? { uptime: check.uptime, numbers: numbersIn(check, oids) } : undefined;
}

/** A proof without the resource's own number can show a restart, but not that nothing has changed. */
export function isWhole(proof: Proof | undefined): proof is Proof {
  return proof !== undefined && proof.numbers[0] !== null;
}

export type Difference = "none" | "restart" | "others" | { from: number; to: number };

/** What happened between two proofs. `from` and `to` mean that only the resource's own number moved. */
export function differenceOf(earlier: Proof, later: Proof): Difference {
  if (restartedBetween(earlier.uptime, later.uptime)) return "restart";
  return movementOf(earlier.numbers, later.numbers);
}

/** What happened to these numbers between two checks, which need not have the uptime. */
export function differenceIn(oids: readonly Oid[], earlier: SequenceCheck, later: SequenceCheck): Difference {
  if (earlier.uptime && later.uptime && restartedBetween(earlier.uptime, later.uptime)) return "restart";
  return movementOf(numbersIn(earlier, oids), numbersIn(later, oids));
}

function numbersIn(check: SequenceCheck, oids: readonly Oid[]): Proof["numbers"] {
  return oids.map((oid) => check.numbers[oid] ?? null);
}

function movementOf(earlier: Proof["numbers"], later: Proof["numbers"]): Difference {
  if (earlier.length !== later.length) return "others";
  // The numbers wrap, so only equality means anything.
  if (earlier.some((number, at) => at > 0 && number !== later[at])) return "others";
  const [from, to] = [earlier[0], later[0]];
  if (from === to) return "none";
  return typeof from === "number" && typeof to === "number" ? { from, to } : "others";
}
