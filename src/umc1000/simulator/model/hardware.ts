// New shelves and cards, with labels that look like a factory's.
import type { Random } from "../../../simulator/random.ts";
import { builtInCardTypes, familyDefaults, type CardType } from "../../protocol/card-types.ts";
import { pluginStatuses } from "../../protocol/codes.ts";
import type { ShelfPlace, SlotPlace } from "../../protocol/place.ts";
import { pluginTypeNames } from "../../protocol/type-names.ts";
import type { Labels, Plugin, Shelf } from "./tables.ts";

// prettier-ignore
export const types = {
  CPU: 0x70, EBC: 0x05, ELU: 0x06, FIBRE: 0x07, T1: 0x0f, L_PSU: 0x08, R_PSU: 0x0c, L_POTS: 0x1a, R_POTS: 0x1b,
  L_ISDN: 0x20, R_ISDN: 0x21, L_UVG: 0x09, R_UVG: 0x0d, MTU: 0x0b, OSI: 0x4b, IPMI: 0x62, OC3C: 0x7d, ADSL_2_6: 0x7e,
  ADSL: 0x7f, ADSL_6_6: 0x80, SHDSL: 0x8d,
  /** Newer than the MIB. Only the agent's name table knows it. */
  NEWER: 0x93,
  /** The MIB gives no IMA card's type. No system starts with one. */
  IMA: 0x92,
} as const;

export const OLD_SHELF = 0;
export const USUAL_SHELF = 3;

export const agentTypeNames: Readonly<Record<number, string>> = { ...pluginTypeNames, [types.NEWER]: "VDSL2 6+0" };

export function abilitiesOf(type: number): CardType | undefined {
  if (type === types.IMA) return familyDefaults.ima;
  return type === types.NEWER ? familyDefaults.adsl : builtInCardTypes.get(type);
}

const digits = (number: number, count: number): string => String(number).padStart(count, "0");

function labels(family: string, type: number, random: Random): Labels {
  return {
    assemblyNumber: `0${family === "SH" ? 2 : 1}10-${digits(type % 10_000, 4)}`,
    serialNumber: `AFC${digits(random.between(0, 99_999_999), 8)}`,
    cleiCode: `SB${family}${type.toString(36).toUpperCase().padStart(4, "0")}AA`,
  };
}

export function newShelf({ terminal, shelf }: ShelfPlace, type: number, random: Random): Shelf {
  const place = { terminal, shelf, type };
  if (type === OLD_SHELF)
    return { ...place, hardwareVersion: null, assemblyNumber: null, serialNumber: null, cleiCode: null };
  return { ...place, hardwareVersion: random.pick(["2B", "3A", "3C"]), ...labels("SH", type, random) };
}

export function newPlugin({ terminal, shelf, slot }: SlotPlace, type: number, random: Random): Plugin {
  const versions = { hardware: random.pick(["4B", "5A", "5D"]), boot: "2.4.0", active: "9.0.2", standby: "9.1.11" };
  return { terminal, shelf, slot, type, status: pluginStatuses.IN_SERVICE, versions, ...labels("PI", type, random) };
}

/** The MIB does not say how icards are numbered. Here they count from 0, and each shelf has 32. */
export function placeOfIcard(terminal: number, icard: number): SlotPlace {
  return { terminal, shelf: Math.floor(icard / 32) + 1, slot: (icard % 32) + 1 };
}
