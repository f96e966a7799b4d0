import { sql } from "kysely";
import { GatewayError, orError } from "../../errors.ts";
import { cursorOf, entryOf, newStamp, positionIn } from "../event-log.ts";
import type { Database } from "./database.ts";
import { oneOf } from "./filters.ts";
import type { Sql, Tables } from "./tables.ts";

/** No log has it. It is the place of a webhook whose earlier one, if it had any, has ended with a process. */
const FORGOTTEN = 0;

/** As much of a webhook's filter as the database can apply, so that any process can count its backlog. */
export interface BacklogFilter {
  format: 1;
  devices?: readonly string[];
  kinds?: readonly string[];
  /** Whether it gets the events about operations and rollouts. */
  owned: boolean;
}

export interface WebhookStatus {
  name: string;
  backlog: number;
  /** The time of the oldest event that waits. */
  oldestAt: number | null;
  /** Attempts that have failed since its place last moved. */
  failures: number;
  lastFailure?: { at: number; reason: string };
}

/** What lies between a place that the log refuses and the next that it accepts. */
export interface Gap {
  reason: "EXPIRED" | "DAMAGED" | "OTHER_LOG" | "NOT_KEPT";
  /** Of all the log's events, wanted or not. */
  count: number | null;
  from: number | null;
  to: number;
  resumeAt: string;
}

/** How far each webhook has got in the log of events. */
export class WebhookPlaces {
  constructor(private readonly database: Database) {}

  /** Whether other gateways may be delivering too. */
  get isShared(): boolean {
    return this.database.engine.isShared;
  }

  /**
   * Gives a webhook that has no place the one before `since`, which has passed if the database was away then. One that a
   * replaced database has `forgotten` is put back, so that the gap after it is found.
   */
  async register(name: string, since: number, backlogFilter: BacklogFilter, forgotten?: string): Promise<void> {
    const [at, filter] = [Math.floor(since), JSON.stringify(backlogFilter)];
    await this.database.write(async (tx) => {
      const isForgetful = this.database.engine.name === "memory";
      const place = forgotten ?? (isForgetful ? cursorOf(newStamp(), FORGOTTEN) : await cursorBefore(tx, at));
      await tx
        .insertInto("webhooks")
        .values({ name, place, at, filter, failures: 0 })
        .onConflict((conflict) => conflict.column("name").doUpdateSet({ filter }))
        .execute();
    });
  }

  async placeOf(name: string): Promise<string | undefined> {
    const row = await this.database.read((db) =>
      db.selectFrom("webhooks").select("place").where("name", "=", name).executeTakeFirst(),
    );
    return row?.place;
  }

  /** Does nothing, and gives false, unless the place is still `from`. So a gateway that was paused cannot move it back. */
  async move(name: string, from: string, to: string): Promise<boolean> {
    // A log that has been replaced has another event at the same position.
    const event = sql`select at from events where position = ${positionIn(to)} and stamp || '-' || position = ${to}`;
    const at = sql<number>`coalesce((${event}), at)`;
    const { numUpdatedRows } = await this.database.write((tx) =>
      tx
        .updateTable("webhooks")
        .set({ place: to, at, failures: 0 })
        .where((row) => row.and({ name, place: from }))
        .executeTakeFirstOrThrow(),
    );
    return numUpdatedRows > 0;
  }

  /** `reason` must be fit for anyone to see. */
  async recordFailure(name: string, place: string, reason: string): Promise<void> {
    const failure = { failed_at: Math.floor(this.database.clock.now()), failure: reason };
    await this.database.write((tx) =>
      tx
        .updateTable("webhooks")
        .set((row) => ({ ...failure, failures: row("failures", "+", 1) }))
        .where((row) => row.and({ name, place }))
        .execute(),
    );
  }

  /** Undefined if the webhook is no longer at this place, or can go on from it. */
  gapAfter(name: string, place: string): Promise<Gap | undefined> {
    const position = positionIn(place);
    const now = this.database.clock.now();
    return this.database.read(async (db) => {
      const webhook = await db
        .selectFrom("webhooks")
        .select("at")
        .where((row) => row.and({ name, place }))
        .executeTakeFirst();
      if (!webhook) return undefined;
      const from = webhook.at;
      if (position === FORGOTTEN) {
        return { reason: "NOT_KEPT", count: null, from: null, to: from, resumeAt: await cursorBefore(db, from) };
      }
      const following = db.selectFrom("events").selectAll().where("position", ">=", position).orderBy("position");
      const [first, next] = await following.limit(2).execute();
      const to = next?.at ?? now;
      if (first && first.position > position && first.record === null) {
        return { reason: "EXPIRED", count: first.position - position, from, to, resumeAt: cursorAt(first) };
      }
      if (!first || cursorAt(first) !== place) {
        return { reason: "OTHER_LOG", count: null, from, to: now, resumeAt: await cursorBefore(db, from) };
      }
      const isDamaged = next && orError(() => entryOf(next)) instanceof GatewayError;
      return isDamaged ? { reason: "DAMAGED", count: 1, from, to, resumeAt: cursorAt(next) } : undefined;
    });
  }

  statuses(names: readonly string[]): Promise<WebhookStatus[]> {
    return this.database.search((db) => webhookStatuses(db, names));
  }
}

/** Of those that have a place. */
export async function webhookStatuses(db: Sql, names: readonly string[]): Promise<WebhookStatus[]> {
  const statuses: WebhookStatus[] = [];
  for (const row of await db.selectFrom("webhooks").selectAll().orderBy("name").execute()) {
    if (!names.includes(row.name)) continue;
    const { name, failures, failed_at: at, failure: reason } = row;
    const lastFailure = at === null ? undefined : { at, reason: reason ?? "" };
    statuses.push({ name, failures, lastFailure, ...(await backlogOf(db, row.place, row.filter)) });
  }
  return statuses;
}

function backlogOf(db: Sql, place: string, filter: string): Promise<Pick<WebhookStatus, "backlog" | "oldestAt">> {
  const { devices, kinds, owned } = JSON.parse(filter) as BacklogFilter;
  // With a limit inside, neither engine leaves the positions for an index that would go through the whole past.
  const waiting = db
    .selectFrom("events")
    .select(["device", "kind", "at", "owner"])
    .where("position", ">", positionIn(place))
    .orderBy("position")
    .limit(Number.MAX_SAFE_INTEGER);
  return db
    .selectFrom(waiting.as("events"))
    .select(({ fn }) => [fn.count<number>("at").as("backlog"), fn.min<number | null>("at").as("oldestAt")])
    .where((row) =>
      row.and([...oneOf("device", devices), ...oneOf("kind", kinds), ...(owned ? [] : [row("owner", "is", null)])]),
    )
    .executeTakeFirstOrThrow();
}

function cursorAt({ stamp, position }: Pick<Tables["events"], "stamp" | "position">): string {
  return cursorOf(stamp, position);
}

/** The cursor that every event from this time on follows. It is one statement, so none can be published halfway. */
async function cursorBefore(db: Sql, time: number): Promise<string> {
  // The sum keeps the search on the index of times.
  const before = sql<number>`(select min(position + 0) - 1 from events where at >= ${time})`;
  const row = await db
    .selectFrom("events")
    .select(["stamp", "position"])
    .where("position", "<=", sql<number>`coalesce(${before}, (select max(position) from events))`)
    .orderBy("position", "desc")
    .limit(1)
    .executeTakeFirstOrThrow();
  return cursorAt(row);
}
