import { LRUCache } from "lru-cache";
import { GatewayError, orError } from "../../errors.ts";
import type { CachedResource } from "../../fleet/cache/resource.ts";
import type { DeviceView, Planner } from "../../fleet/device-view.ts";
import { cellId, readObject, UNTIL_RESTART } from "../../fleet/objects.ts";
import type { MaybePromise } from "../../maybe-promise.ts";
import { instanceOf } from "../../snmp/objects.ts";
import { decode, encode } from "../protocol/codec.ts";
import { nameOf, severities, type NameOf } from "../protocol/codes.ts";
import { alarmRecord, alarmText, alarmTl1, occurrence, type AlarmRecord } from "../protocol/objects/alarms.ts";
import { alarmSequence, sequences } from "../protocol/objects/sequences.ts";
import { checkPlace, MAX_TERMINALS, slotLabel } from "../protocol/place.ts";
import { readAlarms, type AlarmRow } from "../protocol/read-alarms.ts";
import { instantOf } from "../protocol/wall-clock.ts";
import type { Plugin } from "./plugins.ts";
import { numbersOf } from "./tables.ts";
import { listingOf, outOfReach, statusOf, statusRows, type Listing, type Terminal } from "./terminals.ts";

export interface Alarm extends AlarmRow {
  system: DeviceView;
  /** An event brings the texts with it, and its own time. */
  tl1?: string | null;
  description?: string | null;
  seenAt?: number;
}

export type Severity = NameOf<typeof severities>;

export interface AlarmFilter {
  terminal?: number | null;
  severities?: readonly Severity[] | null;
  since?: number | null;
  reachableOnly?: boolean | null;
}

// A terminal's alarms leave the table and return with its link, and its own number may not move for either.
const sharedNumbers = numbersOf(sequences.links, sequences.aco);

export const alarmRows: CachedResource<number, AlarmRow[]> = {
  id: (terminal) => `alarms/${terminal}`,
  topic: () => "alarms",
  provedBy: (terminal) => [instanceOf(alarmSequence, [terminal]).oid, ...sharedNumbers],
  // In a storm of alarms no walk would ever finish unchanged.
  recheck: "rowwise",
  partsOf: (rows) => rows.map(({ terminal, index }) => cellId({ object: alarmTl1, index: [terminal, ...index] })),
  batch: MAX_TERMINALS,
  read: readAlarms,
};

/** Sorts by time, and tells every alarm of a system from every other. */
export function alarmKey({ occurrence, terminal }: Pick<AlarmRow, "occurrence" | "terminal">): string {
  return `${occurrence}-${String(terminal).padStart(3, "0")}`;
}

/** By `alarmKey`, the highest first. */
function alarmsFrom(system: DeviceView, rows: readonly AlarmRow[]): Alarm[] {
  system.context.countListRows(rows.length);
  const alarms = rows.map((row) => ({ system, ...row }));
  return alarms.sort((a, b) =>
    a.occurrence === b.occurrence ? b.terminal - a.terminal : a.occurrence < b.occurrence ? 1 : -1,
  );
}

/** Null for an unreachable terminal, whose alarms are absent from the agent's table although they have not cleared. */
async function rowsOf(place: Terminal): Promise<AlarmRow[] | null> {
  const status = await statusOf(place);
  if (status === null) return [];
  if (status === "UNREACHABLE") return null;
  const rows = await place.system.read(alarmRows, place.terminal);
  // The terminal may have been lost since. The check that closed the read knows, so this seldom costs anything.
  return (await statusOf(place)) === "UNREACHABLE" ? null : rows;
}

async function rowsInReach(place: Terminal): Promise<AlarmRow[]> {
  const rows = await rowsOf(place);
  if (!rows) throw outOfReach(place.system, [place.terminal], "its alarms");
  return rows;
}

export async function alarmsOf(place: Terminal): Promise<Alarm[]> {
  return alarmsFrom(place.system, await rowsInReach(place));
}

/** A terminal's rows by slot, so that a list of its cards goes through them once. */
const groups = new WeakMap<AlarmRow[], Map<string, AlarmRow[]> | GatewayError>();

function bySlot(system: DeviceView, rows: AlarmRow[]): Map<string, AlarmRow[]> {
  const slots = new Map<string, AlarmRow[]>();
  for (const row of rows) {
    const { terminal = 0, shelf = 0, slot = 0 } = detailsOf({ system, ...row }).location ?? {};
    const label = slotLabel({ terminal, shelf, slot });
    slots.set(label, [...(slots.get(label) ?? []), row]);
  }
  return slots;
}

export async function alarmsOfPlugin(plugin: Plugin): Promise<Alarm[]> {
  const rows = await rowsInReach(plugin);
  const slots = groups.get(rows) ?? orError(() => bySlot(plugin.system, rows));
  groups.set(rows, slots);
  if (slots instanceof GatewayError) throw slots;
  return alarmsFrom(plugin.system, slots.get(slotLabel(plugin)) ?? []);
}

export async function findAlarm(place: Terminal, when: string): Promise<Alarm | null> {
  checkPlace(place);
  const row = (await rowsInReach(place)).find(({ occurrence }) => occurrence === when);
  return row ? { system: place.system, ...row } : null;
}

/** Undefined if every alarm matches. */
export function alarmTestOf({ severities, since }: AlarmFilter): ((alarm: Alarm) => boolean) | undefined {
  const wanted = severities && new Set(severities);
  if (!wanted && since == null) return undefined;
  // An alarm with no usable time cannot be shown to be older, and leaving it out could hide a fault.
  return (alarm) =>
    (!wanted || wanted.has(severityOf(alarm))) && (since == null || (raisedAt(alarm) ?? since) >= since);
}

export async function searchAlarms(system: DeviceView, filter: AlarmFilter): Promise<Listing<Alarm>> {
  const { terminal } = filter;
  checkPlace(filter);
  const { items, unreachable } =
    terminal == null
      ? await system.plan(allAlarms, "all")
      : await listingOf({ system, terminal }, alarmsOf, filter.reachableOnly);
  const matches = alarmTestOf(filter);
  if (!matches) return { items, unreachable };
  system.context.countListRows(items.length);
  return { items: items.filter(matches), unreachable };
}

/** Worked out once for all the fields that wait for it together. */
const allAlarms: Planner<"all", Listing<Alarm>> = {
  id: (key) => key,
  async plan(system) {
    const terminals = (await statusRows(system)).map(({ terminal }) => terminal);
    const rows = await Promise.all(terminals.map((terminal) => rowsOf({ system, terminal })));
    const items = alarmsFrom(
      system,
      rows.flatMap((found) => found ?? []),
    );
    return [{ items, unreachable: terminals.filter((_, at) => rows[at] === null) }];
  },
};

/** By their octets. Each field of an alarm needs the record, for each of its subscribers. */
const records = new LRUCache<string, AlarmRecord>({
  max: 2000,
  memoMethod: (details) => decode(alarmRecord, Buffer.from(details, "hex")),
});

export function detailsOf({ system, details }: Alarm): AlarmRecord {
  const record = orError(() => records.memo(details));
  if (record instanceof GatewayError) throw system.error(record.code, `An alarm is unreadable. ${record.message}`);
  return record;
}

export function severityOf(alarm: Alarm): Severity {
  const record = orError(() => detailsOf(alarm));
  return record instanceof GatewayError ? "UNRECOGNIZED" : nameOf(severities, record.severity);
}

export function raisedAt(alarm: Alarm): number | null {
  return instantOf(decode(occurrence, Buffer.from(alarm.occurrence, "hex")), alarm.system.config.timeZone);
}

export interface CorrelationTag {
  at: number | null;
  order: number;
  raw: Buffer;
}

export function correlationTagOf(alarm: Alarm): CorrelationTag {
  const tag = detailsOf(alarm).occurrence;
  return { at: instantOf(tag, alarm.system.config.timeZone), order: tag.order, raw: encode(occurrence, tag) };
}

export function descriptionOf(alarm: Alarm): MaybePromise<string | null> {
  if (alarm.description) return alarm.description;
  return readObject(alarm.system, { object: alarmText, index: [detailsOf(alarm).number], provedBy: UNTIL_RESTART });
}

/** Null once the alarm has cleared, unless its event has brought the text. */
export function tl1Of({ system, terminal, index, tl1 }: Alarm): MaybePromise<string | null> {
  return tl1 !== undefined
    ? tl1
    : readObject(system, { object: alarmTl1, index: [terminal, ...index], provedBy: UNTIL_RESTART });
}
