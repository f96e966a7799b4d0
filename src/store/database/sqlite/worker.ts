// Runs in a thread of its own, since SQLite blocks on every search and every sync of the disk.
import { parentPort } from "node:worker_threads";
import Sqlite from "libsql";
import { LRUCache } from "lru-cache";
import type { Answer, Question, Result } from "./messages.ts";

interface Open {
  db: Sqlite.Database;
  /** libsql frees a statement only when it is collected, so they are used again. */
  statements: LRUCache<string, Sqlite.Statement>;
}

const connections = new Map<number, Open>();

function answer({ connection, ...question }: Question): Result {
  if ("open" in question) {
    connections.set(connection, { db: new Sqlite(question.open), statements: new LRUCache({ max: 200 }) });
    return { rows: [] };
  }
  const open = connections.get(connection);
  if ("close" in question) {
    connections.delete(connection);
    open?.db.close();
    return { rows: [] };
  }
  if (!open) throw new Error("The connection is closed");
  const { db, statements } = open;
  if ("script" in question) {
    // SQLite has rolled back by itself after some errors.
    if (question.script !== "rollback" || db.inTransaction) db.exec(question.script);
    return { rows: [] };
  }
  const { sql, parameters } = question;
  const statement = statements.get(sql) ?? db.prepare(sql);
  // One that fails is not kept, since it may have been left half run.
  statements.delete(sql);
  const result = statement.reader
    ? { rows: statement.all(parameters) }
    : { rows: [], changes: statement.run(parameters).changes };
  statements.set(sql, statement);
  return result;
}

parentPort?.on("message", (question: Question) => {
  let reply: Answer;
  try {
    reply = answer(question);
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    reply = { error: { message, code: code || "SQLITE_CANTOPEN" } };
  }
  parentPort?.postMessage(reply);
});
