import type { SelectQueryBuilder } from "kysely";
import type { StoredEvent } from "../event-log.ts";
import type { Progress, Rollout, RolloutStep, StepState } from "../rollout.ts";
import type { Database } from "./database.ts";
import { appendEvents } from "./event-rows.ts";
import { behind, oneOf } from "./filters.ts";
import { liveGateways } from "./gateways.ts";
import { findRollout, liveRollouts, progressOf, rolloutIn, saveRollout, saveSteps, stepIn } from "./rollout-rows.ts";
import { takePositions, type Sql, type Tables } from "./tables.ts";

/** One rollout, within a transaction that no other edit of any rollout overlaps. */
export interface RolloutEditor {
  find(): Promise<Rollout | undefined>;
  progressOf(rollout: Rollout): Promise<Progress>;
  save(rollout: Rollout): Promise<void>;
  saveSteps(steps: readonly RolloutStep[]): Promise<void>;
  publish(events: readonly StoredEvent[]): Promise<void>;
}

/** Undefined: every device, those that have left the configuration included. */
type Scope = ReadonlySet<string> | undefined;

export class RolloutRecords {
  /** Told when this gateway has moved a rollout on. */
  readonly listeners = new Set<() => void>();

  constructor(private readonly database: Database) {}

  /** This run of this gateway. */
  get gateway(): string {
    return this.database.gateway;
  }

  get isShared(): boolean {
    return this.database.engine.isShared;
  }

  get(id: string): Promise<Rollout | undefined> {
    return this.database.read((db) => findRollout(db, id));
  }

  /** Those with a step in the scope, newest first. `after` has the time and id of the last of the page before. */
  async list(scope: Scope, page: { after?: readonly [number, string]; limit: number }): Promise<Rollout[]> {
    const rows = await this.database.search((db) =>
      db
        .selectFrom("rollouts")
        .select("record")
        .where((row) => {
          const steps = row.selectFrom("rollout_steps").select("number").whereRef("rollout", "=", "rollouts.id");
          const inScope = oneOf("device", scope).map((device) => row.exists(steps.where(device)));
          return row.and([...inScope, ...behind(["requested_at", "id"], undefined, page.after)]);
        })
        .orderBy("requested_at", "desc")
        .orderBy("id", "desc")
        .limit(page.limit)
        .execute(),
    );
    return rows.map(rolloutIn);
  }

  /** Those in the scope, in order. Nothing follows an `after` that is not among them. */
  async steps(
    id: string,
    scope: Scope,
    { after, limit }: { after?: Pick<RolloutStep, "system" | "place">; limit: number },
  ): Promise<RolloutStep[]> {
    const rows = await this.database.read((db) => {
      const steps = stepsIn(db, id, scope);
      const last = after && steps.select("number").where((row) => row.and({ device: after.system, ...after.place }));
      return (last ? steps.where("number", ">", last) : steps)
        .select("record")
        .orderBy("number")
        .limit(limit)
        .execute();
    });
    return rows.map(stepIn);
  }

  /** Of those in the scope, by the state that is stored. */
  countSteps(id: string, scope: Scope): Promise<{ state: StepState; count: number }[]> {
    return this.database.read((db) =>
      stepsIn(db, id, scope)
        .select(["state", db.fn.countAll<number>().as("count")])
        .groupBy("state")
        .execute(),
    );
  }

  /** Those that need looking after, oldest first. It is no snapshot, so an edit must look again. */
  live(): Promise<Progress[]> {
    return this.database.read(async (db) => {
      const [live, found] = [await liveRollouts(db), [] as Progress[]];
      for (const rollout of live) found.push(await progressOf(db, rollout, live));
      return found;
    });
  }

  /** The other gateways that count as running. */
  async others(): Promise<Set<string>> {
    if (!this.isShared) return new Set();
    const { rows } = await this.database.read((db) => liveGateways(this.database.engine.dialect).execute(db));
    return new Set(rows.map(({ id }) => id).filter((id) => id !== this.gateway));
  }

  async edit<T>(id: string, work: (editor: RolloutEditor) => Promise<T>): Promise<T> {
    const { database } = this;
    let [published, saved] = [false, false];
    const result = await database.write(async (tx) => {
      await takePositions(tx, "events", 0);
      return work({
        find: () => findRollout(tx, id),
        progressOf: async (rollout) => progressOf(tx, rollout, await liveRollouts(tx)),
        save: (rollout) => ((saved = true), saveRollout(tx, rollout, database.clock.now())),
        saveSteps: (steps) => saveSteps(tx, id, steps),
        publish: (events) => ((published = true), appendEvents(tx, database.engine.dialect, events)),
      });
    });
    if (published) database.wake();
    if (published || saved) for (const listener of this.listeners) listener();
    return result;
  }
}

function stepsIn(db: Sql, id: string, scope: Scope): SelectQueryBuilder<Tables, "rollout_steps", object> {
  return db
    .selectFrom("rollout_steps")
    .where("rollout", "=", id)
    .where((row) => row.and(oneOf("device", scope)));
}
