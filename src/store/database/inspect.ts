// Looks at a database without migrating, locking or changing it, so a gateway may be running on it.
import { sql } from "kysely";
import type { Dialect } from "./engine.ts";
import { hasTable, schemaVersionOf } from "./migrations.ts";
import type { DatabaseSettings } from "./postgres/settings.ts";
import { SqliteConnection, sqliteDialect } from "./sqlite/connection.ts";
import type { Sql } from "./tables.ts";
import { webhookStatuses, type WebhookStatus } from "./webhook-places.ts";

export interface Contents {
  /** 0 for a database that no gateway has used. */
  version: number;
  operations: number;
  /** When each device's next bins will be overdue. */
  dueTimes: Map<string, number>;
  /** Of the webhooks that were asked about. */
  webhooks: WebhookStatus[];
}

export const UNUSED: Contents = { version: 0, operations: 0, dueTimes: new Map(), webhooks: [] };

export interface PostgresContents extends Contents {
  isReadOnly: boolean;
  mayCreate: boolean;
  isSynced: boolean;
}

export async function inspectSqlite(path: string, webhooks: readonly string[]): Promise<Contents> {
  const connection = SqliteConnection.toRead(path);
  return contentsOf(connection.sql, sqliteDialect, webhooks).finally(() => connection.destroy());
}

export async function inspectPostgres(
  settings: DatabaseSettings,
  webhooks: readonly string[],
): Promise<PostgresContents> {
  const { Pool, postgresDialect, requireRoom } = await import("./postgres/pool.ts");
  const { clientConfigOf } = await import("./postgres/settings.ts");
  const pool = new Pool(clientConfigOf(settings), { size: 1, timeoutMs: settings.timeoutMs });
  try {
    await requireRoom(pool.sql);
    const { rows } = await sql<Omit<PostgresContents, keyof Contents>>`select
      current_setting('transaction_read_only') = 'on' as "isReadOnly",
      coalesce(has_schema_privilege(current_schema(), 'create'), false) as "mayCreate",
      current_setting('fsync') = 'on' as "isSynced"`.execute(pool.sql);
    return { ...(await contentsOf(pool.sql, postgresDialect, webhooks)), ...(rows[0] as (typeof rows)[number]) };
  } finally {
    await pool.end();
  }
}

async function contentsOf(db: Sql, dialect: Dialect, names: readonly string[]): Promise<Contents> {
  const version = await schemaVersionOf(db, dialect);
  if (version === 0) return UNUSED;
  const counted = await db
    .selectFrom("operations")
    .select(db.fn.countAll<number>().as("count"))
    .executeTakeFirstOrThrow();
  const due = await db.selectFrom("collections").selectAll().execute();
  const dueTimes = new Map(due.map(({ device, due_at }) => [device, due_at]));
  const webhooks = (await hasTable(db, dialect, "webhooks")) ? await webhookStatuses(db, names) : [];
  return { version, operations: counted.count, dueTimes, webhooks };
}
