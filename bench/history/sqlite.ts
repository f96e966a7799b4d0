import Sqlite from "libsql";
import { databasePath } from "../../src/store/database/sqlite/files.ts";
import { atStop, scratchFolder } from "../processes.ts";

export const sqlite = {
  name: "SQLite",
  /** A new database. Only `settings`, which are the gateway's, can be used until a gateway has made the tables. */
  async create() {
    const stateDir = scratchFolder();
    const inserts = new Map();
    let opened;
    const db = () => (opened ??= new Sqlite(databasePath(stateDir)));
    atStop(() => opened?.close());
    const number = async (text) => Number(db().prepare(text).raw().all()[0][0]);
    return {
      settings: { stateDir },
      number,
      async insert(table, rows) {
        const columns = Object.keys(rows[0]);
        const key = `${table} ${rows.length}`;
        const values = () => rows.map(() => `(${columns.map(() => "?")})`);
        if (!inserts.has(key)) inserts.set(key, db().prepare(`insert into ${table} (${columns}) values ${values()}`));
        inserts.get(key).run([].concat(...rows.map(Object.values)));
      },
      /** It leaves all on the disk, so that no later sync pays for it. */
      async load(work) {
        db().exec("pragma cache_size = -2000000; begin");
        await work();
        db().exec("commit; pragma wal_checkpoint(truncate); pragma cache_size = -16000; pragma shrink_memory");
      },
      /** With its indexes, and the free room in its pages. */
      bytesOf: (table) =>
        number(`select sum(pgsize) from dbstat
          where aggregate = true and name in (select name from sqlite_schema where tbl_name = '${table}')`),
    };
  },
};
