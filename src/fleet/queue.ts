import type { Limits } from "../config/limits.ts";
import { GatewayError } from "../errors.ts";

/** `urgent` goes ahead of the jobs that are waiting, and `background` behind all of them. */
export type Priority = "urgent" | "ordinary" | "background";

/** Runs one job at a time. Only ordinary jobs count against the limit. */
export class Queue {
  private readonly lanes: Record<Priority, (() => void)[]> = { urgent: [], ordinary: [], background: [] };
  private busy = false;

  constructor(private readonly limits: Pick<Limits, "waitingRequests"> = { waitingRequests: Infinity }) {}

  get waiting(): number {
    const { urgent, ordinary, background } = this.lanes;
    return urgent.length + ordinary.length + background.length;
  }

  async run<T>(job: () => Promise<T>, priority: Priority = "ordinary"): Promise<T> {
    const { urgent, ordinary, background } = this.lanes;
    if (priority === "ordinary" && ordinary.length >= this.limits.waitingRequests) {
      const message = `${ordinary.length} requests are already waiting on the device (limits.waitingRequests)`;
      throw new GatewayError("DEVICE_BUSY", message, { limit: "waitingRequests" });
    }
    if (this.busy) await new Promise<void>((start) => this.lanes[priority].push(start));
    this.busy = true;
    try {
      return await job();
    } finally {
      const next = urgent.shift() ?? ordinary.shift() ?? background.shift();
      this.busy = next !== undefined;
      next?.();
    }
  }
}
