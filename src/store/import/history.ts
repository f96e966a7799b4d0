// Copies alarm records, bins, rollouts and webhooks' places from the embedded database to another.
// What the other has already stays as it is.
import type { InsertQueryBuilder, InsertResult } from "kysely";
import { asBuffer } from "../database/collected-bins.ts";
import { hasTable } from "../database/migrations.ts";
import { sqliteDialect } from "../database/sqlite/connection.ts";
import { inBatches, ROWS_AT_ONCE, type Sql, type Tables } from "../database/tables.ts";

export async function copyHistory(from: Sql, to: Sql): Promise<Record<"alarms" | "rollouts" | "binRows", number>> {
  const counts = { alarms: await copyAlarms(from, to), rollouts: await copyRollouts(from, to), binRows: 0 };
  for (const { id, ...series } of await from.selectFrom("bin_series").selectAll().execute()) {
    const added = await to
      .insertInto("bin_series")
      .values(series)
      .onConflict((conflict) =>
        // It changes nothing, but makes a series that is there give its id too.
        conflict.columns(["device", "type", "terminal", "shelf", "slot"]).doUpdateSet({ type: series.type }),
      )
      .returning("id")
      .executeTakeFirstOrThrow();
    counts.binRows += await copyBins(from, id, to, added.id);
  }
  await copyWebhookPlaces(from, to);
  return counts;
}

async function copyWebhookPlaces(from: Sql, to: Sql): Promise<void> {
  if (!(await hasTable(from, sqliteDialect, "webhooks"))) return;
  for (const batch of inBatches(await from.selectFrom("webhooks").selectAll().execute())) {
    await insertNew(to.insertInto("webhooks").values(batch));
  }
}

/** One that has cleared meanwhile is noticed by the first poll. */
async function copyAlarms(from: Sql, to: Sql): Promise<number> {
  const all = from.selectFrom("alarms").selectAll().orderBy("id").limit(ROWS_AT_ONCE);
  let count = 0;
  for (let page = await all.execute(); page.length > 0;) {
    count += await insertNew(to.insertInto("alarms").values(page));
    page = await all.where("id", ">", page.at(-1)?.id as string).execute();
  }
  return count;
}

async function copyRollouts(from: Sql, to: Sql): Promise<number> {
  // The source is not migrated, and may be from before there were any.
  if (!(await hasTable(from, sqliteDialect, "rollouts"))) return 0;
  let count = 0;
  for (const rollout of await from.selectFrom("rollouts").selectAll().execute()) {
    if ((await insertNew(to.insertInto("rollouts").values(rollout))) === 0) continue;
    const steps = await from.selectFrom("rollout_steps").selectAll().where("rollout", "=", rollout.id).execute();
    for (const batch of inBatches(steps)) await to.insertInto("rollout_steps").values(batch).execute();
    count++;
  }
  return count;
}

async function copyBins(from: Sql, oldSeries: number, to: Sql, series: number): Promise<number> {
  const all = from.selectFrom("bins").selectAll().where("series", "=", oldSeries).orderBy("start").limit(ROWS_AT_ONCE);
  let count = 0;
  for (let page = await all.execute(); page.length > 0;) {
    const rows = page.map(({ start, records }) => ({ series, start, records: asBuffer(records) }));
    count += await insertNew(to.insertInto("bins").values(rows));
    page = await all.where("start", ">", page.at(-1)?.start as number).execute();
  }
  return count;
}

async function insertNew<Table extends keyof Tables>(
  insert: InsertQueryBuilder<Tables, Table, InsertResult>,
): Promise<number> {
  const { numInsertedOrUpdatedRows } = await insert
    .onConflict((conflict) => conflict.doNothing())
    .executeTakeFirstOrThrow();
  return Number(numInsertedOrUpdatedRows);
}
