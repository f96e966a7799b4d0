import { readBaseline } from "../database/event-rows.ts";
import { schemaVersionOf } from "../database/migrations.ts";
import { operationIn } from "../database/sql-operation-log.ts";
import { SqliteConnection, sqliteDialect } from "../database/sqlite/connection.ts";
import { databasePath } from "../database/sqlite/files.ts";
import { versionOfFile } from "./journal.ts";
import type { Source } from "./source.ts";

const PAGE = 1000;

/** The embedded database, for a gateway that has since been given PostgreSQL or Redis. */
export function embeddedDatabaseIn(folder: string): Source {
  const path = databasePath(folder);
  let connection: SqliteConnection | undefined;
  const open = (): SqliteConnection["sql"] => (connection ??= SqliteConnection.toRead(path)).sql;
  const exists = async (): Promise<boolean> =>
    Boolean(await versionOfFile(path)) && (await schemaVersionOf(open(), sqliteDialect)) > 0;
  return {
    name: "embedded",
    async identity() {
      return (await exists()) ? (await open().selectFrom("identity").select("id").executeTakeFirst())?.id : undefined;
    },
    async version() {
      if (!(await exists())) return undefined;
      const newest = open().selectFrom("operations").select("id").orderBy("position", "desc").limit(1);
      return (await newest.executeTakeFirst())?.id ?? "";
    },
    async operations() {
      return (await open().selectFrom("operations").selectAll().orderBy("position").execute()).map(operationIn);
    },
    events: (after) =>
      open().selectFrom("events").selectAll().where("position", ">", after).orderBy("position").limit(PAGE).execute(),
    async *baselines() {
      for (const { device } of await open().selectFrom("baselines").select("device").execute()) {
        const baseline = await readBaseline(open(), device);
        if (baseline) yield [device, baseline];
      }
    },
    history: open,
    async close() {
      await connection?.destroy();
      connection = undefined;
    },
  };
}
