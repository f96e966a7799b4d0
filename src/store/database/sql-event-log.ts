import { randomUUID } from "node:crypto";
import { sql } from "kysely";
import { GatewayError, orError } from "../../errors.ts";
import type { AlarmUpdate } from "../alarm.ts";
import { cursorOf, entriesAfter, entryOf, positionIn } from "../event-log.ts";
import type { Baseline, Entry, EventLog, StoredEvent } from "../event-log.ts";
import { updateAlarms } from "./alarm-rows.ts";
import { batching } from "./batching.ts";
import type { Database } from "./database.ts";
import { appendEvents, moveBaselines, readBaseline, revisionsOf, type BaselineMove } from "./event-rows.ts";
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

interface Advance extends BaselineMove {
  events: readonly StoredEvent[];
  alarms: readonly AlarmUpdate[];
}

/** The events and baselines, in a database. */
export class SqlEventLog implements EventLog {
  readonly outbox: Outbox<Keyed, boolean>;
  // A large fleet is polled hundreds of times a second.
  private readonly advanceOne = batching((advances: readonly Advance[]) => this.advanceAll(advances));
  /** The devices of a batch that the database has refused. Each is next stored alone, so that the one at fault holds up no other. */
  private readonly refused = new Set<string>();
  private readonly revisionOf = batching(async (devices: readonly string[]) => {
    const revisions = await this.database.read((db) => revisionsOf(db, devices));
    return devices.map((device) => revisions.get(device));
  });

  constructor(private readonly database: Database) {
    this.outbox = new Outbox(database, (items) => this.publishAll(items));
  }

  /** It waits out an outage. The window goes by the events' own times, so that is no way round it. */
  publishOnce(key: string, windowMs: number, event: StoredEvent): Promise<boolean> {
    return this.outbox.add({ key, windowMs, event });
  }

  async baseline(device: string, known?: Baseline): Promise<Baseline | undefined> {
    const revision = await this.revisionOf(device);
    if (revision === undefined) return undefined;
    return revision === known?.revision ? known : this.database.read((db) => readBaseline(db, device));
  }

  async advance(
    device: string,
    from: string | undefined,
    parts: Baseline["parts"],
    events: readonly StoredEvent[],
    alarms: readonly AlarmUpdate[] = [],
  ): Promise<string | undefined> {
    const to = { revision: randomUUID(), parts };
    const advance = { device, from, to, events, alarms };
    try {
      const made = this.refused.delete(device) ? (await this.advanceAll([advance]))[0] : await this.advanceOne(advance);
      return made ? to.revision : undefined;
    } catch (error) {
      if (this.database.reason === undefined) this.refused.add(device);
      throw error;
    }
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

  private async advanceAll(advances: readonly Advance[]): Promise<boolean[]> {
    const { database } = this;
    const made = await database.write(async (tx) => {
      const made = await moveBaselines(tx, advances, database.clock.now());
      const events = made.flatMap(({ events }) => events);
      if (events.length > 0) await appendEvents(tx, database.engine.dialect, events);
      await updateAlarms(
        tx,
        made.flatMap(({ device, alarms }) => alarms.map((update) => [device, update] as const)),
      );
      return made;
    });
    if (made.some(({ events }) => events.length > 0)) database.wake();
    return advances.map((advance) => made.includes(advance));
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
