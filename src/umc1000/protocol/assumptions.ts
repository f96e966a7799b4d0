// What the MIB leaves unsaid, and what we take it to mean. docs/contributors/protocol.md lists these and the rest.
import type { ByteOrder } from "./codec.ts";

export const assumptions = {
  /** Until a plain GET shows otherwise. */
  dumpByteOrder: "highFirst" as ByteOrder,
  /** A transaction's fragments count up from here without a gap. */
  firstFragment: 1,
  /** The `Version` octet of a command's argument. */
  argumentVersion: 1,
  /** The time in commands 18 and 19 is the start of a bin, in wall-clock seconds since the start of this year. */
  epochYear: 1992,
  /** `RvOk`. Any other result is reported by number, as a failure. */
  resultOk: 0,
  /** The `Length of Record` octet of command 5. */
  channelAttributesLength: 8,
  /**
   * No MIB defines the variables of the two diagnostic result traps. The result is the first octet string, and the
   * transaction the first INTEGER. Failing that it starts the result's index, this many numbers below the UMC1000's subtree.
   */
  diagnosticColumnDepth: 4,
  /** The MIB gives no count for any model of shelf, only that all of them number their last four slots up to this. */
  slotsPerShelf: 26,
  /** The day of the week in the clock, which the MIB gives as 0 to 7. Monday is 1. */
  sunday: 0,
} as const;
