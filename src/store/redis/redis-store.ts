import type { Logger } from "pino";
import type { Clock } from "../../clock.ts";
import type { Operation } from "../operation-log.ts";
import type { Store, StoreStatus } from "../store.ts";
import type { RedisSettings } from "./address.ts";
import { Connection } from "./connection.ts";
import { RedisCoordinator } from "./redis-coordinator.ts";
import { RedisEventLog } from "./redis-event-log.ts";
import { RedisOperationLog } from "./redis-operation-log.ts";

export interface RedisStoreOptions {
  retentionDays: number;
  retainedEvents?: number;
  /** The operations from before the gateway had Redis, whose keys must stay taken. */
  inherited?: readonly Operation[];
  clock: Clock;
  log: Logger;
}

/** The store of gateways that have Redis and no database. It keeps no history. */
export class RedisStore implements Store {
  readonly coordinator: RedisCoordinator;
  readonly operations: RedisOperationLog;
  readonly events: RedisEventLog;

  private constructor(redis: Connection, options: RedisStoreOptions) {
    this.coordinator = new RedisCoordinator(redis);
    this.operations = new RedisOperationLog(redis, options.retentionDays, options.inherited);
    this.events = new RedisEventLog(redis, options.retainedEvents);
  }

  /** A Redis that is away does not stop the start: reads need none. */
  static async open(settings: RedisSettings, options: RedisStoreOptions): Promise<RedisStore> {
    const redis = new Connection(settings, options.clock, options.log);
    const store = new RedisStore(redis, options);
    await redis.open();
    const { operations } = store;
    await operations.recovery.check().catch(() => {});
    // They are apart, since putting much back must not let a running operation lapse.
    void redis.repeat(() => operations.recovery.check());
    void redis.repeat(() => operations.inheritance.handOver());
    void redis.repeat(() => operations.tend());
    return store;
  }

  get status(): StoreStatus {
    const reason = this.coordinator.fault;
    return reason ? { kind: "redis", available: false, reason } : { kind: "redis", available: true };
  }

  close(): Promise<void> {
    return this.coordinator.close();
  }
}
