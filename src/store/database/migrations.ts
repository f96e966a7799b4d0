import { randomUUID } from "node:crypto";
import { sql } from "kysely";
import { SetupError } from "../../errors.ts";
import { newStamp } from "../event-log.ts";
import type { Dialect } from "./engine.ts";
import type { Sql } from "./tables.ts";

/** Version n is what the first n of these leave. One that has been released must never be edited. */
const migrations: ((dialect: Dialect) => string)[] = [
  ({ bigKey, serialKey, bytes, clustered }) => `
    create table counters (name text primary key, value bigint not null);
    insert into counters values ('operations', 0), ('events', 1);
    create table identity (id text not null);
    insert into identity values ('${randomUUID()}');
    create table imports (source text primary key, version text not null);
    create table gateways (id text primary key, seen_at bigint not null);

    create table operations (
      position ${bigKey}, id text not null unique, format integer not null, device text not null, actor text not null,
      kind text not null, outcome text not null, requested_at bigint not null, gateway text not null,
      attempt text not null, record text not null);
    create index operations_by_device on operations (device, position);
    create index operations_by_outcome on operations (outcome, position);
    create index operations_by_time on operations (requested_at);
    create table operation_places (
      position bigint not null references operations on delete cascade,
      terminal integer not null, shelf integer, slot integer);
    create index operation_places_by_position on operation_places (position);

    create table events (
      position ${bigKey}, stamp text not null, device text, kind text, at bigint, owner text, record text);
    insert into events (position, stamp) values (1, '${newStamp()}');
    create index events_by_time on events (at, position);
    create index events_by_device on events (device, at, position);
    create index events_by_kind on events (kind, at, position);
    create index events_by_device_and_kind on events (device, kind, at, position);
    create table published_keys (key text primary key, until bigint not null);
    create table baselines (device text primary key, revision text not null, moved_at bigint not null);
    create table baseline_parts (
      device text not null, name text not null, record text not null, primary key (device, name));

    create table alarms (
      id text primary key, device text not null, key text not null, reporter integer not null,
      terminal integer not null, shelf integer, slot integer, severity text not null, first_seen_at bigint not null,
      polled integer not null, cleared_at bigint, lasting integer not null, record text not null, acknowledgement text);
    create unique index standing_alarms on alarms (device, key) where cleared_at is null;
    create index alarms_by_key on alarms (key, device);
    create index alarms_by_severity on alarms (severity, first_seen_at, id);
    create index alarms_by_time on alarms (first_seen_at, id);
    create index alarms_by_device on alarms (device, first_seen_at, id);
    create index lasting_alarms_by_time on alarms (lasting, first_seen_at, id) where lasting = 1;
    create index lasting_alarms_by_device on alarms (device, lasting, first_seen_at, id) where lasting = 1;

    create table bin_series (
      id ${serialKey}, device text not null, terminal integer not null, shelf integer not null, slot integer not null,
      type text not null, forgotten bigint not null, unique (device, type, terminal, shelf, slot));
    create table bins (
      series integer not null, start bigint not null, records ${bytes} not null, primary key (series, start))
      ${clustered};
    create table collections (device text primary key, due_at bigint not null)`,

  () => `
    create table rollouts (
      id text primary key, requested_at bigint not null, live integer not null, ended_at bigint, record text not null);
    create index rollouts_by_time on rollouts (requested_at, id);
    create index live_rollouts on rollouts (live, requested_at);
    create table rollout_steps (
      rollout text not null references rollouts on delete cascade, number integer not null, device text not null,
      terminal integer not null, shelf integer not null, slot integer not null, state text not null,
      record text not null, primary key (rollout, number), unique (rollout, device, terminal, shelf, slot));
    create index rollout_steps_by_state on rollout_steps (rollout, state, device, number)`,

  () => `
    create table webhooks (
      name text primary key, place text not null, at bigint not null, filter text not null,
      failures integer not null, failed_at bigint, failure text)`,
];

const SCHEMA_VERSION = migrations.length;

export async function hasTable(db: Sql, dialect: Dialect, name: string): Promise<boolean> {
  return (await dialect.findTable(name).execute(db)).rows.length > 0;
}

/** 0 for an empty database. It refuses one that is newer than this gateway. */
export async function schemaVersionOf(db: Sql, dialect: Dialect): Promise<number> {
  if (!(await hasTable(db, dialect, "migrations"))) return 0;
  const { rows } = await sql<{ version: number | null }>`select max(version) as version from migrations`.execute(db);
  const version = rows[0]?.version ?? 0;
  if (version <= SCHEMA_VERSION) return version;
  throw new SetupError(
    `The database has version ${version}, from a newer release of the gateway. This one knows up to ${SCHEMA_VERSION}`,
  );
}

/** Within a transaction that holds the lock on the schema, so a migration is made whole, and once, or not at all. */
export async function migrate(tx: Sql, dialect: Dialect): Promise<void> {
  const version = await schemaVersionOf(tx, dialect);
  if (version === 0) await sql`create table migrations (version integer primary key)`.execute(tx);
  for (const [done, migration] of [...migrations.entries()].slice(version)) {
    for (const statement of migration(dialect).split(";")) await sql.raw(statement).execute(tx);
    await sql`insert into migrations values (${done + 1})`.execute(tx);
  }
}
