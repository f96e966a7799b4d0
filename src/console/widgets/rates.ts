// A device has counters. A rate is the difference between two readings.
import { useState } from "react";
import type { Answer } from "../api/client.ts";

const KEPT = 60;

/** The answers so far, the latest last. */
export function useSamples<Data>(answer: Answer<Data> | undefined): Answer<Data>[] {
  const [samples, setSamples] = useState<Answer<Data>[]>([]);
  if (answer && samples.at(-1) !== answer) setSamples([...samples.slice(-KEPT), answer]);
  return samples;
}

export type Counter = number | string | null | undefined;

/** Null where the readings cannot tell. A counter that has gone back has been cleared, unless it `wrapsAt` a value. */
export function rateBetween(before: Counter, after: Counter, seconds: number, wrapsAt?: number): number | null {
  if (before == null || after == null || seconds <= 0) return null;
  // A 64-bit counter is too large for a number, but its growth is not.
  const growth = Number(BigInt(after) - BigInt(before));
  if (growth >= 0) return growth / seconds;
  return wrapsAt === undefined ? null : (growth + wrapsAt) / seconds;
}
