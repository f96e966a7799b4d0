import { randomUUID } from "node:crypto";
import { sql, type SqlBool } from "kysely";
import { LRUCache } from "lru-cache";
import { orError } from "../../errors.ts";
import { encode } from "../json.ts";
import { abandoned, neverSent, operationFrom } from "../operation-log.ts";
import type { Operation, OperationLog, OperationQuery, Outcome } from "../operation-log.ts";
import type { PlaceFilter } from "../place.ts";
import type { Database } from "./database.ts";
import { atPlace, oneOf, within, type Range } from "./filters.ts";
import { liveGateways } from "./gateways.ts";
import { takePositions, type Sql, type Tables } from "./tables.ts";

const UNSETTLED: Outcome[] = ["RUNNING", "ACCEPTED", "UNKNOWN"];
const COLUMNS = ["format", "position", "record"] as const;

export interface OperationSearch extends OperationQuery, PlaceFilter, Range {
  actors?: readonly string[] | null;
  kinds?: readonly string[] | null;
  outcomes?: readonly Outcome[] | null;
}

type Row = Tables["operations"];

export const operationIn = (row: Pick<Row, (typeof COLUMNS)[number]>): Operation =>
  operationFrom(row.format, row.position, row.record);

/** Gives how many were new. */
export async function insertOperations(
  tx: Sql,
  operations: readonly Operation[],
  begunBy = { gateway: "", attempt: "" },
): Promise<number> {
  const rows = operations.map((operation): Row => {
    const { position, id, format, device, actor, kind, outcome, requestedAt } = operation;
    const searched = { device, actor, kind, outcome, requested_at: Math.floor(requestedAt) };
    return { position, id, format, ...searched, ...begunBy, record: encode(operation) };
  });
  const inserted = await tx
    .insertInto("operations")
    .values(rows)
    .onConflict((conflict) => conflict.column("id").doNothing())
    .returning("position")
    .execute();
  const isNew = new Set(inserted.map(({ position }) => position));
  const places = operations
    .filter(({ position }) => isNew.has(position))
    .flatMap(({ position, places = [] }) =>
      places.map(({ terminal, shelf, slot }) => ({ position, terminal, shelf, slot })),
    );
  if (places.length > 0) await tx.insertInto("operation_places").values(places).execute();
  return inserted.length;
}

/** The operations, in a database. "At most once" rests on the unique index of their ids. */
export class SqlOperationLog implements OperationLog {
  /** The calls of `begin` that are under way or being carried out, each with its operation's id. */
  private readonly attempts = new Map<string, string>();
  /** The calls that failed, and may have been recorded all the same. Nothing was sent for them. */
  private readonly doubtful = new LRUCache<string, true>({ max: 1000 });
  private listener: ((operation: Operation) => void) | undefined;
  private readonly untold: Operation[] = [];

  constructor(private readonly database: Database) {}

  async begin(intent: Operation): Promise<{ operation: Operation; isNew: boolean }> {
    const begunBy = { gateway: this.database.gateway, attempt: randomUUID() };
    this.attempts.set(begunBy.attempt, intent.id);
    let isNew = false;
    try {
      const begun = await this.database.write(async (tx) => {
        const operation = { ...intent, position: (await takePositions(tx, "operations", 1)) + 1 };
        if ((await insertOperations(tx, [operation], begunBy)) === 1) return { operation, isNew: true };
        return { operation: (await find(tx, intent.id)) as Operation, isNew: false };
      });
      isNew = begun.isNew;
      return begun;
    } catch (error) {
      this.doubtful.set(begunBy.attempt, true);
      throw error;
    } finally {
      if (!isNew) this.attempts.delete(begunBy.attempt);
    }
  }

  async update(operation: Operation): Promise<Operation> {
    const stored = await this.database.write(async (tx) => {
      if (await replace(tx, operation, UNSETTLED)) return operation;
      const found = await find(tx, operation.id);
      // An earlier call may have stored it, and lost only its reply.
      if (found) return encode(found) === encode(operation) ? operation : found;
      // The database has been restored or has failed over, and lost the intent.
      await insertOperations(tx, [{ ...operation, position: (await takePositions(tx, "operations", 1)) + 1 }]);
      return operation;
    });
    if (operation.outcome === "RUNNING") return stored;
    for (const [attempt, id] of this.attempts) if (id === operation.id) this.attempts.delete(attempt);
    return stored;
  }

  get(id: string): Promise<Operation | undefined> {
    return this.database.read((db) => find(db, id));
  }

  /** Unlike a search it waits for no other, so it is for what reads few rows. */
  list(query: OperationSearch): Promise<Operation[]> {
    return this.database.read((db) => select(db, query));
  }

  /** Newest first. */
  search(search: OperationSearch): Promise<Operation[]> {
    return this.database.search((db) => select(db, search));
  }

  onAbandoned(listener: (operation: Operation) => void): void {
    this.listener = listener;
    // Not at once, since whoever asks is still being put together.
    queueMicrotask(() => this.untold.splice(0).forEach(listener));
  }

  /** Ends the operations that nobody is carrying out. */
  async tend(): Promise<void> {
    const { database } = this;
    const { dialect, isShared } = database.engine;
    const alive = sql<SqlBool>`gateway in (${liveGateways(dialect)})`;
    const running = await database.read((db) =>
      db
        .selectFrom("operations")
        .select([...COLUMNS, "attempt"])
        .where("outcome", "=", "RUNNING")
        .$if(isShared, (query) => query.where((row) => row.or([row("gateway", "=", database.gateway), row.not(alive)])))
        .execute(),
    );
    for (const row of running.filter(({ attempt }) => !this.attempts.has(attempt))) {
      const found = orError(() => operationIn(row));
      if (found instanceof Error) continue;
      const ended = (this.doubtful.has(row.attempt) ? neverSent : abandoned)(found, database.clock.now());
      if (!(await database.write((tx) => replace(tx, ended, ["RUNNING"])))) continue;
      if (this.listener) this.listener(ended);
      else this.untold.push(ended);
    }
  }
}

async function find(db: Sql, id: string): Promise<Operation | undefined> {
  const row = await db.selectFrom("operations").select(COLUMNS).where("id", "=", id).executeTakeFirst();
  return row && operationIn(row);
}

async function replace(tx: Sql, operation: Operation, ifOutcomeIn: Outcome[]): Promise<boolean> {
  const { id, format, position, outcome } = operation;
  const { numUpdatedRows } = await tx
    .updateTable("operations")
    .set({ outcome, record: encode(operation) })
    .where((row) => row.and({ id, format, position }))
    .where("outcome", "in", ifOutcomeIn)
    .executeTakeFirstOrThrow();
  return numUpdatedRows > 0;
}

async function select(db: Sql, search: OperationSearch): Promise<Operation[]> {
  const place = atPlace(search);
  const touching = db
    .selectFrom("operation_places")
    .select("position")
    .where((row) => row.and([sql<SqlBool>`operation_places.position = operations.position`, ...place]));
  const rows = await db
    .selectFrom("operations")
    .select(COLUMNS)
    .where((row) =>
      row.and([
        ...oneOf("device", search.devices),
        ...oneOf("actor", search.actors),
        ...oneOf("kind", search.kinds),
        ...oneOf("outcome", search.outcomes),
        ...within("requested_at", search),
        ...within("position", { to: search.before }),
        ...(place.length > 0 ? [row.exists(touching)] : []),
      ]),
    )
    .orderBy("position", "desc")
    .limit(search.limit)
    .execute();
  return rows.map(operationIn);
}
