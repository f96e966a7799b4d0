import type { Coordinator } from "./coordinator.ts";
import type { History } from "./database/history.ts";
import type { EventLog } from "./event-log.ts";
import type { OperationLog } from "./operation-log.ts";

/** Fit for any caller to see. */
export interface StoreStatus {
  /** `journal` is the embedded database. Monitors know it by that name. */
  kind: "journal" | "postgres" | "redis";
  /** Whether a change could be recorded, as far as is known. */
  available: boolean;
  reason?: string;
}

/** What a gateway keeps. A database records, and Redis caches and coordinates. With no database, Redis records too. */
export interface Store {
  readonly status: StoreStatus;
  readonly coordinator: Coordinator;
  readonly operations: OperationLog;
  readonly events: EventLog;
  /** Undefined with Redis alone. */
  readonly history?: History;
  close(): Promise<void>;
}
