import { access, constants, mkdir, stat } from "node:fs/promises";
import { sql } from "kysely";
import type { Logger } from "pino";
import { messageOf, SetupError } from "../../../errors.ts";
import { DatabaseFault, type Connections, type Engine, type EngineListener } from "../engine.ts";
import { DISK_FULL } from "../reasons.ts";
import type { Sql } from "../tables.ts";
import { sqliteDialect, SqliteConnection } from "./connection.ts";
import { createIfMissing, databasePath, isFull } from "./files.ts";
import { FolderLock } from "./folder-lock.ts";
import { threads } from "./thread.ts";

/** Each commit is synced. The log is cut back after a large transaction. `auto_vacuum` must come before the first write. */
const SETTINGS = `pragma busy_timeout = 2000; pragma auto_vacuum = incremental; pragma journal_mode = wal;
  pragma synchronous = full; pragma foreign_keys = on; pragma journal_size_limit = 16000000; pragma cache_size = -16000`;
const SHRINK_PAGES = 250;
/** This much of the file may stay free, since the next hours will fill it. */
const SPARE_SHARE = 0.1;

export interface SqliteOptions {
  folder: string;
  /** Whether any device may be changed. If none may, the database need not last. */
  writable: boolean;
  /** Whether a gateway of an earlier release is running on the folder. */
  isTakenByOlder(): Promise<boolean>;
  log: Logger;
}

export function folderInUse(folder: string): SetupError {
  return new SetupError(
    `${folder} is in use by another gateway. Give each its own stateDir, or give them database and redis`,
  );
}

/** The embedded database of a gateway that runs alone. */
export class SqliteEngine implements Engine {
  name: "sqlite" | "memory" = "sqlite";
  readonly dialect = sqliteDialect;
  readonly isShared = false;
  private readonly path: string;
  private readonly lock: FolderLock;
  private open: { main: SqliteConnection; searches: SqliteConnection; inode?: bigint } | undefined;
  private listener: EngineListener | undefined;
  private checking: Promise<void> | undefined;

  constructor(private readonly options: SqliteOptions) {
    this.path = databasePath(options.folder);
    this.lock = new FolderLock(options.folder, options.writable);
  }

  async connect(listener: EngineListener): Promise<Connections> {
    this.listener = listener;
    if (!this.open) await this.openFile().catch((error: unknown) => this.doWithoutFile(error));
    await this.check();
    const { main, searches } = this.open as NonNullable<typeof this.open>;
    return { main: main.sql, monitor: main.sql, setup: main.sql, searches: searches.sql };
  }

  check(): Promise<void> {
    return (this.checking ??= this.checkFile().finally(() => (this.checking = undefined)));
  }

  /** Keeps the folder for good. False if the database is not in it, or another gateway is about to have it. */
  async becomeWriter(): Promise<boolean> {
    // A check takes the writer's lock for a moment, and lets it go again.
    while (this.checking) await this.checking.catch(() => {});
    if (this.name === "memory" || !this.open) return false;
    const taking = this.lock.becomeWriter();
    this.checking = taking.then(() => this.checkFile()).finally(() => (this.checking = undefined));
    this.checking.catch(() => {});
    return taking;
  }

  async shrink(tx: Sql): Promise<boolean> {
    const { rows } = await sql`select 1 from pragma_auto_vacuum, pragma_page_count, pragma_freelist_count
      where auto_vacuum > 0 and freelist_count >= page_count * ${SPARE_SHARE} + ${SHRINK_PAGES}`.execute(tx);
    // As a statement, it would stop after one page.
    if (rows.length > 0) await this.open?.main.run(`pragma incremental_vacuum(${SHRINK_PAGES})`);
    return rows.length > 0;
  }

  /** The file stays open and locked, so that a new one never takes its place unnoticed. */
  disconnect(): Promise<void> {
    return Promise.resolve();
  }

  async close(): Promise<void> {
    const { main, searches } = this.open ?? {};
    // libsql closes a file only when its statements have been collected, which would leave the latest writes in the log.
    await main?.run("pragma wal_checkpoint(truncate)").catch(() => {});
    await Promise.all([main?.destroy(), searches?.destroy()]);
    await this.lock.close();
  }

  private async openFile(): Promise<void> {
    const { folder } = this.options;
    await mkdir(folder, { recursive: true });
    await access(folder, constants.W_OK);
    if ((await this.options.isTakenByOlder()) || !(await this.lock.take())) throw folderInUse(folder);
    if (await isFull(folder)) throw new DatabaseFault(DISK_FULL);
    await createIfMissing(this.path);
    // SQLite would open it for reading alone, and go on so after it had been mended.
    await access(this.path, constants.W_OK);
    const main = new SqliteConnection(threads.main, this.path, SETTINGS);
    await main.run("select 1");
    const { ino } = await stat(this.path, { bigint: true });
    this.open = { main, searches: SqliteConnection.toRead(this.path), inode: ino };
  }

  private async doWithoutFile(error: unknown): Promise<void> {
    if (this.options.writable || (error as NodeJS.ErrnoException).code === "SQLITE_THREAD") throw error;
    await this.close();
    const main = new SqliteConnection(threads.main, ":memory:", "pragma foreign_keys = on");
    [this.name, this.open] = ["memory", { main, searches: main }];
    const message =
      "The state folder cannot be had, so the database is in memory. It keeps a day, and ends with the process";
    this.options.log.warn({ reason: messageOf(error) }, message);
  }

  private async checkFile(): Promise<void> {
    if (this.name === "memory") return;
    const { folder } = this.options;
    // The next start reads whatever has the database's name, and would not find the keys.
    const file = await stat(this.path, { bigint: true }).catch(() => undefined);
    if (!file || file.ino !== this.open?.inode || file.size === 0n) {
      throw new DatabaseFault("its file has been deleted, replaced or emptied");
    }
    if (await isFull(folder)) throw new DatabaseFault(DISK_FULL);
    if (!(await this.lock.isWanted())) return;
    const fault = new DatabaseFault("another gateway has taken its folder");
    // The connections go first, since one that has not been used yet would open what is then another's file.
    this.listener?.onLost(fault);
    await this.doWithoutFile(folderInUse(folder));
    throw fault;
  }
}
