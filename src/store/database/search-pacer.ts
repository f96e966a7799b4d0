// It shares out the processor, so it goes by the real clock.
import { performance } from "node:perf_hooks";
import { setTimeout } from "node:timers/promises";
import { watchBusyness } from "../../busy.ts";

const REST_PER_WORK = 4;
const LONGEST_REST_MS = 250;

/** Makes searches of the history rest between them while the gateway is busy, and only then. */
export class SearchPacer {
  private readonly wasBusy = watchBusyness();
  private freeAt = 0;

  async run<T>(search: () => Promise<T>): Promise<T> {
    const waitMs = this.freeAt - performance.now();
    if (waitMs >= 1) await setTimeout(waitMs);
    const began = performance.now();
    const found = await search();
    // By then the answer has been put together, which can cost more than the search.
    if (this.wasBusy()) setImmediate(() => this.restAfter(began));
    return found;
  }

  private restAfter(began: number): void {
    const now = performance.now();
    this.freeAt = Math.max(this.freeAt, now + Math.min((now - began) * REST_PER_WORK, LONGEST_REST_MS));
  }
}
