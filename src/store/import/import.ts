import type { Logger } from "pino";
import { eventRow, moveBaseline } from "../database/event-rows.ts";
import { insertOperations } from "../database/sql-operation-log.ts";
import { inBatches, takePositions, type Sql } from "../database/tables.ts";
import type { StoredEvent } from "../event-log.ts";
import { decode } from "../json.ts";
import type { Operation } from "../operation-log.ts";
import type { LoggedEvent, Source } from "./source.ts";

export interface ImportOptions {
  now: number;
  retentionDays: number;
  log: Logger;
}

/** Those whose keys are still taken. */
export async function liveOperations(source: Source, { now, retentionDays }: ImportOptions): Promise<Operation[]> {
  return (await source.operations()).filter(({ requestedAt }) => now - requestedAt <= retentionDays * 86_400_000);
}

/**
 * Imports a source once, within the caller's transaction, so that a gateway killed halfway starts again from nothing.
 * If an earlier release has run again since, the operations that it has added are imported too.
 */
export async function importFrom(tx: Sql, source: Source, options: ImportOptions): Promise<void> {
  const { name } = source;
  const done = await tx.selectFrom("imports").select("version").where("source", "=", name).executeTakeFirst();
  const version = await source.version().catch((error: unknown) => {
    if (done && source.mayBeAway) return undefined;
    throw error;
  });
  if (version === undefined || version === done?.version) return;

  options.log.info({ source: name }, "Looking for earlier records to import");
  const counts = {
    operations: await importOperations(tx, await liveOperations(source, options)),
    events: 0,
    baselines: 0,
  };
  if (!done) {
    counts.events = await importEvents(tx, source);
    for await (const [device, baseline] of source.baselines?.() ?? []) {
      counts.baselines += Number(await moveBaseline(tx, device, undefined, baseline));
    }
  }
  await tx
    .insertInto("imports")
    .values({ source: name, version })
    .onConflict((conflict) => conflict.column("source").doUpdateSet({ version }))
    .execute();
  options.log.info({ source: name, ...counts }, "Imported");
}

/** They keep their positions, which are their cursors, unless others are there. Then they follow the database's own. */
async function importOperations(tx: Sql, operations: readonly Operation[]): Promise<number> {
  const last = await takePositions(tx, "operations", 0);
  const [from = 0, to = 0] = [operations[0]?.position, operations.at(-1)?.position];
  const there = tx
    .selectFrom("operations")
    .select("id")
    .where((row) => row.between("position", from, to));
  let position = (await there.limit(1).executeTakeFirst()) ? last : 0;
  const placed = operations.map((one) => ({ ...one, position: (position = Math.max(position + 1, one.position)) }));
  let count = 0;
  for (const batch of inBatches(placed)) count += await insertOperations(tx, batch);
  await takePositions(tx, "operations", Math.max(0, position - last));
  return count;
}

/** Into an empty log they go as they are, and their cursors stay good. Otherwise they follow its own. */
async function importEvents(tx: Sql, source: Source): Promise<number> {
  const first = await takePositions(tx, "events", 0);
  let page = (await source.events?.(0)) ?? [];
  const keepsCursors = first === 1 && page.length > 0;
  if (keepsCursors) await tx.deleteFrom("events").execute();
  let [last, count] = [first, 0];
  for (; page.length > 0; page = (await source.events?.((page.at(-1) as LoggedEvent).position)) ?? []) {
    const rows = page
      .filter(({ record }) => keepsCursors || record !== null)
      .map((entry) => rowOf({ ...entry, position: (last = keepsCursors ? entry.position : last + 1) }));
    for (const batch of inBatches(rows)) await tx.insertInto("events").values(batch).execute();
    count += rows.filter(({ record }) => record !== null).length;
  }
  await takePositions(tx, "events", last - first);
  return count;
}

/** A damaged event keeps its place, so that a subscriber is told of it as before. No search finds it. */
function rowOf({ position, stamp, record }: LoggedEvent): ReturnType<typeof eventRow> {
  const event = decode(record ?? "") as Partial<StoredEvent> | null | undefined;
  const isWhole = typeof event?.device === "string" && typeof event.kind === "string" && typeof event.at === "number";
  if (isWhole) return eventRow(position, stamp, event as StoredEvent);
  return { position, stamp, device: null, kind: null, at: null, owner: null, record };
}
