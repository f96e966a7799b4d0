// One line of JSON for each state of an operation. The last line with an id is its present state.
import { open, readFile, rename, rm, stat, type FileHandle } from "node:fs/promises";
import { dirname } from "node:path";
import { SetupError } from "../../errors.ts";
import { isOperation, OPERATION_FORMAT, type Operation } from "../operation-log.ts";

const NEWLINE = 0x0a;

export interface Contents {
  operations: Operation[];
  /** Where the last whole line ends. */
  length: number;
}

export async function readJournal(path: string): Promise<Contents> {
  const bytes = await readFile(path).catch((error: NodeJS.ErrnoException) => {
    if (error.code === "ENOENT" || error.code === "ENOTDIR") return Buffer.alloc(0);
    throw error;
  });
  const operations: Operation[] = [];
  let length = 0;
  while (length < bytes.length) {
    const end = bytes.indexOf(NEWLINE, length) + 1 || bytes.length;
    const where = `${path}:${operations.length + 1}`;
    const operation = parseLine(bytes.toString("utf8", length, end), where);
    // A torn last line was never synced, so nothing was sent on the strength of it. Any other may have been.
    if (!operation && end === bytes.length) break;
    if (!isOperation(operation)) {
      throw new SetupError(
        `${where}: is damaged. Restore the file, or remove that line if its key will not be used again`,
      );
    }
    operations.push(operation);
    length = end;
  }
  return { operations, length };
}

function parseLine(line: string, where: string): object | undefined {
  let record: { format?: unknown; id?: unknown } | null;
  try {
    record = JSON.parse(line) as typeof record;
  } catch {
    return undefined;
  }
  if (typeof record?.format === "number" && record.format > OPERATION_FORMAT) {
    throw new SetupError(`${where}: has format ${record.format}, from a newer release of the gateway`);
  }
  return record?.format === OPERATION_FORMAT && typeof record.id === "string" ? record : undefined;
}

const lineOf = (operation: Operation): string => `${JSON.stringify(operation)}\n`;

/** The journal, open for writing. Its methods must not overlap. */
export class JournalFile {
  /** Whether a write has failed, and may have left part of a line. */
  private torn = true;
  /** Whether the folder has been synced since the file got its name. */
  private anchored = false;

  private constructor(
    private readonly path: string,
    private handle: FileHandle,
    private length: number,
  ) {}

  static async open(path: string, length: number): Promise<JournalFile> {
    return new JournalFile(path, await open(path, "a+", 0o600), length);
  }

  /** Resolves once the line is on the disk. */
  async append(operation: Operation): Promise<void> {
    // The next start reads whatever has the journal's name, and would not find the keys.
    const [held, named] = await Promise.all([this.handle.stat(), stat(this.path)]);
    if (held.ino !== named.ino || held.size < this.length) throw new Error("the journal has been replaced or cut");
    if (!this.anchored) await syncFolder(this.path);
    this.anchored = true;
    const line = `${this.torn ? await this.mend() : ""}${lineOf(operation)}`;
    this.torn = true;
    try {
      await this.handle.appendFile(line);
      await this.handle.datasync();
    } catch (error) {
      await this.mend().catch(() => {});
      throw error;
    }
    this.torn = false;
    this.length += Buffer.byteLength(line);
  }

  /** Replaces the whole file in one step. */
  async rewrite(operations: readonly Operation[]): Promise<void> {
    const draft = `${this.path}.new`;
    await rm(draft, { force: true });
    const handle = await open(draft, "a+", 0o600);
    try {
      for (let at = 0; at < operations.length; at += 1000) {
        await handle.appendFile(
          operations
            .slice(at, at + 1000)
            .map(lineOf)
            .join(""),
        );
      }
      await handle.datasync();
      const { size } = await handle.stat();
      await rename(draft, this.path);
      this.length = size;
    } catch (error) {
      await handle.close();
      await rm(draft, { force: true });
      throw error;
    }
    const old = this.handle;
    this.handle = handle;
    this.anchored = false;
    await old.close();
  }

  close(): Promise<void> {
    return this.handle.close();
  }

  /** Cuts off what is torn, and gives the line end that the last whole line lacks, if it does. */
  private async mend(): Promise<string> {
    await this.handle.truncate(this.length);
    if (this.length === 0) return "";
    const { buffer } = await this.handle.read(Buffer.alloc(1), 0, 1, this.length - 1);
    return buffer[0] === NEWLINE ? "" : "\n";
  }
}

/** A new name is only as durable as the folder that holds it. */
async function syncFolder(path: string): Promise<void> {
  if (process.platform === "win32") return;
  const folder = await open(dirname(path), "r");
  await folder.sync().finally(() => folder.close());
}
