// How good each subscriber line is, and how busy each hour.
import { noise } from "../../../simulator/random.ts";
import { slotLabel, type SlotPlace } from "../../protocol/place.ts";

export const DAY = 86_400;
const SWING = 0.6;
const angle = (seconds: number): number => (2 * Math.PI * (seconds - 14 * 3600)) / DAY;

/** From 0.4 at 08:00 to 1.6 at 20:00, for wall-clock seconds since any midnight. */
export function rhythm(seconds: number): number {
  return 1 + SWING * Math.sin(angle(seconds));
}

/** The rhythm added up over every second of a stretch. */
export function rhythmBetween(from: number, to: number): number {
  return to - from - ((SWING * DAY) / (2 * Math.PI)) * (Math.cos(angle(to)) - Math.cos(angle(from)));
}

export interface Line {
  sick: boolean;
  /** From 0, for a loop that barely works, to 1. */
  quality: number;
}

/** Terminal 1's and terminal 2's first shelves have these sick lines and no others, whatever the seed. */
const alwaysSick = ["2-1-4/3", "2-1-5/2"];

export function lineOf(seed: number, place: SlotPlace, port: number): Line {
  const name = `${slotLabel(place)}/${port}`;
  const luck = noise(seed, "line", name);
  const sick = place.terminal <= 2 && place.shelf === 1 ? alwaysSick.includes(name) : luck < 0.03;
  return { sick, quality: sick ? 0.05 + luck / 10 : 0.5 + luck / 2 };
}
