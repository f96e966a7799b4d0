// The rows of rollouts and their steps. Whoever writes them holds the lock of the log of events.
import { GatewayError } from "../../errors.ts";
import { encode } from "../json.ts";
import { isGoing, isOver, ROLLOUT_FORMAT, type Progress, type Rollout, type RolloutStep } from "../rollout.ts";
import { inBatches, type Sql } from "./tables.ts";

export function rolloutIn({ record }: { record: string }): Rollout {
  const rollout = JSON.parse(record) as Rollout;
  if (rollout.format === ROLLOUT_FORMAT) return rollout;
  throw new GatewayError("NOT_SUPPORTED", "A rollout is from a newer gateway. Ask one of those");
}

export function stepIn({ record }: { record: string }): RolloutStep {
  return JSON.parse(record) as RolloutStep;
}

export async function findRollout(db: Sql, id: string): Promise<Rollout | undefined> {
  const row = await db.selectFrom("rollouts").select("record").where("id", "=", id).executeTakeFirst();
  return row && rolloutIn(row);
}

export async function liveRollouts(db: Sql): Promise<Rollout[]> {
  const rows = await db.selectFrom("rollouts").select("record").where("live", "=", 1).orderBy("requested_at").execute();
  return rows.map(rolloutIn);
}

export async function saveRollout(tx: Sql, rollout: Rollout, now: number): Promise<void> {
  const live = isGoing(rollout) || rollout.holds.length > 0 ? 1 : 0;
  const changing = {
    live,
    ended_at: isOver(rollout) && !live ? Math.floor(now) : null,
    record: encode(rollout),
  } as const;
  await tx
    .insertInto("rollouts")
    .values({ id: rollout.id, requested_at: rollout.requestedAt, ...changing })
    .onConflict((conflict) => conflict.column("id").doUpdateSet(changing))
    .execute();
}

export async function saveSteps(tx: Sql, rollout: string, steps: readonly RolloutStep[]): Promise<void> {
  const rows = steps.map((step) => {
    const { number, system: device, place, state } = step;
    return { rollout, number, device, ...place, state, record: encode(step) };
  });
  for (const batch of inBatches(rows)) {
    await tx
      .insertInto("rollout_steps")
      .values(batch)
      .onConflict((conflict) =>
        conflict
          .columns(["rollout", "number"])
          .doUpdateSet((row) => ({ state: row.ref("excluded.state"), record: row.ref("excluded.record") })),
      )
      .execute();
  }
}

/** `live` has at least all the others that are. */
export async function progressOf(db: Sql, rollout: Rollout, live: readonly Rollout[]): Promise<Progress> {
  const steps = db.selectFrom("rollout_steps").where("rollout", "=", rollout.id);
  const firsts = steps
    .where("state", "=", "PENDING")
    .select((row) => row.fn.min("number").as("number"))
    .groupBy("device");
  const running = await steps.select("record").where("state", "=", "RUNNING").orderBy("number").execute();
  const next = await steps.select("record").where("number", "in", firsts).orderBy("number").execute();
  const { done } = await steps
    .select(db.fn.countAll<number>().as("done"))
    .where("state", "=", "DONE")
    .executeTakeFirstOrThrow();
  const taken = new Set(live.flatMap(({ id, holds }) => (id === rollout.id ? [] : holds)));
  return { rollout, running: running.map(stepIn), next: next.map(stepIn), done, taken };
}
