// It shares out the processor, so it goes by the real clock.
import { performance } from "node:perf_hooks";
import { setTimeout } from "node:timers/promises";

/** The share of its time for which the event loop has been at work, above which it has none to spare. */
const BUSY = 0.9;
const REST_PER_WORK = 4;
const LONGEST_REST_MS = 250;

/** Makes searches of the history rest between them while the gateway is busy with other requests, and only then. */
export class SearchPacer {
  private freeAt = 0;

  async run<T>(search: () => Promise<T>): Promise<T> {
    const waitMs = this.freeAt - performance.now();
    if (waitMs >= 1) await setTimeout(waitMs);
    const [began, before] = [performance.now(), performance.eventLoopUtilization()];
    const found = await search();
    // The search itself runs elsewhere, so this is the work of others.
    const isBusy = performance.eventLoopUtilization(before).utilization > BUSY;
    // By then the answer has been put together, which can cost more than the search.
    if (isBusy) setImmediate(() => this.restAfter(began));
    return found;
  }

  private restAfter(began: number): void {
    const now = performance.now();
    this.freeAt = Math.max(this.freeAt, now + Math.min((now - began) * REST_PER_WORK, LONGEST_REST_MS));
  }
}
