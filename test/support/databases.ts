import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Sqlite from "libsql";
import { pino } from "pino";
import { systemClock } from "../../src/clock.ts";
import { openStore } from "../../src/store/open.ts";
import { afterTest, scratchFolder } from "./clean-up.ts";
import { describeWithPostgres, startPostgres } from "./postgres.ts";

/** Runs a statement on a folder's embedded database, beside the gateway. */
export function querySqlite(stateDir, text, parameters = []) {
  const db = new Sqlite(join(stateDir, "gateway.db"), { timeout: 5000 });
  try {
    const statement = db.prepare(text);
    return statement.reader ? statement.all(parameters) : statement.run(parameters);
  } finally {
    db.close();
  }
}

/** All that is in the embedded database's files, to search for what must not be. */
export function bytesOnDisk(stateDir) {
  const names = readdirSync(stateDir).filter((name) => /^gateway\.db(-wal)?$/.test(name));
  return names.map((name) => readFileSync(join(stateDir, name), "latin1")).join("");
}

/** Each gives the `settings` of a gateway on a new database, and a `query` of the test's own. */
const engines = {
  SQLite() {
    const stateDir = scratchFolder();
    return { settings: { stateDir }, query: (text) => querySqlite(stateDir, text) };
  },
  async PostgreSQL() {
    const { settings: database, query } = await startPostgres();
    return { settings: { database, stateDir: scratchFolder() }, query };
  },
};

export function describeOnBothEngines(name, body) {
  describe(`${name}, on SQLite`, () => body(engines.SQLite));
  describeWithPostgres(`${name}, on PostgreSQL`, () => body(engines.PostgreSQL));
}

/** One gateway's store, with what it logs kept in `logs`. */
export async function openDatabase(settings) {
  const logs = [];
  const log = pino({}, { write: (line) => void logs.push(JSON.parse(line)) });
  const usual = { retentionDays: 90, historyDays: 90, writable: true, clock: systemClock, log };
  const store = await openStore({ ...usual, ...settings });
  afterTest(() => store.close());
  return Object.assign(store, { logs });
}
