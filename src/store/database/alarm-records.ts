import { sql, type Expression, type SqlBool } from "kysely";
import type { Acknowledgement, AlarmRecord, AlarmSighting } from "../alarm.ts";
import type { StoredEvent } from "../event-log.ts";
import { encode } from "../json.ts";
import type { PlaceFilter } from "../place.ts";
import { LASTING_MS, newAlarmRow, recordIn, saveAlarmRows, standingRows, type AlarmRow } from "./alarm-rows.ts";
import type { Database } from "./database.ts";
import { appendEvents } from "./event-rows.ts";
import { atPlace, behind, oneOf, within, type Range } from "./filters.ts";
import { inBatches, takePositions } from "./tables.ts";

export interface AlarmSearch extends PlaceFilter, Range {
  /** Undefined: every device, those that have left the configuration included. */
  devices?: ReadonlySet<string>;
  severities?: readonly string[] | null;
  cleared?: boolean | null;
  /** The `firstSeenAt` and `id` of the last record of the page before. */
  after?: readonly [number, string];
  limit: number;
}

/** As a literal, so that the planner can see that the partial indexes apply. */
const LASTING = sql<SqlBool>`lasting = 1`;

/** The life of each alarm. Polls write them, through the log of events. */
export class AlarmRecords {
  constructor(private readonly database: Database) {}

  async get(id: string): Promise<AlarmRecord | undefined> {
    const row = await this.database.read((db) =>
      db.selectFrom("alarms").selectAll().where("id", "=", id).executeTakeFirst(),
    );
    return row && recordIn(row);
  }

  /** The records of these alarms, with those of earlier ones that had the same keys. */
  withKeys(device: string, keys: readonly string[]): Promise<AlarmRecord[]> {
    return this.database.read(async (db) => {
      const rows: AlarmRow[] = [];
      const ofDevice = db.selectFrom("alarms").selectAll().where("device", "=", device);
      for (const batch of inBatches(keys)) rows.push(...(await ofDevice.where("key", "in", batch).execute()));
      return rows.map(recordIn);
    });
  }

  /** Of the alarms that stand and are acknowledged, by device. */
  async acknowledgedKeys(): Promise<Map<string, Set<string>>> {
    const rows = await this.database.read((db) =>
      db
        .selectFrom("alarms")
        .select(["device", "key"])
        .where("cleared_at", "is", null)
        .where("acknowledgement", "is not", null)
        .execute(),
    );
    const keys = new Map<string, Set<string>>();
    for (const { device, key } of rows) keys.set(device, (keys.get(device) ?? new Set<string>()).add(key));
    return keys;
  }

  /** Those that stood at some time in the range, newest first. */
  search(search: AlarmSearch): Promise<AlarmRecord[]> {
    const { from, to, cleared, limit } = search;
    return this.database.search(async (db) => {
      const page = (size: number, before: Range["to"], ...conditions: Expression<SqlBool>[]): Promise<AlarmRow[]> =>
        db
          .selectFrom("alarms")
          .selectAll()
          .where("polled", "=", 1)
          .where((row) =>
            row.and([
              ...conditions,
              ...oneOf("device", search.devices),
              ...oneOf("severity", search.severities),
              ...atPlace(search),
              ...behind(["first_seen_at", "id"], before, search.after),
              ...(from == null ? [] : [row("cleared_at", "is", null).or("cleared_at", ">=", from)]),
              ...(cleared == null ? [] : [row("cleared_at", cleared ? "is not" : "is", null)]),
            ]),
          )
          .orderBy("first_seen_at", "desc")
          .orderBy("id", "desc")
          .limit(size)
          .execute();
      if (cleared === false) return (await page(limit, to, LASTING)).map(recordIn);
      if (from == null) return (await page(limit, to)).map(recordIn);
      // Of those from more than a day before the range, only the few that lasted need be looked at.
      const edge = from - LASTING_MS;
      const recent = await page(limit, to, ...within("first_seen_at", { from: edge }));
      const room = limit - recent.length;
      const older = room > 0 ? await page(room, edge, LASTING) : [];
      return [...recent, ...older].map(recordIn);
    });
  }

  /**
   * Gives a standing alarm this acknowledgement, or with null takes its own away, and publishes the event in the same
   * step. A repeat does nothing. `id` is that of the record that was found standing, and this is false if it has cleared.
   */
  async acknowledge(
    alarm: AlarmSighting & { id?: string },
    acknowledgement: Acknowledgement | null,
    event: StoredEvent,
  ): Promise<boolean> {
    const { database } = this;
    const stands = await database.write(async (tx) => {
      await takePositions(tx, "events", 0);
      const [known] = await standingRows(tx, [event.device], [alarm.key]);
      if (alarm.id !== undefined && alarm.id !== known?.id) return false;
      const was = known && recordIn(known).acknowledgement;
      if (was?.actor === acknowledgement?.actor && was?.note === acknowledgement?.note) return true;
      const row = known ?? { ...newAlarmRow(event.device, alarm, event.at), polled: 0 };
      await saveAlarmRows(tx, [{ ...row, acknowledgement: acknowledgement && encode(acknowledgement) }]);
      await appendEvents(tx, database.engine.dialect, [event]);
      return true;
    });
    database.wake();
    return stands;
  }
}
