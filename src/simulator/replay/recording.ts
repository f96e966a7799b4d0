// What a capture holds of one agent.
import type { Status } from "../../snmp/message.ts";
import { childOf, indexBelow, type Oid } from "../../snmp/oid.ts";
import type { Value } from "../../snmp/value.ts";
import { transactionNumber } from "../../umc1000/protocol/command.ts";

export type Outcome = Value | { type: "absent" } | { type: "refused"; status: Status };

export interface Entry {
  index: number[];
  outcome: Outcome;
}

export interface Block {
  /**
   * `all`: every instance of a scalar or column. `some`: only those that were asked for, so any other is unknown.
   * `command`: a response's fragments by their numbers. Its entry 0 says why no transaction was opened.
   */
  kind: "all" | "some" | "command";
  /** Of the object, or a command's `commandKey`. */
  oid: Oid;
  /** For the reader. */
  label?: string;
  entries: Entry[];
}

export interface Recording {
  remarks: string[];
  blocks: Block[];
}

/** After the command's number, the argument's length and its octet 0. */
const TIMEOUT_AT = 3;

/** The OID that opens a transaction, whatever time-out it asks for. */
export function commandKey(oid: Oid): Oid {
  const arcs = indexBelow(oid, transactionNumber.oid);
  return childOf(
    transactionNumber.oid,
    arcs.map((arc, at) => (at === TIMEOUT_AT ? 0 : arc)),
  );
}

export function isValue(outcome: Outcome): outcome is Value {
  return outcome.type !== "absent" && outcome.type !== "refused";
}
