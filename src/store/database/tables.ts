// The tables as the latest migration leaves them. Times are whole milliseconds since 1970, and a `record` is JSON.
import type { Generated, Kysely } from "kysely";
import type { Outcome } from "../operation-log.ts";
import type { StepState } from "../rollout.ts";

export interface Tables {
  /** The last position given out. Its row is also the lock that puts the table's writers in order. */
  counters: { name: "operations" | "events"; value: number };
  /** Its one row tells this database from others that are imported into the same one. */
  identity: { id: string };
  imports: { source: string; version: string };
  gateways: { id: string; seen_at: number };
  operations: {
    position: number;
    id: string;
    format: number;
    device: string;
    actor: string;
    kind: string;
    outcome: Outcome;
    requested_at: number;
    /** The gateway that began it, and its call of `begin`. */
    gateway: string;
    attempt: string;
    record: string;
  };
  operation_places: { position: number; terminal: number; shelf: number | null; slot: number | null };
  /** The oldest row has no event. It holds the cursor of the log's start. */
  events: {
    position: number;
    stamp: string;
    device: string | null;
    kind: string | null;
    at: number | null;
    /** The caller whose operation or rollout it is about. */
    owner: string | null;
    record: string | null;
  };
  published_keys: { key: string; until: number };
  baselines: { device: string; revision: string; moved_at: number };
  baseline_parts: { device: string; name: string; record: string };
  alarms: {
    id: string;
    device: string;
    key: string;
    reporter: number;
    terminal: number;
    shelf: number | null;
    slot: number | null;
    severity: string;
    first_seen_at: number;
    /** 0 while it is known only from its acknowledgement, and no poll has seen it. */
    polled: 0 | 1;
    cleared_at: number | null;
    /** 0 once it has cleared within a day. Only the others can reach far into a later range. */
    lasting: 0 | 1;
    record: string;
    acknowledgement: string | null;
  };
  bin_series: {
    id: Generated<number>;
    device: string;
    terminal: number;
    shelf: number;
    slot: number;
    type: string;
    /** The start of the latest bin that the card no longer had. */
    forgotten: number;
  };
  /** One row holds a period's bins for all of a card's ports, in its family's own form. */
  bins: { series: number; start: number; records: Uint8Array };
  /** When each device's next bins will be overdue. */
  collections: { device: string; due_at: number };
  /** `live` is 1 while a gateway has something to do for it. */
  rollouts: { id: string; requested_at: number; live: 0 | 1; ended_at: number | null; record: string };
  rollout_steps: {
    rollout: string;
    number: number;
    device: string;
    terminal: number;
    shelf: number;
    slot: number;
    state: StepState;
    record: string;
  };
  webhooks: {
    name: string;
    /** The cursor and the time of the last event that has been delivered or passed over. */
    place: string;
    at: number;
    /** A `BacklogFilter`, in JSON. */
    filter: string;
    /** Since the place last moved. */
    failures: number;
    failed_at: number | null;
    failure: string | null;
  };
}

export type Sql = Kysely<Tables>;

/** Few enough rows for one statement's parameters, on both engines. */
export const ROWS_AT_ONCE = 500;

export function* inBatches<T>(rows: readonly T[]): Generator<T[]> {
  for (let at = 0; at < rows.length; at += ROWS_AT_ONCE) yield rows.slice(at, at + ROWS_AT_ONCE);
}

/** Takes this many positions, and gives the last one taken before. Others wait until the transaction ends. */
export async function takePositions(tx: Sql, name: Tables["counters"]["name"], count: number): Promise<number> {
  const { value } = await tx
    .updateTable("counters")
    .set((row) => ({ value: row("value", "+", count) }))
    .where("name", "=", name)
    .returning("value")
    .executeTakeFirstOrThrow();
  return value - count;
}
