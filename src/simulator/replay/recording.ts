// What a capture holds of one agent.
import type { Status } from "../../snmp/message.ts";
import type { Oid } from "../../snmp/oid.ts";
import type { Value } from "../../snmp/value.ts";
import type { Branch } from "../object-tree.ts";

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
  /** Of the object, or the one that opens a command's transaction, with a time-out of 0. */
  oid: Oid;
  /** For the reader. */
  label?: string;
  entries: Entry[];
}

export interface Recording {
  remarks: string[];
  blocks: Block[];
}

/** How the `command` blocks of a recording are checked and served. Only a family knows what a command is. */
export interface RecordedCommands {
  /** The object whose rows are the fragments of responses. */
  responses: Oid;
  /** What is wrong with a block of any kind having its OID. */
  flawOf(block: Block): string | undefined;
  branches(commands: Block[]): Branch[];
}

export function isValue(outcome: Outcome): outcome is Value {
  return outcome.type !== "absent" && outcome.type !== "refused";
}
