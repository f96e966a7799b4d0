import type { Logger } from "pino";
import type { Clock } from "../clock.ts";
import { GatewayError, messageOf } from "../errors.ts";

/** How often a dead device is tried while nobody asks for it, and while somebody does. */
const IDLE_PROBE_MS = 30_000;
const WANTED_PROBE_MS = 1000;

/** Lets work on a dead device fail at once, and finds out in the background when it is back. */
export class CircuitBreaker {
  private failure: { reason: string; at: number } | undefined;
  private probing = false;
  private retired = false;
  private closed = false;
  private cancelProbe = (): void => {};

  constructor(
    private readonly ask: (tried: number) => Promise<unknown>,
    private readonly clock: Clock,
    private readonly log: Logger,
  ) {}

  get isDown(): boolean {
    return this.failure !== undefined;
  }

  /** When the latest probe went unanswered, while the device is down. */
  get failedAt(): number | undefined {
    return this.failure?.at;
  }

  refuseIfDown(maxAgeMs?: number): void {
    if (!this.failure) return;
    this.probeIfDue(maxAgeMs);
    throw new GatewayError("DEVICE_UNREACHABLE", this.failure.reason);
  }

  /** For a caller who wants the device. One who would take an answer of some age takes a silence of that age too. */
  probeIfDue(maxAgeMs = 0): void {
    if (this.failure && this.clock.now() - this.failure.at >= Math.max(WANTED_PROBE_MS, maxAgeMs)) this.probe();
  }

  /**
   * One silence may be one card's. The device is down only if the simplest question goes unanswered too. `tried` is how
   * often that has just been asked.
   */
  probe(tried = 0): void {
    if (this.probing || this.closed) return;
    this.probing = true;
    this.cancelProbe();
    void this.ask(tried);
  }

  /** Told before the next job starts, so that the whole queue need not time out in turn. */
  probed(error?: unknown): void {
    this.probing = false;
    if (this.closed) return;
    if (error === undefined) {
      if (this.failure) this.log.info("The device answers again");
      this.failure = undefined;
      return;
    }
    if (!this.failure) this.log.warn({ reason: messageOf(error) }, "The device does not answer");
    this.failure = { reason: messageOf(error), at: this.clock.now() };
    if (!this.retired) this.cancelProbe = this.clock.after(IDLE_PROBE_MS, () => this.probe());
  }

  /** What was found at one address says nothing of another. */
  reset(): void {
    this.failure = undefined;
    this.cancelProbe();
  }

  /** From now on it probes only for a caller. */
  retire(): void {
    this.retired = true;
    this.cancelProbe();
  }

  close(): void {
    this.closed = true;
    this.cancelProbe();
  }
}
