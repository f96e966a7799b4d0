import type { Sql } from "../database/tables.ts";
import type { Baseline, LoggedEvent } from "../event-log.ts";
import type { Operation } from "../operation-log.ts";

/** A store that a gateway had before its present one. It is only ever read. */
export interface Source {
  /** Tells it from other sources. */
  name: string;
  /** Tells it from other sources of the same name. */
  identity?(): Promise<string | undefined>;
  /** Changes when an operation is added to it. Undefined if there is no such store. */
  version(): Promise<string | undefined>;
  /** Whether a gateway that has imported it once can do without it. */
  mayBeAway?: boolean;
  /** Oldest first. */
  operations(): Promise<Operation[]>;
  /** A page of the entries after this position, in order. */
  events?(after: number): Promise<LoggedEvent[]>;
  baselines?(): AsyncIterable<[device: string, baseline: Baseline]>;
  /** A database that has alarm records, bins and rollouts. */
  history?(): Sql;
  close?(): Promise<void>;
}
