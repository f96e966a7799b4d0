import pg from "pg";
import { endTest } from "../../test/support/clean-up.ts";
import { startPostgres } from "../../test/support/postgres.ts";
import { atStop, scratchFolder } from "../processes.ts";

/** PostgreSQL's defaults, where the tests' server departs from them. */
const SERVER = { fsync: "on", shared_buffers: "128MB", min_wal_size: "80MB", max_wal_size: "1GB" };
const ARRAY_TYPES = { number: "bigint[]", object: "bytea[]" };

export const postgres = {
  name: "PostgreSQL",
  /** A new database, on a server of its own. */
  async create() {
    atStop(endTest);
    const { url } = await startPostgres(SERVER);
    const client = new pg.Client(url);
    // The first clean-up stops every server. A query that is cut off still fails.
    await client.on("error", () => {}).connect();
    atStop(() => client.end());
    const number = async (text) => Number((await client.query({ text, rowMode: "array" })).rows[0][0]);
    let inserting = Promise.resolve();
    return {
      settings: { stateDir: scratchFolder(), database: { url } },
      number,
      /** It waits only for the insert before, so that the next rows are made while the server stores these. */
      async insert(table, rows) {
        const columns = Object.keys(rows[0]).filter((name) => rows.some((row) => row[name] !== null));
        const arrays = columns.map((name) => rows.map((row) => row[name]));
        const typeOf = (values) => ARRAY_TYPES[typeof values.find((value) => value !== null)] ?? "text[]";
        const lists = arrays.map((values, at) => `$${at + 1}::${typeOf(values)}`);
        await inserting;
        inserting = client.query(`insert into ${table} (${columns}) select * from unnest(${lists})`, arrays);
      },
      /** It leaves the tables as autovacuum would in time, and all on the disk. */
      async load(work) {
        await client.query("set synchronous_commit = off");
        await work();
        await inserting;
        await client.query("vacuum analyze");
        await client.query("checkpoint");
      },
      /** With its indexes, and the free room in its pages. */
      bytesOf: (table) => number(`select pg_total_relation_size('${table}')`),
    };
  },
};
