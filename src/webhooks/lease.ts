import { sleep } from "../clock.ts";
import type { Services } from "../fleet/services.ts";
import { LEASE_MS, RENEW_MS } from "../store/coordinator.ts";

/** Long enough for the lease to lapse, and for two other gateways to have it in turn. */
const STAND_BACK_MS = 10_000;

/** This gateway's right to deliver one webhook. */
export class Lease {
  private heldUntil = -Infinity;
  private wantedFrom = -Infinity;
  private wake = (): void => {};

  constructor(
    webhook: string,
    private readonly services: Services,
    private readonly stopping: AbortSignal,
  ) {
    stopping.addEventListener("abort", () => this.wake());
    // No device has braces in its name.
    void this.renew(`{webhook}${webhook}`);
  }

  /** It goes by the clock, so a gateway that has been paused does not believe that it still has it. */
  get isHeld(): boolean {
    const now = this.services.clock.now();
    return now >= this.wantedFrom && now < this.heldUntil;
  }

  /** Throws at the stop. */
  async untilHeld(): Promise<void> {
    while (!this.isHeld && !this.stopping.aborted) await new Promise<void>((wake) => (this.wake = wake));
    this.stopping.throwIfAborted();
  }

  /** Leaves it to any other gateway for a while. */
  standBack(): void {
    this.wantedFrom = this.services.clock.now() + STAND_BACK_MS;
  }

  private async renew(key: string): Promise<void> {
    const { store, clock } = this.services;
    while (!this.stopping.aborted) {
      const askedAt = clock.now();
      // A gateway that alone has lost the database must not keep the others from delivering.
      const isWanted = askedAt >= this.wantedFrom && store.history?.status.available;
      const held = isWanted ? await store.coordinator.lease([key], LEASE_MS).catch(() => []) : [];
      this.heldUntil = held.length > 0 ? askedAt + LEASE_MS : -Infinity;
      this.wake();
      await sleep(clock, RENEW_MS, this.stopping);
    }
  }
}
