import type { RawBuilder } from "kysely";
import type { Sql } from "./tables.ts";

/** All the SQL that differs between SQLite and PostgreSQL. */
export interface Dialect {
  /** A primary key of 64 bits, and one that the database gives out. */
  bigKey: string;
  serialKey: string;
  bytes: string;
  /** Ends the definition of a table whose rows should lie in the order of its key. */
  clustered: string;
  /** Follows a table's name, where the planner has no statistics to choose this index by. */
  indexedBy?(index: string): RawBuilder<unknown>;
  /** Gives a row if the table exists. */
  findTable(name: string): RawBuilder<unknown>;
  /** Keeps other gateways from migrating or importing until the transaction ends, however long that takes. */
  lockSchema?: RawBuilder<unknown>;
  /** Tells the other gateways of new events, when the transaction commits. */
  announce?: RawBuilder<unknown>;
  /** In milliseconds, by the one clock that all gateways share. */
  now: RawBuilder<number>;
}

export interface Connections {
  /** For writes and short reads. */
  main: Sql;
  /** For searches of the history, which must not keep a change waiting. */
  searches: Sql;
  /** For the heartbeat, which must not wait behind a busy gateway's other work. */
  monitor: Sql;
  /** For migrations and imports, with no time-out. */
  setup: Sql;
}

export interface EngineListener {
  onPublished(): void;
  onLost(error: unknown): void;
}

/** One kind of database server, or of file. */
export interface Engine {
  readonly name: "sqlite" | "memory" | "postgres";
  readonly dialect: Dialect;
  /** Whether other gateways may be using the database too. */
  readonly isShared: boolean;
  /** Throws a `SetupError` if another gateway keeps this one out. */
  connect(listener: EngineListener): Promise<Connections>;
  /** Throws if what is written now might not be kept. */
  check(): Promise<void>;
  /** Gives a little of the room that deletions have left back to the disk. True if there may be more. */
  shrink?(tx: Sql): Promise<boolean>;
  /** After a fault, so that the next `connect` starts clean. */
  disconnect(): Promise<void>;
  close(): Promise<void>;
}

/** A fault whose message is fit for any caller. */
export class DatabaseFault extends Error {}

/** Neither engine stores a NUL in text. JSON escapes its own. */
export function storable(value: unknown): unknown {
  return typeof value === "string" ? value.replaceAll("\0", "\ufffd") : value;
}
