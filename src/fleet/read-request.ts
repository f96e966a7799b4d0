import type { GatewayError } from "../errors.ts";
import type { History } from "../store/database/history.ts";
import type { Caller } from "./access.ts";
import type { Priority } from "./queue.ts";

export interface ReadOptions {
  /** Replaces each device's `trustMs`. */
  maxAgeMs?: number;
  /** How much older still a copy may be when the device cannot be read. */
  staleIfErrorMs?: number;
  /** Whether the caller has stopped waiting. */
  isAbandoned?(): boolean;
  priority?: Priority;
}

/** Whoever reads through a `DeviceView`: who it is, how fresh the answer must be, and what it may cost. */
export interface ReadRequest {
  readonly caller: Caller;
  readonly options: ReadOptions;
  readonly startedAt: number;
  roundTrips: number;
  /** Why it will pay for no more round trips. */
  refusal(): GatewayError | undefined;
  /** Throws NOT_SUPPORTED where there is no database. */
  history(): History;
  /** Told before the rows of a list are copied, sorted or filtered. It throws once the request has had its share. */
  countListRows(rows: number): void;
}
