// The rows of alarms, and how a poll changes them. Whoever writes them holds the lock of the log of events.
import { randomBytes } from "node:crypto";
import type { Acknowledgement, AlarmRecord, AlarmSighting, AlarmUpdate } from "../alarm.ts";
import { encode } from "../json.ts";
import { inBatches, type Sql, type Tables } from "./tables.ts";

export const LASTING_MS = 86_400_000;

export type AlarmRow = Tables["alarms"];

export function recordIn(row: AlarmRow): AlarmRecord {
  return {
    ...(JSON.parse(row.record) as AlarmSighting),
    id: row.id,
    device: row.device,
    polled: row.polled === 1,
    firstSeenAt: row.first_seen_at,
    clearedAt: row.cleared_at,
    acknowledgement: row.acknowledgement === null ? null : (JSON.parse(row.acknowledgement) as Acknowledgement),
  };
}

export function newAlarmRow(device: string, alarm: AlarmSighting, at: number): AlarmRow {
  const { key, terminal, location, severity } = alarm;
  return {
    id: `${key}-${randomBytes(6).toString("hex")}`,
    device,
    key,
    reporter: terminal,
    terminal: location?.terminal ?? terminal,
    shelf: location?.shelf ?? null,
    slot: location?.slot ?? null,
    severity,
    first_seen_at: Math.floor(at),
    polled: 1,
    cleared_at: null,
    lasting: 1,
    record: encode(alarm),
    acknowledgement: null,
  };
}

export async function saveAlarmRows(tx: Sql, rows: readonly AlarmRow[]): Promise<void> {
  const changing = ["polled", "cleared_at", "lasting", "record", "acknowledgement"] as const;
  // A key can stand again only when its earlier record has cleared.
  const inOrder = rows.toSorted((a, b) => Number(a.cleared_at === null) - Number(b.cleared_at === null));
  for (const batch of inBatches(inOrder)) {
    await tx
      .insertInto("alarms")
      .values(batch)
      .onConflict((conflict) =>
        conflict
          .column("id")
          .doUpdateSet((row) => Object.fromEntries(changing.map((name) => [name, row.ref(`excluded.${name}`)]))),
      )
      .execute();
  }
}

/** Without `keys`, all of the devices'. */
export async function standingRows(db: Sql, devices: readonly string[], keys?: readonly string[]): Promise<AlarmRow[]> {
  if (devices.length === 0) return [];
  const standing = db.selectFrom("alarms").selectAll().where("device", "in", devices).where("cleared_at", "is", null);
  if (!keys) return standing.execute();
  const rows: AlarmRow[] = [];
  for (const batch of inBatches(keys)) rows.push(...(await standing.where("key", "in", batch).execute()));
  return rows;
}

/** In their order. */
export async function updateAlarms(
  tx: Sql,
  updates: readonly (readonly [device: string, AlarmUpdate])[],
): Promise<void> {
  const byDevice = new Map(updates.map(([device]) => [device, new Map<string, AlarmRow>()]));
  const whole = new Set(updates.filter(([, { standing }]) => standing).map(([device]) => device));
  const partial = updates.filter(([device]) => !whole.has(device));
  const keys = new Set(partial.flatMap(([, { steps }]) => steps.map(({ alarm }) => alarm.key)));
  const found = [
    await standingRows(tx, [...whole]),
    await standingRows(tx, [...new Set(partial.map(([device]) => device))], [...keys]),
  ];
  for (const row of found.flat()) byDevice.get(row.device)?.set(row.key, row);

  const changed = new Set<AlarmRow>();
  for (const [device, update] of updates)
    applyUpdate(device, update, byDevice.get(device) as Map<string, AlarmRow>, changed);
  await saveAlarmRows(tx, [...changed]);
}

/** `rows` are the device's that stand, by key. */
function applyUpdate(
  device: string,
  { at, steps, standing }: AlarmUpdate,
  rows: Map<string, AlarmRow>,
  changed: Set<AlarmRow>,
): void {
  const see = (alarm: AlarmSighting): AlarmRow => {
    const known = rows.get(alarm.key);
    const row = known ?? newAlarmRow(device, alarm, at);
    const saysMore = known && alarm.description !== null && recordIn(known).description === null;
    if (saysMore) row.record = encode(alarm);
    if (!known?.polled || saysMore) changed.add(Object.assign(row, { polled: 1 }));
    rows.set(alarm.key, row);
    return row;
  };
  const clear = (row: AlarmRow): void => {
    row.cleared_at = Math.max(Math.floor(at), row.first_seen_at);
    row.lasting = row.cleared_at - row.first_seen_at >= LASTING_MS ? 1 : 0;
    changed.add(row);
    rows.delete(row.key);
  };

  for (const { alarm, cleared } of steps) {
    const row = see(alarm);
    if (cleared) clear(row);
  }
  if (standing) {
    const seen = new Set(standing.alarms.map(see));
    // One that was acknowledged since the poll began may be newer than what the poll has read.
    const isGone = (row: AlarmRow): boolean =>
      !seen.has(row) && !standing.unread.includes(row.reporter) && (row.polled === 1 || row.first_seen_at < at);
    [...rows.values()].filter(isGone).forEach(clear);
  }
}
