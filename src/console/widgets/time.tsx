import { useEffect, useState, type ReactNode } from "react";
import { moment } from "./format.ts";

const QUARTER_HOUR_MS = 900_000;

/** The time, rounded down to a step. The component is drawn again at each. */
export function useNow(stepMs: number): number {
  const [now, setNow] = useState(() => Math.floor(Date.now() / stepMs) * stepMs);
  useEffect(() => {
    const timer = setInterval(() => setNow(Math.floor(Date.now() / stepMs) * stepMs), 1000);
    return () => clearInterval(timer);
  }, [stepMs]);
  return now;
}

export const ranges = { "8h": "Last 8 hours", "24h": "Last 24 hours", "168h": "Last 7 days", "720h": "Last 30 days" };

/** It ends with the latest quarter of an hour that is over. */
export function useRange(range: keyof typeof ranges): { from: string; to: string } {
  const to = useNow(QUARTER_HOUR_MS);
  return { from: new Date(to - parseInt(range) * 3_600_000).toISOString(), to: new Date(to).toISOString() };
}

export function Time({ at }: { at?: string | null }): ReactNode {
  return at ? <time dateTime={at}>{moment(at)}</time> : <span className="quiet">Unknown</span>;
}
