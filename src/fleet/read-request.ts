import type { Limits } from "../config/limits.ts";
import type { GatewayError } from "../errors.ts";
import type { MaybePromise } from "../maybe-promise.ts";
import type { History } from "../store/database/history.ts";
import type { Baseline } from "../store/event-log.ts";
import type { Caller } from "./access.ts";
import type { Priority } from "./queue.ts";

export interface ReadOptions {
  /** Replaces each device's `trustMs`. */
  maxAgeMs?: number;
  /** How much older still a copy may be when the device cannot be read. */
  staleIfErrorMs?: number;
  /** Whether the caller has stopped waiting. */
  isAbandoned?(): boolean;
  /** The caller as the latest reload has left it. Throws if it is no longer let in. */
  callerNow?(): MaybePromise<Caller>;
  priority?: Priority;
  /** Whether a subscription also gives the events of devices that this gateway lacks, which have no view. */
  foreignEvents?: boolean;
}

/** Whoever reads through a `DeviceView`: who it is, how fresh the answer must be, and what it may cost. */
export interface ReadRequest {
  readonly caller: Caller;
  readonly options: ReadOptions;
  readonly startedAt: number;
  readonly limits: Limits;
  roundTrips: number;
  /** Why it wants nothing more of any device. */
  refusal(): GatewayError | undefined;
  /** Throws NOT_SUPPORTED where there is no database. */
  history(): History;
  /** Whether the device has a poller here, without which its history stands still. */
  isPolled(device: string): boolean;
  /** What its latest poll found. */
  baseline(device: string): Promise<Baseline | undefined>;
  /** Told before the rows of a list are copied, sorted or filtered. It throws once the request has had its share. */
  countListRows(rows: number): void;
}
