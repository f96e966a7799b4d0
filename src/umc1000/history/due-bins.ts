// Which bins a system's cards still owe.
import type { DeviceView } from "../../fleet/device-view.ts";
import { seriesName } from "../../store/database/collected-bins.ts";
import type { History } from "../../store/database/history.ts";
import { CLOSING_MS, isDaily, periodsUpTo, QUARTER_HOUR_MS, type Period } from "../protocol/bins.ts";
import type { BinType } from "../protocol/commands/measurements.ts";
import { slotLabel } from "../protocol/place.ts";
import type { PluginRow } from "../protocol/tables.ts";
import { cardTypeOf } from "../reads/card-types.ts";
import type { CardBin } from "../reads/measurements/bin-reads.ts";
import { allPluginRows } from "../reads/plugins.ts";
import { statusRows, unreachableIn } from "../reads/terminals.ts";
import { wipesOf } from "./wipes.ts";

const HOUR_MS = 3_600_000;
/** A bin can wait this long for its round. An outage that begins meanwhile must not cost it. */
const GRACE_MS = QUARTER_HOUR_MS + CLOSING_MS;

/** What one card owes of one type of bin. */
export interface Backlog {
  series: number;
  row: PluginRow;
  card: CardBin["card"];
  type: BinType;
  /** Newest first. */
  periods: Period[];
  /** The start of the latest bin that the card has given. */
  latest: number;
}

/** `passed` is how far the system's clock has come. Cards that are out of reach are left for a later round. */
export async function backlogsOf(system: DeviceView, passed: number, history: History): Promise<Backlog[]> {
  const { bins, keptMs } = history;
  const { name: device, config } = system;
  const [{ items }, statuses] = await Promise.all([allPluginRows(system), statusRows(system)]);
  const lost = unreachableIn(statuses);
  const cards = items.flatMap((row) => {
    const found = cardTypeOf(system, row.type);
    if (!found?.family || lost.includes(row.terminal)) return [];
    const card = { ...found, family: found.family };
    const { terminal, shelf, slot } = row;
    const types = [...new Set(config.collect)].filter((type) => card.bins.includes(type));
    return types.map((type) => ({ row, card, type, key: { device, terminal, shelf, slot, type } }));
  });
  const registered = await bins.register(
    device,
    cards.map(({ key }) => key),
  );
  const byName = new Map(registered.map((series) => [seriesName(series), series]));

  const horizon = passed - config.catchUpHours * HOUR_MS;
  // What retention has deleted would otherwise be collected again and again.
  const expired = system.startedAt - keptMs;
  const backlogs: Backlog[] = [];
  for (const type of new Set(config.collect)) {
    const finished = finishedPeriods(type, passed, horizon - GRACE_MS, config.timeZone);
    const ofType = cards.flatMap(({ key, ...card }) => {
      const series = byName.get(seriesName(key));
      return series && card.type === type ? [{ ...card, series }] : [];
    });
    const range = { from: finished.at(-1)?.start ?? passed, to: passed };
    const held = await bins.startsIn(
      ofType.map(({ series }) => series.id),
      range,
    );
    const wipes = await wipesOf(history, device, range.from);
    for (const { series, ...card } of ofType) {
      const floor = Math.max(series.forgotten, expired, wipes.get(slotLabel(card.row)) ?? 0);
      const starts = held.get(series.id) ?? new Set<number>();
      // Beyond the horizon it goes only as far as a bin that it has, which closes the gap.
      const joins = finished.find(({ end, start }) => end <= horizon && starts.has(start))?.start ?? Infinity;
      const isOwed = ({ start, end }: Period): boolean =>
        (end > horizon || start > joins) && start > floor && !starts.has(start);
      backlogs.push({ ...card, series: series.id, periods: finished.filter(isOwed), latest: Math.max(0, ...starts) });
    }
  }
  return backlogs.filter(({ periods }) => periods.length > 0);
}

/** Newest first, down to the first that had ended by `since`. */
function finishedPeriods(type: BinType, passed: number, since: number, zone: string): Period[] {
  const enough = Math.ceil((passed - since) / (isDaily(type) ? 23 * HOUR_MS : QUARTER_HOUR_MS)) + 2;
  const finished = periodsUpTo(type, passed, enough, zone).filter(({ end }) => end + CLOSING_MS <= passed);
  return finished.slice(0, finished.findIndex(({ end }) => end <= since) + 1 || undefined);
}
