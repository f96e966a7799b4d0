// Which bins a system's cards still owe.
import type { DeviceView } from "../../fleet/device-view.ts";
import type { Series } from "../../store/database/collected-bins.ts";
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
/** A full system is planned in parts, so that other requests are served in between. */
const CARDS_AT_ONCE = 200;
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

type Card = Pick<Backlog, "row" | "card">;

/** What a round has read of the system when it began. */
export interface RoundStart {
  /** How far its clock has come, and how far that is ahead of the gateway's. */
  passed: number;
  aheadMs: number;
  mark: number;
}

/** Cards that are out of reach are left for a later round. */
export async function backlogsOf(system: DeviceView, round: RoundStart, history: History): Promise<Backlog[]> {
  const [{ items }, statuses] = await Promise.all([allPluginRows(system), statusRows(system)]);
  const lost = unreachableIn(statuses);
  const cards = items.flatMap((row): Card[] => {
    const card = cardTypeOf(system, row.type);
    return card?.family && !lost.includes(row.terminal) ? [{ row, card: card as Card["card"] }] : [];
  });
  const backlogs: Backlog[] = [];
  for (const type of new Set(system.config.collect)) {
    const keeping = cards.filter(({ card }) => card.bins.includes(type));
    if (keeping.length > 0) backlogs.push(...(await owedBy(keeping, type, system, round, history)));
  }
  return backlogs.filter(({ periods }) => periods.length > 0);
}

async function owedBy(
  cards: Card[],
  type: BinType,
  system: DeviceView,
  { passed, aheadMs }: RoundStart,
  history: History,
): Promise<Backlog[]> {
  const { name: device, config } = system;
  const horizon = passed - config.catchUpHours * HOUR_MS;
  const finished = finishedPeriods(type, passed, horizon - GRACE_MS, config.timeZone);
  const range = { from: finished.at(-1)?.start ?? passed, to: passed };
  // What retention has deleted would otherwise be collected again and again.
  const expired = system.startedAt - history.keptMs;
  const wipes = await wipesOf(history, device, range.from, aheadMs);

  function backlogOf({ row, card }: Card, { id, forgotten }: Series, held: Map<number, Set<number>>): Backlog {
    const starts = held.get(id) ?? new Set<number>();
    const floor = Math.max(forgotten, expired, wipes.get(slotLabel(row)) ?? 0);
    // Beyond the horizon it goes only as far as a bin that it has, which closes the gap.
    const joins = finished.find(({ end, start }) => end <= horizon && starts.has(start))?.start ?? Infinity;
    const isOwed = ({ start, end }: Period): boolean =>
      (end > horizon || start > joins) && start > floor && !starts.has(start);
    return { series: id, row, card, type, periods: finished.filter(isOwed), latest: Math.max(0, ...starts) };
  }

  const backlogs: Backlog[] = [];
  for (let from = 0; from < cards.length; from += CARDS_AT_ONCE) {
    const some = cards.slice(from, from + CARDS_AT_ONCE);
    const series = await history.bins.register(
      device,
      type,
      some.map(({ row }) => row),
    );
    const held = await history.bins.startsIn(
      series.map(({ id }) => id),
      range,
    );
    backlogs.push(...some.map((card, at) => backlogOf(card, series[at] as Series, held)));
  }
  return backlogs;
}

/** Newest first, down to the first that had ended by `since`. */
function finishedPeriods(type: BinType, passed: number, since: number, zone: string): Period[] {
  const enough = Math.ceil((passed - since) / (isDaily(type) ? 23 * HOUR_MS : QUARTER_HOUR_MS)) + 2;
  const finished = periodsUpTo(type, passed, enough, zone).filter(({ end }) => end + CLOSING_MS <= passed);
  return finished.slice(0, finished.findIndex(({ end }) => end <= since) + 1 || undefined);
}
