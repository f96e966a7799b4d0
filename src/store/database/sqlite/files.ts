// The embedded database's files, in the state folder.
import { statfs, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { SqliteConnection } from "./connection.ts";
import { threads } from "./thread.ts";

/** A disk with less than this is full. SQLite could go on in the room that its log has taken, and fail at any moment. */
const LEAST_FREE_BYTES = 4 * 2 ** 20;

export const databasePath = (folder: string): string => join(folder, "gateway.db");

export async function isFull(folder: string): Promise<boolean> {
  const { bavail, bsize, blocks } = await statfs(folder);
  // Some file systems do not count their blocks.
  return blocks > 0 && bavail * bsize < LEAST_FREE_BYTES;
}

/** For its owner alone. A file that exists is not opened, since closing it would drop this process's locks on it. */
export async function createIfMissing(path: string): Promise<void> {
  await writeFile(path, "", { flag: "wx", mode: 0o600 }).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "EEXIST") throw error;
  });
}

/** SQLite's own lock on an empty file. It ends exactly when its holder does, also across containers that share the folder. */
export class FileLock {
  private readonly connection: SqliteConnection;
  private isHeld = false;

  constructor(private readonly path: string) {
    this.connection = new SqliteConnection(threads.main, path, "pragma busy_timeout = 0");
  }

  /** False if another has it. */
  async take(): Promise<boolean> {
    if (this.isHeld) return true;
    await createIfMissing(this.path);
    try {
      await this.connection.run("pragma journal_mode = memory; begin exclusive");
      return (this.isHeld = true);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "SQLITE_BUSY") return false;
      throw error;
    }
  }

  async release(): Promise<void> {
    if (this.isHeld) await this.connection.run("rollback");
    this.isHeld = false;
  }

  async close(): Promise<void> {
    await this.release();
    await this.connection.destroy();
  }
}
