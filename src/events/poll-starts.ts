import { setImmediate } from "node:timers/promises";
import { Queue } from "../fleet/queue.ts";

/**
 * Starts one poll in each turn of the event loop. That holds none up while the gateway has time to spare. When it has
 * not, polls wait here at no cost, where thousands under way together would fill the memory and keep queries waiting.
 */
export class PollStarts {
  private readonly line = new Queue();
  /** A first poll reads whole tables. They join the line one at a time, so that they make no other poll late. */
  private readonly firstPolls = new Queue();

  wait(isFirst: boolean): Promise<void> {
    const inLine = (): Promise<void> => this.line.run(() => setImmediate());
    return isFirst ? this.firstPolls.run(inLine) : inLine();
  }
}
