import { DAY_MS } from "../../clock.ts";
import type { Coordinator } from "../coordinator.ts";
import type { Store, StoreStatus } from "../store.ts";
import { AlarmRecords } from "./alarm-records.ts";
import { CollectedBins } from "./collected-bins.ts";
import type { Database } from "./database.ts";
import type { History } from "./history.ts";
import { deleteExpired } from "./retention.ts";
import { RolloutRecords } from "./rollout-records.ts";
import { SqlEventLog } from "./sql-event-log.ts";
import { SqlOperationLog } from "./sql-operation-log.ts";
import { WebhookPlaces } from "./webhook-places.ts";

const TEND_MS = 1000;
const FIRST_SWEEP_MS = 10_000;
const SWEEP_MS = 3_600_000;

export interface Retention {
  retentionDays: number;
  historyDays: number;
}

/** A coordinator that can be away, and must be closed, is Redis. */
type Coordination = Coordinator & { readonly fault?: string; close?(): Promise<void> };

/** The store of a gateway that has a database, embedded or not. */
export class DatabaseStore implements Store {
  readonly operations: SqlOperationLog;
  readonly events: SqlEventLog;
  readonly history: History;
  private sweptAt = -Infinity;

  private constructor(
    readonly database: Database,
    readonly coordinator: Coordination,
    private readonly retention: Retention,
  ) {
    this.operations = new SqlOperationLog(database);
    this.events = new SqlEventLog(database);
    this.history = {
      get status() {
        const { engine, reason } = database;
        return { engine: engine.name, available: reason === undefined, reason };
      },
      get backAt() {
        return database.reason === undefined ? database.backAt : Infinity;
      },
      get keptMs() {
        return (database.engine.name === "memory" ? 1 : retention.historyDays) * DAY_MS;
      },
      operations: this.operations,
      events: this.events,
      alarms: new AlarmRecords(database),
      bins: new CollectedBins(database),
      rollouts: new RolloutRecords(database),
      webhooks: new WebhookPlaces(database),
    };
  }

  static async open(database: Database, coordinator: Coordination, retention: Retention): Promise<DatabaseStore> {
    const store = new DatabaseStore(database, coordinator, retention);
    await database.open().catch(async (error: unknown) => {
      await coordinator.close?.();
      throw error;
    });
    await store.operations.tend().catch(() => {});
    database.repeat(TEND_MS, () => store.operations.tend());
    database.repeat(FIRST_SWEEP_MS, () => store.sweepIfDue());
    return store;
  }

  get status(): StoreStatus {
    const reason = this.database.reason
      ? `The database is unavailable: ${this.database.reason}`
      : this.coordinator.fault;
    const kind = this.database.engine.name === "postgres" ? "postgres" : "journal";
    return reason ? { kind, available: false, reason } : { kind, available: true };
  }

  async close(): Promise<void> {
    await this.events.outbox.close();
    await Promise.all([this.database.close(), this.coordinator.close?.()]);
  }

  private async sweepIfDue(): Promise<void> {
    const now = this.database.clock.now();
    if (now - this.sweptAt < SWEEP_MS) return;
    const cutoffs = { operations: now - this.retention.retentionDays * DAY_MS, history: now - this.history.keptMs };
    await deleteExpired(this.database, cutoffs);
    this.sweptAt = now;
  }
}
