import { pathToFileURL } from "node:url";
import { Kysely, sql, SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler } from "kysely";
import type { CompiledQuery, DatabaseConnection, Driver, QueryResult } from "kysely";
import { storable, type Dialect } from "../engine.ts";
import type { Sql, Tables } from "../tables.ts";
import type { Command, Result } from "./messages.ts";
import { threads, type Thread } from "./thread.ts";

export const sqliteDialect: Dialect = {
  bigKey: "integer primary key",
  serialKey: "integer primary key autoincrement",
  bytes: "blob",
  clustered: "without rowid",
  indexedBy: (index) => sql`indexed by ${sql.id(index)}`,
  findTable: (name) => sql`select 1 from sqlite_schema where name = ${name}`,
  now: sql`cast(unixepoch('subsec') * 1000 as integer)`,
};

let lastId = 0;

/** One connection to SQLite, as a driver for Kysely. It opens when it is first used, and its users take turns. */
export class SqliteConnection implements Driver, DatabaseConnection {
  readonly sql: Sql = new Kysely<Tables>({
    dialect: {
      createDriver: () => this,
      createAdapter: () => new SqliteAdapter(),
      createQueryCompiler: () => new SqliteQueryCompiler(),
      createIntrospector: (db) => new SqliteIntrospector(db),
    },
  });
  private readonly id = ++lastId;
  private opening: Promise<unknown> | undefined;
  private turn = Promise.resolve();
  private endTurn = (): void => {};

  /** `settings` are statements to run first. */
  constructor(
    private readonly thread: Thread,
    private readonly location: string,
    private readonly settings: string,
  ) {}

  /** It cannot write, and creates no database where there is none. */
  static toRead(path: string): SqliteConnection {
    const settings = "pragma busy_timeout = 2000; pragma cache_size = -16000";
    return new SqliteConnection(threads.searches, `${pathToFileURL(path).href}?mode=ro`, settings);
  }

  /** Statements with no parameters and no result. */
  async run(script: string): Promise<void> {
    await this.send({ script });
  }

  async executeQuery<Row>({ sql, parameters }: CompiledQuery): Promise<QueryResult<Row>> {
    const { rows, changes = 0 } = await this.send({ sql, parameters: parameters.map(storable) });
    return { rows: rows as Row[], numAffectedRows: BigInt(changes) };
  }

  streamQuery(): never {
    throw new TypeError("Results are not streamed");
  }

  init(): Promise<void> {
    return Promise.resolve();
  }

  async acquireConnection(): Promise<DatabaseConnection> {
    const before = this.turn;
    let endTurn = (): void => {};
    this.turn = new Promise((resolve) => (endTurn = resolve));
    await before;
    this.endTurn = endTurn;
    return this;
  }

  releaseConnection(): Promise<void> {
    return Promise.resolve(this.endTurn());
  }

  beginTransaction(): Promise<void> {
    return this.run("begin immediate");
  }

  commitTransaction(): Promise<void> {
    return this.run("commit");
  }

  rollbackTransaction(): Promise<void> {
    return this.run("rollback");
  }

  async destroy(): Promise<void> {
    if (this.opening) await this.thread.ask({ connection: this.id, close: true }).catch(() => {});
  }

  private async send(command: Command): Promise<Result> {
    await (this.opening ??= this.open());
    return this.thread.ask({ connection: this.id, ...command });
  }

  private async open(): Promise<void> {
    try {
      await this.thread.ask({ connection: this.id, open: this.location });
      await this.thread.ask({ connection: this.id, script: this.settings });
    } catch (error) {
      await this.destroy();
      this.opening = undefined;
      throw error;
    }
  }
}
