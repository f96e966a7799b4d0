/** Lets a burst of events cause one load. */
const SETTLE_MS = 250;
const RETRY_MS = 5000;

/** Loads at once, then every so often and when told to. Loads never overlap, and a hidden tab makes none. */
export class Refresher {
  private dueAt = 0;
  private busy = false;
  private stopped = false;
  private timer: number | undefined;

  /** `load` says whether it has succeeded. */
  constructor(
    private readonly load: () => Promise<boolean>,
    private readonly everyMs = Infinity,
  ) {
    document.addEventListener("visibilitychange", this.schedule);
    this.schedule();
  }

  soon(): void {
    this.dueAt = Math.min(this.dueAt, performance.now() + SETTLE_MS);
    this.schedule();
  }

  stop(): void {
    this.stopped = true;
    clearTimeout(this.timer);
    document.removeEventListener("visibilitychange", this.schedule);
  }

  private readonly schedule = (): void => {
    clearTimeout(this.timer);
    if (this.busy || this.stopped || document.hidden || this.dueAt === Infinity) return;
    this.timer = window.setTimeout(() => void this.run(), this.dueAt - performance.now());
  };

  private async run(): Promise<void> {
    this.busy = true;
    this.dueAt = Infinity;
    const pauseMs = (await this.load()) ? this.everyMs : Math.min(this.everyMs, RETRY_MS);
    this.dueAt = Math.min(this.dueAt, performance.now() + pauseMs);
    this.busy = false;
    this.schedule();
  }
}
