import type { Clock } from "../clock.ts";

/** A clock whose timers can all be cancelled at once. */
export class Timers implements Clock {
  private readonly pending = new Set<() => void>();

  constructor(private readonly clock: Clock) {}

  now(): number {
    return this.clock.now();
  }

  after(ms: number, callback: () => void): () => void {
    const stop = this.clock.after(ms, () => {
      this.pending.delete(cancel);
      callback();
    });
    const cancel = (): void => {
      this.pending.delete(cancel);
      stop();
    };
    this.pending.add(cancel);
    return cancel;
  }

  cancelAll(): void {
    for (const cancel of this.pending) cancel();
  }
}
