// It shares out the processor, so it goes by the real clock.
import { performance } from "node:perf_hooks";

/** The share of its time for which the event loop has been at work, above which it has none to spare. */
const BUSY = 0.9;

/**
 * Gives a function that tells whether the gateway has been busy since it last looked. It looks at most once in `windowMs`,
 * since within one turn of the loop there is never any idle time.
 */
export function watchBusyness(windowMs = 0): () => boolean {
  let [last, wasBusy] = [performance.eventLoopUtilization(), false];
  return () => {
    const { active, idle, utilization } = performance.eventLoopUtilization(last);
    if (active + idle >= windowMs) [last, wasBusy] = [performance.eventLoopUtilization(), utilization > BUSY];
    return wasBusy;
  };
}
