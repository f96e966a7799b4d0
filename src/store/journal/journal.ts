import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import type { Logger } from "pino";
import type { Clock } from "../../clock.ts";
import { messageOf, SetupError } from "../../errors.ts";
import {
  abandoned,
  isSettled,
  storeUnavailable,
  type Operation,
  type OperationLog,
  type OperationQuery,
} from "../operation-log.ts";
import { lockFolder } from "./folder-lock.ts";
import { JournalFile, readJournal } from "./journal-file.ts";

const DAY_MS = 86_400_000;

export const journalPath = (folder: string): string => join(folder, "operations.jsonl");

export interface JournalOptions {
  folder: string;
  retentionDays: number;
  /** A gateway that can change nothing only reads the journal, and leaves the folder as it is. */
  writable: boolean;
  clock: Clock;
  log: Logger;
}

/** The operations of a gateway that runs alone: in a file, and all in memory too. */
export class Journal implements OperationLog {
  /** Oldest first. Undefined while the file cannot be read. */
  private operations: Map<string, Operation> | undefined;
  private position = 0;
  private file: JournalFile | undefined;
  private unlock: (() => Promise<void>) | undefined;
  private turn: Promise<unknown> = Promise.resolve();
  private prunedAt = -Infinity;
  private closed = false;
  /** Whether the latest write failed. */
  private failing = false;
  private readonly path: string;
  /** What was found running. The file keeps it so until it has been told, in case this start fails first. */
  private readonly untold = new Map<string, Operation>();

  private constructor(private readonly options: JournalOptions) {
    this.path = journalPath(options.folder);
  }

  /** A disk that is full or read-only does not stop the start: reads need no journal. */
  static async open(options: JournalOptions): Promise<Journal> {
    const journal = new Journal(options);
    try {
      await (options.writable ? journal.openForWriting() : journal.load());
    } catch (error) {
      if (error instanceof SetupError) return journal.close().then(() => Promise.reject(error));
      options.log.error(
        { reason: messageOf(error) },
        "The journal cannot be written. Changes are refused until it can",
      );
      await journal.load().catch(() => {});
    }
    return journal;
  }

  /** Whether a change could be recorded, as far as is known without writing. */
  get isReady(): boolean {
    return (this.file !== undefined && !this.failing) || !this.options.writable;
  }

  begin(operation: Operation): Promise<{ operation: Operation; isNew: boolean }> {
    return this.write(async (file, operations) => {
      const known = operations.get(operation.id);
      if (known) return { operation: known, isNew: false };
      const placed = { ...operation, position: ++this.position };
      await file.append(placed);
      operations.set(placed.id, placed);
      return { operation: placed, isNew: true };
    });
  }

  update(operation: Operation): Promise<Operation> {
    return this.write(async (file, operations) => {
      const known = operations.get(operation.id);
      const next = known && isSettled(known) ? known : operation;
      // The outcome is known even if the disk will not take it now. A second call then writes it.
      operations.set(next.id, next);
      this.untold.delete(next.id);
      await file.append(next);
      return next;
    });
  }

  async get(id: string): Promise<Operation | undefined> {
    return (await this.loaded()).get(id);
  }

  async list({ devices, before = Infinity, limit }: OperationQuery): Promise<Operation[]> {
    const wanted = ({ position, device }: Operation): boolean => position < before && (devices?.has(device) ?? true);
    return [...(await this.loaded()).values()].filter(wanted).reverse().slice(0, limit);
  }

  onAbandoned(listener: (operation: Operation) => void): void {
    // A gateway that only reads the journal may be looking at another's, which is alive.
    if (!this.options.writable) return;
    // Not at once, since whoever asks is still being put together.
    queueMicrotask(() => {
      for (const operation of [...this.untold.keys()].flatMap((id) => this.operations?.get(id) ?? [])) {
        listener(operation);
        this.update(operation).catch(() => {});
      }
    });
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.turn;
    await this.file?.close();
    await this.unlock?.();
  }

  private async loaded(): Promise<Map<string, Operation>> {
    return this.operations ?? this.write((_, operations) => Promise.resolve(operations));
  }

  private write<T>(work: (file: JournalFile, operations: Map<string, Operation>) => Promise<T>): Promise<T> {
    if (this.closed) return Promise.reject(storeUnavailable("the gateway is stopping"));
    const result = this.turn.then(async () => {
      try {
        const file = await this.openForWriting();
        const done = await work(file, this.operations ?? new Map<string, Operation>());
        this.failing = false;
        return done;
      } catch (error) {
        this.failing = true;
        this.options.log.error({ reason: messageOf(error) }, "The journal cannot be written");
        const { code } = error as NodeJS.ErrnoException;
        throw storeUnavailable(`the journal cannot be written${code ? ` (${code})` : ""}`);
      }
    });
    this.turn = result.catch(() => {});
    return result;
  }

  private async openForWriting(): Promise<JournalFile> {
    if (!this.file) {
      await mkdir(this.options.folder, { recursive: true });
      this.unlock ??= await lockFolder(this.options.folder);
      this.file = await JournalFile.open(this.path, await this.load());
    }
    if (this.options.clock.now() - this.prunedAt >= DAY_MS) await this.prune(this.file);
    return this.file;
  }

  /** Gives the length of the file's whole lines. */
  private async load(): Promise<number> {
    const { operations, length } = await readJournal(this.path);
    const latest = new Map(operations.map((operation) => [operation.id, operation]));
    this.operations = new Map();
    for (const operation of [...latest.values()].sort((a, b) => a.position - b.position)) {
      const unfinished = operation.outcome === "RUNNING";
      if (unfinished) this.untold.set(operation.id, operation);
      this.operations.set(operation.id, unfinished ? abandoned(operation, this.options.clock.now()) : operation);
      this.position = operation.position;
    }
    return length;
  }

  /** Drops what is past its retention, and writes each operation's present state alone. */
  private async prune(file: JournalFile): Promise<void> {
    const { clock, retentionDays, log } = this.options;
    this.prunedAt = clock.now();
    const all = [...(this.operations?.values() ?? [])];
    const kept = all.filter(({ requestedAt }) => this.prunedAt - requestedAt <= retentionDays * DAY_MS);
    if (all.length === 0) return;
    try {
      await file.rewrite(kept.map((operation) => this.untold.get(operation.id) ?? operation));
      this.operations = new Map(kept.map((operation) => [operation.id, operation]));
    } catch (error) {
      log.warn({ reason: messageOf(error) }, "The journal could not be pruned");
    }
  }
}
