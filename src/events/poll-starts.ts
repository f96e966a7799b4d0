// It shares out the processor, so it goes by the real clock.
import { setImmediate, setTimeout } from "node:timers/promises";
import { Queue } from "../fleet/queue.ts";

/** While the loop waits for the disk its turns take no time, and would start every first poll that is due. */
const FIRST_POLL_GAP_MS = 8;

/**
 * Starts one poll in each turn of the event loop. That holds none up while the gateway has time to spare. When it has
 * not, polls wait here at no cost, where thousands under way together would fill the memory and keep queries waiting.
 */
export class PollStarts {
  private readonly line = new Queue();
  /** A first poll reads whole tables. They join the line one at a time, so that they make no other poll late. */
  private readonly firstPolls = new Queue();

  wait(isFirst: boolean): Promise<void> {
    if (!isFirst) return this.line.run(() => setImmediate());
    return this.firstPolls.run(async () => {
      await this.wait(false);
      if (this.firstPolls.waiting > 0) await setTimeout(FIRST_POLL_GAP_MS);
    });
  }
}
