import type { Clock } from "../clock.ts";
import {
  UNCONTESTED,
  withNewTokens,
  type Coordinator,
  type InvalidationTokens,
  type Lock,
  type LockName,
} from "./coordinator.ts";

const NO_TOKENS: InvalidationTokens = {};

/** For a gateway that runs alone. Its own queues and cache already do the work of locks and shared copies. */
export class MemoryCoordinator implements Coordinator {
  private readonly deviceTokens = new Map<string, InvalidationTokens>();
  private readonly pausedUntil = new Map<string, number>();

  constructor(private readonly clock: Clock) {}

  withLock<T>(_device: string, _name: LockName, work: (lock: Lock) => Promise<T>): Promise<T> {
    return work(UNCONTESTED);
  }

  getCopies(): unknown[] {
    return [];
  }

  offerCopies(): Promise<void> {
    return Promise.resolve();
  }

  tokens(device: string): InvalidationTokens {
    return this.deviceTokens.get(device) ?? NO_TOKENS;
  }

  invalidate(device: string, topics: readonly string[]): Promise<void> {
    this.deviceTokens.set(device, withNewTokens(this.tokens(device), topics));
    return Promise.resolve();
  }

  lease(devices: readonly string[]): Promise<string[]> {
    return Promise.resolve([...devices]);
  }

  async claimPoll(device: string, ms: number): Promise<number> {
    const left = (this.pausedUntil.get(device) ?? 0) - this.clock.now();
    if (left <= 0) await this.pausePolls(device, ms);
    return Math.max(left, 0);
  }

  pausePolls(device: string, ms: number): Promise<void> {
    this.pausedUntil.set(device, this.clock.now() + ms);
    return Promise.resolve();
  }

  sendErrand(): Promise<void> {
    return Promise.resolve();
  }

  onErrand(): () => void {
    return () => {};
  }
}
