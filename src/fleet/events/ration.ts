import type { Surroundings } from "../line.ts";

const BURST = 1000;
const REFILL_MS = 1000;

/** How many events each device may publish from traps alone. All devices share one log, which a flood would empty. */
export class Ration {
  /** `fullAt` is when the device will have its whole burst again. */
  private readonly accounts = new Map<string, { fullAt: number; warned: boolean }>();

  constructor(private readonly around: Surroundings) {}

  /** Takes one event from the device's ration, if any is left. */
  admits(device: string): boolean {
    const now = this.around.clock.now();
    let account = this.accounts.get(device);
    if (!account || account.fullAt <= now) this.accounts.set(device, (account = { fullAt: now, warned: false }));
    if (account.fullAt + REFILL_MS - now <= BURST * REFILL_MS) {
      account.fullAt += REFILL_MS;
      return true;
    }
    if (!account.warned) this.around.log.warn({ device }, "The device sends too many traps, so some give no event");
    account.warned = true;
    return false;
  }
}
