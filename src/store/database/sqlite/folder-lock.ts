import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { FileLock } from "./files.ts";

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
    private readonly writable: boolean,
  ) {
    this.owner = new FileLock(join(folder, "owner.lock"));
    this.writer = new FileLock(join(folder, "writer.lock"));
  }

  /** False if another gateway has the folder. */
  async take(): Promise<boolean> {
    if (!this.writable) return !(await this.isWanted()) && this.owner.take();
    return (await insist(this.writer, TRIES_AGAINST_A_LOOK)) && insist(this.owner, TRIES_AGAINST_A_READER);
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

async function insist(lock: FileLock, tries: number): Promise<boolean> {
  for (let left = tries; !(await lock.take()); await setTimeout(RETRY_MS)) if (--left === 0) return false;
  return true;
}
