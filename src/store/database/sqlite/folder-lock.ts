import { existsSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { FileLock } from "./files.ts";

const WRITER = "writer.lock";
/** These wait for another process, so they go by the real clock. */
const RETRY_MS = 50;
const TRIES_AGAINST_A_LOOK = 4;
const TRIES_AGAINST_A_READER = 100;

/**
 * One gateway at a time has the folder's database. One that can change no device has always been free to share the folder
 * with one that can, so it gives way to that.
 */
export class FolderLock {
  private readonly owner: FileLock;
  private readonly writer: FileLock;

  constructor(
    folder: string,
    private writable: boolean,
  ) {
    this.owner = new FileLock(join(folder, "owner.lock"));
    this.writer = new FileLock(join(folder, WRITER));
  }

  /** False if another gateway has the folder. */
  async take(): Promise<boolean> {
    if (!this.writable) return !(await this.isWanted()) && this.owner.take();
    return (await insist(this.writer, TRIES_AGAINST_A_LOOK)) && insist(this.owner, TRIES_AGAINST_A_READER);
  }

  /** For a gateway that has the folder, and could change nothing so far. False if it must give way. */
  async becomeWriter(): Promise<boolean> {
    return (this.writable = await insist(this.writer, TRIES_AGAINST_A_LOOK));
  }

  /** Whether this gateway must give way. */
  async isWanted(): Promise<boolean> {
    if (this.writable) return false;
    const isFree = await insist(this.writer, TRIES_AGAINST_A_LOOK);
    await this.writer.release();
    return !isFree;
  }

  async close(): Promise<void> {
    await this.owner.close();
    await this.writer.close();
  }
}

/** Whether a gateway that can change devices is running on the folder's database. */
export async function hasWriter(folder: string): Promise<boolean> {
  if (!existsSync(join(folder, WRITER))) return false;
  const lock = new FolderLock(folder, false);
  // A folder that has been made read-only has none.
  return lock
    .isWanted()
    .catch(() => false)
    .finally(() => lock.close());
}

async function insist(lock: FileLock, tries: number): Promise<boolean> {
  for (let left = tries; !(await lock.take()); await setTimeout(RETRY_MS)) if (--left === 0) return false;
  return true;
}
