import assert from "node:assert";
import { until } from "../../test/support/until.ts";
import { report, shown } from "../figures.ts";
import { DAY_MS, DAYS, PORTS } from "./past.ts";
import { reportDisturbance, undisturbed, warmUp, warmWindow } from "./warm-load.ts";

const KEPT_DAYS = DAYS - 1;

/** Each table's rows from before the cutoff, in the order in which a sweep takes the tables. */
const expiredBy = (cutoff) => ({
  events: `select count(*) from events where at < ${cutoff}`,
  alarms: `select count(*) from alarms where first_seen_at < ${cutoff} and cleared_at < ${cutoff}`,
  bins: `select sum((select count(*) * ${PORTS.length} from bins where series = bin_series.id and start < ${cutoff})) from bin_series`,
});

/** Follows one whole sweep. Each table's deletes have their own cost, so each has its own row. */
export async function whileDeleting(engine, { start, database, past }) {
  const baseline = await undisturbed(start);
  const expired = expiredBy(Date.now() - KEPT_DAYS * DAY_MS);
  const totals = {};
  for (const [table, count] of Object.entries(expired)) totals[table] = await database.number(count);
  const gateway = await start({ historyDays: KEPT_DAYS });
  await warmUp(gateway);
  await until(async () => (await database.number("select min(position) from events")) > 1);

  for (const [table, count] of Object.entries(expired)) {
    const windows = [];
    const first = await database.number(count);
    let [left, deleted] = [first, 0];
    while (left > 0) {
      const [before, window] = [left, await warmWindow(gateway)];
      left = await database.number(count);
      assert(left < before, `The sweep of ${table} stood still for a whole window`);
      // The sweep ends with the bins. Its last window was partly undisturbed, so only that one's waits count.
      const isWhole = left > 0 || table !== "bins";
      windows.push(isWhole ? window : { slowestMs: window.slowestMs });
      if (isWhole) deleted = first - left;
    }
    const work = `${engine}: a warm shelf, while retention deletes a day of ${table}`;
    if (first === 0) report(work, "All were deleted within the last window of the row above");
    else reportDisturbance(work, windows, baseline, `${shown(deleted)} of ${shown(totals[table])} were deleted`);
  }
  const kept = await database.number(`select count(*) from bins where series <= ${past.series.length}`);
  // A period may have expired between this cutoff and the gateway's.
  const lacking = (past.bins - totals.bins) / PORTS.length - kept;
  assert(lacking === 0 || lacking === past.series.length, "Retention deleted bins that had not expired");
  await gateway.stop();
}
