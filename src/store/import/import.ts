import type { Logger } from "pino";
import { DAY_MS } from "../../clock.ts";
import { eventRow, moveBaselines } from "../database/event-rows.ts";
import { insertOperations } from "../database/sql-operation-log.ts";
import { inBatches, takePositions, type Sql } from "../database/tables.ts";
import type { LoggedEvent, StoredEvent } from "../event-log.ts";
import { decode } from "../json.ts";
import type { Operation } from "../operation-log.ts";
import { copyHistory } from "./history.ts";
import type { Source } from "./source.ts";

export interface ImportOptions {
  now: number;
  retentionDays: number;
  log: Logger;
}

/** Those whose keys are still taken. */
export async function liveOperations(source: Source, now: number, retentionDays: number): Promise<Operation[]> {
  return (await source.operations()).filter(({ requestedAt }) => now - requestedAt <= retentionDays * DAY_MS);
}

/**
 * Imports a source once, within the caller's transaction, so that a gateway killed halfway starts again from nothing.
 * If an earlier release has run again since, the operations that it has added are imported too.
 */
export async function importFrom(tx: Sql, source: Source, options: ImportOptions): Promise<void> {
  const identity = await source.identity?.();
  const name = identity ? `${source.name} ${identity}` : source.name;
  const done = await tx.selectFrom("imports").select("version").where("source", "=", name).executeTakeFirst();
  const version = await source.version().catch((error: unknown) => {
    if (done && source.mayBeAway) return undefined;
    throw error;
  });
  if (version === undefined || version === done?.version) return;

  options.log.info({ source: name }, "Looking for earlier records to import");
  const counts = {
    operations: await importOperations(tx, await liveOperations(source, options.now, options.retentionDays)),
    events: 0,
    baselines: 0,
  };
  if (!done) {
    counts.events = await importEvents(tx, source, options.log);
    for await (const [device, baseline] of source.baselines?.() ?? []) {
      counts.baselines += (await moveBaselines(tx, [{ device, from: undefined, to: baseline }], options.now)).length;
    }
    if (source.history) Object.assign(counts, await copyHistory(source.history(), tx));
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

/** They go as they are, so their cursors stay good. Behind the database's own they would pass for new, so then they stay out. */
async function importEvents(tx: Sql, source: Source, log: Logger): Promise<number> {
  const last = await takePositions(tx, "events", 0);
  let page = (await source.events?.(0)) ?? [];
  if (page.length === 0) return 0;
  if (last > 1) {
    log.warn({ source: source.name }, "Earlier events are not imported, since the database has events of its own");
    return 0;
  }
  await tx.deleteFrom("events").execute();
  let [position, count] = [last, 0];
  for (; page.length > 0; page = (await source.events?.(position)) ?? []) {
    for (const batch of inBatches(page.map(rowOf))) await tx.insertInto("events").values(batch).execute();
    position = (page.at(-1) as LoggedEvent).position;
    count += page.filter(({ record }) => record !== null).length;
  }
  await takePositions(tx, "events", position - last);
  return count;
}

/** A damaged event keeps its place, so that a subscriber is told of it as before. No search finds it. */
function rowOf({ position, stamp, record }: LoggedEvent): ReturnType<typeof eventRow> {
  const event = decode(record ?? "") as Partial<StoredEvent> | null | undefined;
  const isWhole = typeof event?.device === "string" && typeof event.kind === "string" && typeof event.at === "number";
  if (isWhole) return eventRow(position, stamp, event as StoredEvent);
  return { position, stamp, device: null, kind: null, at: null, owner: null, record };
}
