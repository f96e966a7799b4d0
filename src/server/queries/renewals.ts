import type { ServerResponse } from "node:http";
import type { Clock } from "../../clock.ts";

/** A device that is slower than this is better waited for side by side, in one read that all the requests share. */
const LONGEST_WAIT_MS = 200;

/** The requests that are working out an expired answer again. Others with the same question wait, and need not all run it. */
export class Renewals {
  private readonly underWay = new Map<string, Promise<void>>();

  constructor(private readonly clock: Clock) {}

  /** Gives the end of the renewal that is under way. If there is none, this request's work becomes it. */
  join(key: string, response: ServerResponse): Promise<void> | undefined {
    const other = this.underWay.get(key);
    if (other || response.destroyed) return other;
    const ended = new Promise<void>((resolve) => {
      const cancel = this.clock.after(LONGEST_WAIT_MS, resolve);
      response.once("close", () => resolve(cancel()));
    });
    this.underWay.set(
      key,
      ended.then(() => void this.underWay.delete(key)),
    );
    return undefined;
  }
}
