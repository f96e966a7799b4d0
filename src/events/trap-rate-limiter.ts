import { randomUUID } from "node:crypto";
import type { Services } from "../fleet/services.ts";
import { publishOnce } from "./publish.ts";

const BURST = 1000;
const REFILL_MS = 1000;
/** How long the events that were left out are counted before subscribers are told. */
const TELL_MS = 10_000;

/** How many events each device may publish from traps alone. All devices share one log, which a flood would empty. */
export class TrapRateLimiter {
  /** `fullAt` is when the device will have its whole burst again. */
  private readonly accounts = new Map<string, { fullAt: number; warned: boolean }>();
  private readonly untold = new Map<string, { count: number; cancel: () => void }>();

  constructor(private readonly services: Services) {}

  /** Takes one event from the device's allowance, if any is left. */
  admits(device: string): boolean {
    const now = this.services.clock.now();
    let account = this.accounts.get(device);
    if (!account || account.fullAt <= now) this.accounts.set(device, (account = { fullAt: now, warned: false }));
    if (account.fullAt + REFILL_MS - now <= BURST * REFILL_MS) {
      account.fullAt += REFILL_MS;
      return true;
    }
    if (!account.warned) this.services.log.warn({ device }, "The device sends too many traps, so some give no event");
    account.warned = true;
    this.leaveOut(device);
    return false;
  }

  close(): void {
    for (const device of this.untold.keys()) this.tell(device);
  }

  private leaveOut(device: string): void {
    const missed = this.untold.get(device);
    if (missed) missed.count++;
    else this.untold.set(device, { count: 1, cancel: this.services.clock.after(TELL_MS, () => this.tell(device)) });
  }

  private tell(device: string): void {
    const missed = this.untold.get(device);
    if (!missed) return;
    this.untold.delete(device);
    missed.cancel();
    publishOnce(this.services, device, randomUUID(), { kind: "EVENTS_MISSED", of: "TRAP", count: missed.count });
  }
}
