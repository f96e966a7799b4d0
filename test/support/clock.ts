/** A clock that moves only when told to, so that no test depends on how fast the machine is. */
export class TestClock {
  private timers = new Set<{ due: number; callback: () => void }>();

  constructor(private time = Date.parse("2026-07-04T18:05:09Z")) {}

  // Each reading is a hair later than the one before, as with a real clock.
  now() {
    return (this.time += 2 ** -10);
  }

  after(ms, callback) {
    const timer = { due: this.time + ms, callback };
    this.timers.add(timer);
    return () => void this.timers.delete(timer);
  }

  get pendingTimers() {
    return this.timers.size;
  }

  /** Jumps ahead, then runs the timers that have come due. */
  advance(ms) {
    this.time += ms;
    const due = [...this.timers].filter((timer) => timer.due <= this.time).sort((a, b) => a.due - b.due);
    for (const timer of due) if (this.timers.delete(timer)) timer.callback();
  }
}
