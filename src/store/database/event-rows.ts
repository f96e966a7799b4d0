// The rows of events and baselines, for all who write them.
import { newStamp, partsIn, type Baseline, type StoredEvent } from "../event-log.ts";
import { encode } from "../json.ts";
import type { Dialect } from "./engine.ts";
import { inBatches, takePositions, type Sql, type Tables } from "./tables.ts";

export function eventRow(position: number, stamp: string, event: StoredEvent): Tables["events"] {
  const { device, kind, at, operation, owner } = event;
  return {
    position,
    stamp,
    device,
    kind,
    at: Math.floor(at),
    owner: operation?.callerId ?? owner ?? null,
    record: encode(event),
  };
}

/** Waits for the log's other writers, so that no reader ever passes a position that is yet to be filled. */
export async function appendEvents(tx: Sql, dialect: Dialect, events: readonly StoredEvent[]): Promise<void> {
  const [last, stamp] = [await takePositions(tx, "events", events.length), newStamp()];
  const rows = events.map((event, at) => eventRow(last + at + 1, stamp, event));
  for (const batch of inBatches(rows)) await tx.insertInto("events").values(batch).execute();
  if (rows.length > 0) await dialect.announce?.execute(tx);
}

export interface BaselineMove {
  device: string;
  /** The revision that the device must still have, or none. */
  from: string | undefined;
  to: Baseline;
}

/** Gives the moves that were made. It takes the lock of the log of events, which is that of the alarms' records too. */
export async function moveBaselines<Move extends BaselineMove>(
  tx: Sql,
  moves: readonly Move[],
  now: number,
): Promise<Move[]> {
  await takePositions(tx, "events", 0);
  const revisions = await revisionsOf(
    tx,
    moves.map(({ device }) => device),
  );
  const made = moves.filter(
    ({ device, from, to }) => revisions.get(device) === from && revisions.set(device, to.revision),
  );
  if (made.length === 0) return made;

  // PostgreSQL refuses a statement that changes one row twice.
  const devices = new Map<string, Tables["baselines"]>();
  const parts = new Map<string, Tables["baseline_parts"]>();
  for (const { device, to } of made) {
    devices.set(device, { device, revision: to.revision, moved_at: Math.floor(now) });
    for (const [name, part] of Object.entries(to.parts))
      parts.set(`${device}\n${name}`, { device, name, record: encode(part) });
  }
  await tx
    .insertInto("baselines")
    .values([...devices.values()])
    .onConflict((conflict) =>
      conflict
        .column("device")
        .doUpdateSet((row) => ({ revision: row.ref("excluded.revision"), moved_at: row.ref("excluded.moved_at") })),
    )
    .execute();
  for (const batch of inBatches([...parts.values()])) {
    await tx
      .insertInto("baseline_parts")
      .values(batch)
      .onConflict((conflict) =>
        conflict.columns(["device", "name"]).doUpdateSet((row) => ({ record: row.ref("excluded.record") })),
      )
      .execute();
  }
  return made;
}

export async function revisionsOf(db: Sql, devices: readonly string[]): Promise<Map<string, string>> {
  const rows = await db.selectFrom("baselines").select(["device", "revision"]).where("device", "in", devices).execute();
  return new Map(rows.map(({ device, revision }) => [device, revision]));
}

export async function readBaseline(db: Sql, device: string): Promise<Baseline | undefined> {
  const rows = await db
    .selectFrom("baselines")
    .leftJoin("baseline_parts", "baseline_parts.device", "baselines.device")
    .select(["revision", "name", "record"])
    .where("baselines.device", "=", device)
    .execute();
  const parts = partsIn(rows.map(({ name, record }) => [name ?? "", record ?? ""]));
  return rows[0] && { revision: rows[0].revision, parts };
}
