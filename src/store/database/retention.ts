// Deletes what has expired, a few rows to a transaction, so that no other write waits for long.
import { DAY_MS, sleep } from "../../clock.ts";
import type { Database } from "./database.ts";
import type { Sql } from "./tables.ts";

const STEP_ROWS = 500;
const SERIES_A_STEP = 20;

/** What is older than these has expired. */
export interface Cutoffs {
  operations: number;
  history: number;
}

/** Gives whether there may be more to delete. */
type Step = (tx: Sql) => Promise<boolean>;

export async function deleteExpired(database: Database, cutoffs: Cutoffs): Promise<void> {
  const { clock, stopping, engine } = database;
  const [operations, history] = [Math.floor(cutoffs.operations), Math.floor(cutoffs.history)];
  const steps = [
    oldOperations(operations),
    oldRollouts(operations),
    oldEvents(history),
    oldAlarms(history),
    oldBins(history),
  ];
  const shrink: Step = async (tx) => (await engine.shrink?.(tx)) ?? false;
  for (const step of [...steps, leftovers(Math.floor(clock.now()) - DAY_MS), shrink]) {
    // It rests for as long as it has worked, which leaves the disk and a core to the queries.
    for (let began = clock.now(); await database.write(step); began = clock.now()) {
      const worked = clock.now() - began;
      if (worked >= 1) await sleep(clock, Math.min(worked, 1000), stopping);
    }
  }
}

function oldOperations(cutoff: number): Step {
  return async (tx) => {
    const some = tx.selectFrom("operations").select("position").where("requested_at", "<", cutoff).limit(STEP_ROWS);
    const { numDeletedRows } = await tx
      .deleteFrom("operations")
      .where("position", "in", some)
      .executeTakeFirstOrThrow();
    return numDeletedRows >= STEP_ROWS;
  };
}

/** From its end, so that its key is not free again while its steps' keys are taken. One may have thousands of steps. */
function oldRollouts(cutoff: number): Step {
  return async (tx) => {
    const one = tx.selectFrom("rollouts").select("id").where("ended_at", "<", cutoff).limit(1);
    const { numDeletedRows } = await tx.deleteFrom("rollouts").where("id", "in", one).executeTakeFirstOrThrow();
    return numDeletedRows > 0;
  };
}

/** Only from the log's start, so that it never has a hole. The last to go leaves its cursor, which misses nothing. */
function oldEvents(cutoff: number): Step {
  return async (tx) => {
    const oldest = await tx
      .selectFrom("events")
      .select(["position", "at"])
      .orderBy("position")
      .limit(STEP_ROWS)
      .execute();
    const kept = oldest.findIndex(({ at }) => at !== null && at >= cutoff);
    const last = kept < 0 ? oldest.at(-1) : oldest[kept - 1];
    if (!last || last === oldest[0]) return false;
    await tx.deleteFrom("events").where("position", "<", last.position).execute();
    const emptied = { device: null, kind: null, at: null, owner: null, record: null };
    await tx.updateTable("events").set(emptied).where("position", "=", last.position).execute();
    return kept < 0 && oldest.length === STEP_ROWS;
  };
}

/** An alarm that stands is kept however old it is, unless no poll would see it clear. Each poll after a quiet hour moves the baseline. */
function oldAlarms(cutoff: number): Step {
  return async (tx) => {
    const unpolled = tx.selectFrom("baselines").select("device").where("moved_at", "<", cutoff);
    const some = tx
      .selectFrom("alarms")
      .select("id")
      .where("first_seen_at", "<", cutoff)
      .where((row) => row("cleared_at", "<", cutoff).or("polled", "=", 0).or("device", "in", unpolled))
      .limit(STEP_ROWS);
    const { numDeletedRows } = await tx.deleteFrom("alarms").where("id", "in", some).executeTakeFirstOrThrow();
    return numDeletedRows >= STEP_ROWS;
  };
}

/** Series by series, since that is the order of the table's one index. */
function oldBins(cutoff: number): Step {
  let done = 0;
  return async (tx) => {
    const series = await tx
      .selectFrom("bin_series")
      .select("id")
      .where("id", ">", done)
      .orderBy("id")
      .limit(SERIES_A_STEP)
      .execute();
    let room = STEP_ROWS;
    for (const { id } of series) {
      const expired = tx.selectFrom("bins").select("start").where("series", "=", id).where("start", "<", cutoff);
      const { numDeletedRows } = await tx
        .deleteFrom("bins")
        .where("series", "=", id)
        .where("start", "in", expired.orderBy("start").limit(room))
        .executeTakeFirstOrThrow();
      room -= Number(numDeletedRows);
      if (room === 0) return true;
      done = id;
    }
    return series.length === SERIES_A_STEP;
  };
}

/** A gateway that has waited out an outage may still bring an event whose key is some hours old. */
function leftovers(cutoff: number): Step {
  return async (tx) => {
    await tx.deleteFrom("gateways").where("seen_at", "<", cutoff).execute();
    const some = tx.selectFrom("published_keys").select("key").where("until", "<", cutoff).limit(STEP_ROWS);
    const { numDeletedRows } = await tx.deleteFrom("published_keys").where("key", "in", some).executeTakeFirstOrThrow();
    return numDeletedRows >= STEP_ROWS;
  };
}
