import { randomUUID } from "node:crypto";
import type { MaybePromise } from "../maybe-promise.ts";

/**
 * Tokens that are replaced whenever a change is made to a device through any gateway. A copy keeps the tokens that it
 * was read under, so one that a change has overtaken is known by them.
 */
export type InvalidationTokens = Readonly<Record<string, string>>;

/** The token that every change replaces. */
export const ANY_CHANGE = "*";

/** The topic that stands for all of them, for a change that may have touched anything. */
export const EVERY_TOPIC = "**";

/** These tokens, with a new one for `ANY_CHANGE` and for each of the topics. */
export function withNewTokens(tokens: InvalidationTokens, topics: readonly string[]): InvalidationTokens {
  const token = randomUUID();
  return { ...tokens, ...Object.fromEntries([ANY_CHANGE, ...topics].map((topic) => [topic, token])) };
}

/** Copies pass only between gateways that agree on both. */
export interface CopySource {
  device: string;
  /** Stands for the form of the copies, and for where they were read. */
  edition: string;
}

/** How long a lease lasts, and how often its holder renews it. */
export const LEASE_MS = 3000;
export const RENEW_MS = 1000;

/** `wire` is held while talking to a device; `change` from a change's checks to its read-back. */
export type LockName = "wire" | "change";

/** A lock, as the work that it was taken for sees it. */
export interface Lock {
  /** Whether it has been ours without a break, and will be for a moment more. It goes by the clock, and asks nobody. */
  readonly isHeld: boolean;
  /** Brings `isHeld` up to date by asking the store. Never fails. */
  renew(): Promise<void>;
}

/** For a gateway that has no other to take turns with. */
export const UNCONTESTED: Lock = { isHeld: true, renew: () => Promise.resolve() };

/** What a lease's holder is asked to do: poll the device, read the baseline that another has moved, or note what a trap said. */
export type Errand = "poll" | "reread" | { notice: unknown };

/** How the gateways of one deployment take turns and share copies. Nothing in it needs to last. */
export interface Coordinator {
  /**
   * Runs `work` while no other gateway holds this lock. A lock can expire under its holder, and when the store is down
   * the work runs without it, so what must be true may rest only on `isHeld`. Those who wait take turns, the urgent
   * first. One gateway asks for a lock only once at a time.
   */
  withLock<T>(device: string, name: LockName, work: (lock: Lock) => Promise<T>, urgent?: boolean): Promise<T>;

  /** The copies that any gateway has offered under these ids. Never fails: what cannot be had is undefined. */
  getCopies(source: CopySource, ids: readonly string[]): MaybePromise<unknown[]>;
  /** Never fails. */
  offerCopies(source: CopySource, copies: ReadonlyMap<string, unknown>): Promise<void>;

  /** Never fails: when the store is down, these are the latest that this gateway saw. */
  tokens(device: string): MaybePromise<InvalidationTokens>;
  /** Replaces `ANY_CHANGE` and the tokens of these topics. Even when it fails, `tokens` shows it on this gateway. */
  invalidate(device: string, topics: readonly string[]): Promise<void>;

  /**
   * Takes or renews, for `ms`, the lease of each of these devices that no other gateway holds, and gives those that this
   * one now holds. It is called every second, with all of them. Closing the store gives them up.
   */
  lease(devices: readonly string[], ms: number): Promise<string[]>;
  /**
   * Paces the polls that traps ask for, whoever holds the lease. If no pause is running for the device, starts one of
   * `ms` and gives 0. Otherwise gives the milliseconds that are left of it.
   */
  claimPoll(device: string, ms: number): Promise<number>;
  /** Makes the device's pause end `ms` from now. */
  pausePolls(device: string, ms: number): Promise<void>;
  /** Reaches every gateway that listens, of which the lease's holder acts. Never fails: when the store is down, it is lost. */
  sendErrand(device: string, errand: Errand): Promise<void>;
  /** Gives the way to stop listening. */
  onErrand(device: string, listener: (errand: Errand) => void): () => void;
}
