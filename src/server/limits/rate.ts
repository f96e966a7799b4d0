import type { Clock } from "../../clock.ts";
import type { Limits } from "../../config/limits.ts";
import { ANONYMOUS, type Caller } from "../../fleet/access.ts";
import { exceeded } from "./exceeded.ts";

/** Counts each authenticated caller's requests, one second at a time. */
export class RateLimiter {
  private second = 0;
  private readonly counts = new Map<string, number>();

  constructor(
    private readonly limits: Pick<Limits, "requestsPerSecond">,
    private readonly clock: Clock,
  ) {}

  admit(caller: Caller): void {
    // Callers with no token cannot be told apart, and one of them must not shut the others out.
    if (caller.id === ANONYMOUS) return;
    const second = Math.floor(this.clock.now() / 1000);
    if (second !== this.second) this.counts.clear();
    this.second = second;
    const count = (this.counts.get(caller.id) ?? 0) + 1;
    const most = this.limits.requestsPerSecond;
    if (count > most) throw exceeded("requestsPerSecond", `More than ${most} requests a second`);
    this.counts.set(caller.id, count);
  }
}
