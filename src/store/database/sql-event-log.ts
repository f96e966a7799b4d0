import { randomUUID } from "node:crypto";
import { sql } from "kysely";
import { GatewayError, orError } from "../../errors.ts";
import type { AlarmUpdate } from "../alarm.ts";
import { cursorOf, entriesAfter, entryOf, positionIn } from "../event-log.ts";
import type { Baseline, Entry, EventLog, StoredEvent } from "../event-log.ts";
import { updateAlarms } from "./alarm-rows.ts";
import type { Database } from "./database.ts";
import { appendEvents, moveBaseline, readBaseline } from "./event-rows.ts";
import { behind, oneOf, within, type Range } from "./filters.ts";
import { Outbox } from "./outbox.ts";
import { takePositions, type Tables } from "./tables.ts";

export interface EventSearch extends Range {
  devices: readonly string[];
  /** Whether those are all the devices that there are, and the list need not lead the search. */
  isWholeFleet: boolean;
  kinds?: readonly string[] | null;
  /** Of the events about operations and rollouts, only this caller's. */
  owner?: string;
  /** The time and position of the last event of the page before. */
  after?: readonly [number, number];
  limit: number;
}

export interface FoundEntry extends Entry {
  key: [at: number, position: number];
}

interface Keyed {
  key: string;
  windowMs: number;
  event: StoredEvent;
}

/** The events and baselines, in a database. */
export class SqlEventLog implements EventLog {
  readonly outbox: Outbox<Keyed, boolean>;

  constructor(private readonly database: Database) {
    this.outbox = new Outbox(database, (items) => this.publishAll(items));
  }

  /** It waits out an outage. The window goes by the events' own times, so that is no way round it. */
  publishOnce(key: string, windowMs: number, event: StoredEvent): Promise<boolean> {
    return this.outbox.add({ key, windowMs, event });
  }

  baseline(device: string, known?: Baseline): Promise<Baseline | undefined> {
    return this.database.read(async (db) => {
      const row = await db.selectFrom("baselines").select("revision").where("device", "=", device).executeTakeFirst();
      return row && (row.revision === known?.revision ? known : readBaseline(db, device));
    });
  }

  async advance(
    device: string,
    from: string | undefined,
    parts: Baseline["parts"],
    events: readonly StoredEvent[],
    alarms: readonly AlarmUpdate[] = [],
  ): Promise<string | undefined> {
    const { database } = this;
    const revision = randomUUID();
    const moved = await database.write(async (tx) => {
      if (!(await moveBaseline(tx, device, from, { revision, parts }, database.clock.now()))) return false;
      // The log's lock is that of the alarms' records too.
      if (events.length + alarms.length > 0) await appendEvents(tx, database.engine.dialect, events);
      for (const update of alarms) await updateAlarms(tx, device, update);
      return true;
    });
    if (moved && events.length > 0) database.wake();
    return moved ? revision : undefined;
  }

  async latest(): Promise<string> {
    const { stamp, position } = await this.database.read((db) =>
      db
        .selectFrom("events")
        .select(["stamp", "position"])
        .orderBy("position", "desc")
        .limit(1)
        .executeTakeFirstOrThrow(),
    );
    return cursorOf(stamp, position);
  }

  async read(after: string, limit: number): Promise<Entry[]> {
    const seen = positionIn(after);
    const rows = await this.database.read((db) =>
      db
        .selectFrom("events")
        .select(["stamp", "position", "record"])
        .where("position", ">=", seen)
        .orderBy("position")
        .limit(limit + 1)
        .execute(),
    );
    const entries = entriesAfter(after, rows).map((row) => orError(() => entryOf(row)));
    if (entries[0] instanceof GatewayError) throw entries[0];
    // A damaged event costs none of those before it.
    const damaged = entries.findIndex((entry) => entry instanceof GatewayError);
    return (damaged < 0 ? entries : entries.slice(0, damaged)) as Entry[];
  }

  onPublished(wake: () => void): () => void {
    this.database.listeners.add(wake);
    return () => void this.database.listeners.delete(wake);
  }

  /** Newest first. */
  async search(search: EventSearch): Promise<FoundEntry[]> {
    const { devices, isWholeFleet, owner } = search;
    const byBoth = !isWholeFleet && devices.length > 0 && Boolean(search.kinds?.length);
    const hint = byBoth ? this.database.engine.dialect.indexedBy?.("events_by_device_and_kind") : undefined;
    const rows = await this.database.search(async (db) => {
      const listed = new Set(devices);
      const logged = isWholeFleet ? (await loggedDevices.execute(db)).rows.map(({ device }) => device) : [];
      const departed = logged.filter((device) => !listed.has(device));
      return db
        .selectFrom(sql<Tables["events"]>`(select * from events ${hint ?? sql``})`.as("events"))
        .select(["stamp", "position", "at", "record"])
        .where("at", "is not", null)
        .where((row) =>
          row.and([
            ...(isWholeFleet
              ? oneOf("device", departed).map((condition) => row.not(condition))
              : oneOf("device", devices)),
            ...oneOf("kind", search.kinds),
            ...within("at", { from: search.from }),
            ...behind(["at", "position"], search.to, search.after),
            ...(owner === undefined ? [] : [row("owner", "is", null).or("owner", "=", owner)]),
          ]),
        )
        .orderBy("at", "desc")
        .orderBy("position", "desc")
        .limit(search.limit)
        .execute();
    });
    return rows.map((row) => ({ ...entryOf(row), key: [row.at as number, row.position] }));
  }

  private async publishAll(items: Keyed[]): Promise<boolean[]> {
    const { database } = this;
    const published = await database.write(async (tx) => {
      // Under the log's lock, two gateways with the same keys cannot each wait for the other.
      await takePositions(tx, "events", 0);
      const areNew: boolean[] = [];
      for (const { key, windowMs, event } of items) {
        const until = Math.ceil(event.at + windowMs);
        const { numInsertedOrUpdatedRows } = await tx
          .insertInto("published_keys")
          .values({ key, until })
          .onConflict((conflict) =>
            conflict.column("key").doUpdateSet({ until }).where("published_keys.until", "<=", Math.floor(event.at)),
          )
          .executeTakeFirstOrThrow();
        areNew.push(Boolean(numInsertedOrUpdatedRows));
      }
      const events = items.filter((_, at) => areNew[at]).map(({ event }) => event);
      await appendEvents(tx, database.engine.dialect, events);
      return areNew;
    });
    database.wake();
    return published;
  }
}

/** The devices that have events. It steps through the index from one name to the next, where `distinct` reads it all. */
const loggedDevices = sql<{ device: string }>`
  with recursive logged(device) as (
    select min(device) from events
    union all
    select (select min(device) from events where device > logged.device) from logged where device is not null)
  select device from logged where device is not null`;
