import { GatewayError } from "../errors.ts";

/** Runs one job at a time. Urgent jobs go ahead of the others, and do not count against the limit. */
export class Queue {
  private readonly urgent: (() => void)[] = [];
  private readonly ordinary: (() => void)[] = [];
  private busy = false;

  constructor(private readonly maxWaiting: number) {}

  get waiting(): number {
    return this.urgent.length + this.ordinary.length;
  }

  async run<T>(job: () => Promise<T>, urgent = false): Promise<T> {
    if (!urgent && this.ordinary.length >= this.maxWaiting) {
      const message = `${this.maxWaiting} requests are already waiting on the device (limits.waitingRequests)`;
      throw new GatewayError("DEVICE_BUSY", message, { limit: "waitingRequests" });
    }
    if (this.busy) await new Promise<void>((start) => (urgent ? this.urgent : this.ordinary).push(start));
    this.busy = true;
    try {
      return await job();
    } finally {
      const next = this.urgent.shift() ?? this.ordinary.shift();
      this.busy = next !== undefined;
      next?.();
    }
  }
}
