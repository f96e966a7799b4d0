import type { AlarmRecords } from "./alarm-records.ts";
import type { CollectedBins } from "./collected-bins.ts";
import type { Engine } from "./engine.ts";
import type { RolloutRecords } from "./rollout-records.ts";
import type { SqlEventLog } from "./sql-event-log.ts";
import type { SqlOperationLog } from "./sql-operation-log.ts";
import type { WebhookPlaces } from "./webhook-places.ts";

/** Fit for any caller to see. */
interface DatabaseStatus {
  engine: Engine["name"];
  available: boolean;
  reason?: string;
}

/** What only a database keeps. Each call fails with STORE_UNAVAILABLE while that cannot be written. */
export interface History {
  readonly status: DatabaseStatus;
  /** When its latest outage ended: Infinity during one, and -Infinity if it has had none. */
  readonly backAt: number;
  /** For how long events, cleared alarms and bins are kept. */
  readonly keptMs: number;
  readonly operations: Pick<SqlOperationLog, "list" | "search">;
  readonly events: Pick<SqlEventLog, "search">;
  readonly alarms: AlarmRecords;
  readonly bins: CollectedBins;
  readonly rollouts: RolloutRecords;
  readonly webhooks: WebhookPlaces;
}
