// It shares out the processor, so it goes by the real clock.
import { performance } from "node:perf_hooks";

/** The share of its time for which the event loop has been at work, above which it has none to spare. */
const BUSY = 0.9;
/** Over less than this, one turn of the loop or one collection of garbage would look like a full load. */
const WINDOW_MS = 250;

/** Gives a function that tells whether the gateway has been busy since it last looked. */
export function watchBusyness(): () => boolean {
  let [last, wasBusy] = [performance.eventLoopUtilization(), false];
  return () => {
    const { active, idle, utilization } = performance.eventLoopUtilization(last);
    if (active + idle >= WINDOW_MS) [last, wasBusy] = [performance.eventLoopUtilization(), utilization > BUSY];
    return wasBusy;
  };
}
