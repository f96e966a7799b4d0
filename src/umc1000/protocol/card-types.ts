import { checkRange } from "../../errors.ts";
import type { BinType, CardFamily } from "./commands/measurements.ts";

export const cardAbilities = [
  "atmStatistics",
  "lineStatus",
  "bitsPerTone",
  "pmAttributes",
  "protection",
  "dropTest",
  "tl1Interfaces",
  "loopDiagnostics",
] as const;
export type CardAbility = (typeof cardAbilities)[number];

/** What one type of card can be asked. */
export interface CardType {
  /** Needed for PM bins. */
  family?: CardFamily;
  /** Ports, circuits or IMA groups. */
  ports: number;
  /** Telephone circuits, on a card that has ports of another kind too. */
  circuits?: number;
  bins: readonly BinType[];
  can: readonly CardAbility[];
}

/** The numbers by which commands know a card's ports. An IMA card's groups count from 0. */
export function portsOf({ family, ports }: CardType): number[] {
  return Array.from({ length: ports }, (_, at) => (family === "ima" ? at : at + 1));
}

export function checkPort(type: CardType, port: number): number {
  const ports = portsOf(type);
  return checkRange("port", port, Math.min(...ports), Math.max(...ports));
}

const lineBins: BinType[] = ["LINE_15_MIN", "LINE_DAILY", "ATM_15_MIN", "ATM_DAILY", "ALL_15_MIN"];
const sonetBins: BinType[] = [...lineBins, "SECTION_15_MIN", "SECTION_DAILY", "PATH_15_MIN", "PATH_DAILY"];

/** What a card of each family has, unless its type says otherwise. */
export const familyDefaults: Record<CardFamily, CardType> = {
  adsl: {
    family: "adsl",
    ports: 6,
    bins: lineBins,
    can: ["atmStatistics", "lineStatus", "bitsPerTone", "pmAttributes", "loopDiagnostics"],
  },
  optical: { family: "optical", ports: 1, bins: sonetBins, can: ["atmStatistics", "protection"] },
  ima: { family: "ima", ports: 4, bins: [...lineBins, "PATH_15_MIN", "PATH_DAILY"], can: ["atmStatistics"] },
};

const { adsl, optical } = familyDefaults;
const plain = (ports: number, ...can: CardAbility[]): CardType => ({ ports, bins: [], can });
const each = (codes: number[], type: CardType): [number, CardType][] => codes.map((code) => [code, type]);

/** The subscriber line cards: POTS, ground start, coin, business set and ISDN. */
// prettier-ignore
const lineCards = [
  0x09, 0x0a, 0x0d, 0x0e, 0x1a, 0x1b, 0x20, 0x21, 0x24, 0x25, 0x26, 0x27, 0x2a, 0x2d, 0x2e, 0x30, 0x31, 0x3c, 0x3e, 0x3f,
  0x40, 0x41, 0x42, 0x43, 0x44, 0x46, 0x58, 0x59, 0x5e, 0x5f, 0x6e, 0x73, 0x88, 0x89, 0x8a,
];

/**
 * By plug-in type. The MIB names the families and leaves out which types belong to them, so this is read off the types'
 * names. It lists no IMA or OC12c type: the configuration's `cardTypes` adds those.
 */
export const builtInCardTypes: ReadonlyMap<number, CardType> = new Map([
  ...each([0x5d, 0x7f], adsl),
  // The two numbers in these names are ADSL ports and POTS circuits.
  [0x7e, { ...adsl, ports: 2, circuits: 6, can: [...adsl.can, "dropTest"] }],
  [0x80, { ...adsl, can: [...adsl.can, "dropTest"] }],
  [0x8d, plain(6, "atmStatistics", "lineStatus")],
  ...each([0x5b, 0x7d, 0x8c, 0x8e], optical),
  ...each([0x78, 0x7a, 0x86], plain(1, "atmStatistics", "protection")),
  // CPUs, expansion bank controllers, and fibre transceivers come in pairs.
  ...each([0x01, 0x4e, 0x66, 0x70, 0x71, 0x76, 0x05, 0x65], plain(0, "protection")),
  ...each([0x07, 0x13, 0x18, 0x28, 0x45, 0x63, 0x68, 0x69], plain(1, "protection")),
  ...each(lineCards, plain(6, "dropTest")),
  [0x0b, plain(6, "dropTest")],
  [0x4b, plain(0, "tl1Interfaces")],
]);
