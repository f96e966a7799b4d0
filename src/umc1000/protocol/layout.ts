// The CPU's records, whose bytes the vendor never published, and an operator's account of them.
import type { BinType } from "./commands/measurements.ts";

/** `whole` and `real` name the values that have a field of their own in the API. */
interface Kind {
  /** Whether the record is asked of one card, whose type is then known. */
  ofCard?: boolean;
  whole?: readonly string[];
  real?: readonly string[];
}

export const recordKinds = {
  pmBin: {
    ofCard: true,
    whole: ["port", "codeViolations", "erroredSeconds", "severelyErroredSeconds", "unavailableSeconds"],
  },
  atmCounters: { ofCard: true, whole: ["cells", "discardedCells"] },
  adslLine: {
    ofCard: true,
    whole: ["port", "downstreamRateKbps", "upstreamRateKbps"],
    real: ["downstreamSnrMarginDb", "upstreamSnrMarginDb"],
  },
  bitsPerTone: { ofCard: true },
  pmAttribute: { ofCard: true },
  compressedPmAttribute: { ofCard: true },
  protection: { ofCard: true },
  deletionCheck: { ofCard: true },
  dropTest: { ofCard: true },
  linkStatistics: {},
  circuitStatus: {},
  blockedCircuit: {},
  circuitStatistics: {},
  atmBandwidth: {},
  apsGroup: {},
  thresholdCrossing: {},
  autonomousEvent: {},
} as const satisfies Record<string, Kind>;

export type RecordKind = keyof typeof recordKinds;
export const describeKind = (kind: RecordKind): Kind => recordKinds[kind];

// prettier-ignore
export const fieldTypes = [
  "u8", "i8", "u16be", "u16le", "i16be", "i16le", "u24be", "u24le", "i24be", "i24le", "u32be", "u32le", "i32be", "i32le",
] as const;
export type FieldType = (typeof fieldTypes)[number];

export const sizeOf = (type: FieldType): number => parseInt(type.slice(1)) / 8;
export const isSigned = (type: FieldType): boolean => type.startsWith("i");

export interface LayoutField {
  name: string;
  offset: number;
  type: FieldType;
  scale: number;
  unit?: string;
}

export interface LayoutEntry {
  record: RecordKind;
  when: { binTypes?: BinType[]; pluginTypes?: number[] };
  length: number;
  fields: LayoutField[];
}

export interface Layout {
  name: string;
  source: string;
  records: LayoutEntry[];
}

/** What was asked for, which decides the entries that apply to the answer. */
export interface RecordOrigin {
  kind: RecordKind;
  pluginType?: number;
  binType?: BinType;
}

/** They differ in length. */
export function entriesFor(layout: Layout | undefined, { kind, pluginType, binType }: RecordOrigin): LayoutEntry[] {
  const allows = <T>(list: T[] | undefined, value: T | undefined): boolean => !list || list.includes(value as T);
  return (layout?.records ?? []).filter(
    ({ record, when }) => record === kind && allows(when.pluginTypes, pluginType) && allows(when.binTypes, binType),
  );
}

/** Reads the field of the record that begins at `start`. */
export type FieldReader = (bytes: Buffer, start?: number) => number;

export function readerOf({ offset, type, scale }: LayoutField): FieldReader {
  const [size, lowFirst] = [sizeOf(type), type.endsWith("le")];
  const negativeFrom = isSigned(type) ? 2 ** (size * 8 - 1) : Infinity;
  return (bytes, start = 0) => {
    // Buffer's own readers check their arguments, which takes several times as long. A layout is checked as it loads.
    let unsigned = 0;
    for (let at = 0; at < size; at++)
      unsigned = unsigned * 256 + (bytes[start + offset + (lowFirst ? size - 1 - at : at)] ?? NaN);
    const value = (unsigned < negativeFrom ? unsigned : unsigned - 2 * negativeFrom) * scale;
    // Three tenths would otherwise be 0.30000000000000004.
    return Number.isInteger(scale) ? value : Number(value.toPrecision(15));
  };
}

const readers = new WeakMap<LayoutField, FieldReader>();

export function readField(bytes: Buffer, field: LayoutField): number {
  if (!readers.has(field)) readers.set(field, readerOf(field));
  return (readers.get(field) as FieldReader)(bytes);
}
