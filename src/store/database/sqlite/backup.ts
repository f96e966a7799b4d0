import { sql } from "kysely";
import { SqliteConnection } from "./connection.ts";

/** Copies the database as it is at one moment into an empty file. A gateway goes on writing meanwhile. */
export async function copyDatabase(path: string, copy: string): Promise<void> {
  const connection = SqliteConnection.toRead(path);
  await sql`vacuum into ${copy}`.execute(connection.sql).finally(() => connection.destroy());
}
