import type { ByteOrder } from "../protocol/codec.ts";
import type { SequenceName } from "../protocol/objects/sequences.ts";

/** The points on which the MIB can be read in more than one way, or on which releases differ. */
export interface Firmware {
  /** Of the wide fields whose order the MIB leaves open. */
  byteOrder: ByteOrder;
  commandTable: boolean;
  missingSequences: readonly SequenceName[];
  /** Whether an alarm's index has a length before its eight octets. */
  alarmIndexPrefix: boolean;
  nulEndedNames: boolean;
  /** How many rows each history table keeps. */
  historyRows: number;
  /** How many finished bins a card keeps. It refuses an older one. */
  keptBins: { quarterHours: number; days: number };
  /** What a GETNEXT past a transaction's last fragment answers. */
  endOfTransaction: "nextObject" | "noSuchName";
  /** Which request of a transaction runs its command. */
  runsAt: "get" | "firstGetNext";
  maxMessageBytes: number;
  /** What `cpuFeatures` says, where that differs from the usual. Null for a CPU that cannot report them. */
  limits: Partial<Record<"maxTerminals" | "maxShelves" | "maxGr303Groups" | "maxTr08Groups", number>> | null;
  /** Whether an unreachable terminal's cards leave the plug-in tables, as its shelves leave theirs. */
  hidesUnreachableCards: boolean;
  /** sysUpTime at the start, in hundredths of a second. */
  startUptime: number;
  /** Every sequence number at the start. */
  startSequence: number;
}

export const usualFirmware: Firmware = {
  byteOrder: "highFirst",
  commandTable: true,
  missingSequences: [],
  alarmIndexPrefix: true,
  nulEndedNames: false,
  historyRows: 16,
  keptBins: { quarterHours: 192, days: 32 },
  endOfTransaction: "nextObject",
  runsAt: "get",
  maxMessageBytes: 1472,
  limits: {},
  hidesUnreachableCards: false,
  startUptime: 41 * 24 * 360_000,
  startSequence: 0,
};

/** A name as this firmware sends it. */
export function spelt(name: string, { nulEndedNames }: Firmware): string {
  return nulEndedNames ? `${name}\0` : name;
}
