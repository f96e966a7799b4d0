// Puts a gateway's store together from its configuration. The clients are slow to load, so each is loaded only if needed.
import type { Logger } from "pino";
import type { Clock } from "../clock.ts";
import { messageOf } from "../errors.ts";
import { DatabaseStore, type Retention } from "./database/database-store.ts";
import { Database } from "./database/database.ts";
import type { Engine } from "./database/engine.ts";
import type { DatabaseSettings } from "./database/postgres/settings.ts";
import { hasWriter } from "./database/sqlite/folder-lock.ts";
import { folderInUse, SqliteEngine } from "./database/sqlite/sqlite-engine.ts";
import type { Sql } from "./database/tables.ts";
import { embeddedDatabaseIn } from "./import/embedded.ts";
import { importFrom, liveOperations } from "./import/import.ts";
import { isJournalInUse } from "./import/journal-lock.ts";
import { journalIn } from "./import/journal.ts";
import type { Source } from "./import/source.ts";
import { MemoryCoordinator } from "./memory-coordinator.ts";
import { abandoned, type Operation } from "./operation-log.ts";
import type { RedisSettings } from "./redis/address.ts";
import type { Store } from "./store.ts";

const FOR_EVER_DAYS = 36_500;

export interface StoreOptions extends Retention {
  stateDir: string;
  database?: DatabaseSettings;
  redis?: RedisSettings;
  /** Whether any device may be changed. */
  writable: boolean;
  clock: Clock;
  log: Logger;
}

export async function openStore(given: StoreOptions): Promise<Store> {
  // The keys that a gateway finds when it can change nothing are another's, whose retention may be longer.
  const options =
    given.writable || (given.redis && !given.database) ? given : { ...given, retentionDays: FOR_EVER_DAYS };
  const { stateDir: folder, database, redis, writable, clock, log } = options;
  if (!database && redis) {
    const { RedisStore } = await import("./redis/redis-store.ts");
    return RedisStore.open(redis, { ...options, inherited: await operationsInFolder(options) });
  }
  if (!database) {
    const engine = new SqliteEngine({ folder, writable, log, isTakenByOlder: () => isJournalInUse(folder) });
    // In memory, it shows the operations of the gateway that has the folder, up to its own start.
    const others = { ...embeddedDatabaseIn(folder), events: undefined, baselines: undefined, history: undefined };
    const sources = (): Source[] => [...(engine.name === "memory" ? [others] : []), journalIn(folder)];
    return DatabaseStore.open(databaseOn(engine, sources, options), new MemoryCoordinator(clock), options);
  }

  if (writable && ((await isJournalInUse(folder)) || (await hasWriter(folder)))) throw folderInUse(folder);
  const { PostgresEngine } = await import("./database/postgres/postgres-engine.ts");
  const engine = new PostgresEngine(database, redis !== undefined);
  if (!redis)
    return DatabaseStore.open(
      databaseOn(engine, () => inFolder(folder), options),
      new MemoryCoordinator(clock),
      options,
    );

  const { Connection } = await import("./redis/connection.ts");
  const { RedisCoordinator } = await import("./redis/redis-coordinator.ts");
  const { recordsInRedis } = await import("./import/redis.ts");
  const connection = new Connection(redis, clock, log, { records: false });
  await connection.open();
  // Redis is first, since only the first log of events to be imported keeps its cursors.
  const sources = (): Source[] => [recordsInRedis(connection), ...inFolder(folder)];
  return DatabaseStore.open(databaseOn(engine, sources, options), new RedisCoordinator(connection), options);
}

/** The embedded database is first, since it has the later word on what it has imported from the journal. */
const inFolder = (folder: string): Source[] => [embeddedDatabaseIn(folder), journalIn(folder)];

function databaseOn(engine: Engine, sources: () => Source[], options: StoreOptions): Database {
  const { clock, log, retentionDays, writable } = options;
  async function prepare(tx: Sql): Promise<void> {
    for (const source of sources()) {
      try {
        await importFrom(tx, source, { now: clock.now(), retentionDays, log });
      } catch (error) {
        // A gateway that can change nothing has never needed a folder that it may read.
        const { code = "" } = error as NodeJS.ErrnoException;
        if (writable || !(code === "EACCES" || (engine.name === "memory" && code.startsWith("SQLITE")))) throw error;
        log.warn({ source: source.name, reason: messageOf(error) }, "Earlier operations cannot be read");
      } finally {
        await source.close?.();
      }
    }
  }
  return new Database(engine, { clock, log, prepare });
}

/** With Redis alone a gateway has always started whatever the folder held, so a fault there is only logged. */
async function operationsInFolder({ stateDir, retentionDays, clock, log }: StoreOptions): Promise<Operation[]> {
  const now = clock.now();
  const found = new Map<string, Operation>();
  for (const source of inFolder(stateDir)) {
    try {
      if ((await source.version()) === undefined) continue;
      for (const one of await liveOperations(source, now, retentionDays)) {
        if (!found.has(one.id)) found.set(one.id, one.outcome === "RUNNING" ? abandoned(one, now) : one);
      }
    } catch (error) {
      log.error(
        { source: source.name, reason: messageOf(error) },
        "Earlier operations cannot be read, so their keys are free",
      );
    } finally {
      await source.close?.();
    }
  }
  return [...found.values()].sort((a, b) => a.requestedAt - b.requestedAt);
}
