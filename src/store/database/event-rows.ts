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

/** Does nothing, and gives false, unless `from` is still the device's revision. */
export async function moveBaseline(
  tx: Sql,
  device: string,
  from: string | undefined,
  to: Baseline,
  now: number,
): Promise<boolean> {
  const moved = { revision: to.revision, moved_at: Math.floor(now) };
  const moving =
    from === undefined
      ? tx
          .insertInto("baselines")
          .values({ device, ...moved })
          .onConflict((conflict) => conflict.doNothing())
      : tx
          .updateTable("baselines")
          .set(moved)
          .where((row) => row.and({ device, revision: from }));
  if (!(await tx.executeQuery(moving.compile())).numAffectedRows) return false;
  const parts = Object.entries(to.parts).map(([name, part]) => ({ device, name, record: encode(part) }));
  for (const batch of inBatches(parts)) {
    await tx
      .insertInto("baseline_parts")
      .values(batch)
      .onConflict((conflict) =>
        conflict.columns(["device", "name"]).doUpdateSet((row) => ({ record: row.ref("excluded.record") })),
      )
      .execute();
  }
  return true;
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
