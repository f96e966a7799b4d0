// It shares out the processor, so it goes by the real clock.
import { performance } from "node:perf_hooks";

/** The share of its time for which the event loop has been at work, above which it has none to spare. */
const BUSY = 0.9;

/** Gives a function that tells whether the gateway has been busy since this call, or since its own last one. */
export function watchBusyness(): () => boolean {
  let last = performance.eventLoopUtilization();
  return () => {
    const before = last;
    last = performance.eventLoopUtilization();
    return performance.eventLoopUtilization(last, before).utilization > BUSY;
  };
}
