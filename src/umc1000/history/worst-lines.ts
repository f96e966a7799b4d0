import { GatewayError } from "../../errors.ts";
import type { DeviceView } from "../../fleet/device-view.ts";
import type { ReadContext } from "../../fleet/read-context.ts";
import { boundedRange } from "../../history/range.ts";
import type { Series } from "../../store/database/collected-bins.ts";
import { QUARTER_HOUR_MS } from "../protocol/bins.ts";
import { findSystem } from "../reads/system.ts";
import { BIN_TYPE, LineTotals, type Counter, type LineTotal } from "./line-totals.ts";
import { MAX_RANGE_DAYS, USUAL_PORTS } from "./pm-history.ts";

/** Under a megabyte, which takes a few milliseconds to add up. Other requests are served in between. */
const ROWS_AT_ONCE = 5000;
const SERIES_AT_ONCE = 500;

export interface WorstLinesAsk {
  counter: Counter;
  from: number;
  to?: number | null;
  systems?: readonly string[] | null;
  first: number;
}

/** A request's look-ups take turns, so that it meets its limit before its aliases have all fetched theirs. */
const lookUps = new WeakMap<ReadContext, Promise<unknown>>();

function seriesFor(reads: ReadContext, systems: readonly string[]): Promise<Series[]> {
  const found = (lookUps.get(reads) ?? Promise.resolve()).then(async () => {
    const series = await reads.history().bins.seriesOf(systems, BIN_TYPE);
    // Each gives a total for every port.
    reads.countListRows(series.length * USUAL_PORTS);
    return series;
  });
  lookUps.set(reads, found);
  return found;
}

/** How many bins each request has asked to have added up. */
const summed = new WeakMap<ReadContext, number>();

/** The `caveats` say which systems are left out, wholly or in part. If nothing is left, the first is thrown. */
export async function worstLines(
  reads: ReadContext,
  ask: WorstLinesAsk,
): Promise<{ lines: LineTotal[]; caveats: GatewayError[] }> {
  const { from, to } = boundedRange(ask, reads.startedAt, MAX_RANGE_DAYS.quarterHours);
  const starts = { from: from < to ? Math.floor(from / QUARTER_HOUR_MS) * QUARTER_HOUR_MS : to, to };
  const periods = Math.ceil((starts.to - starts.from) / QUARTER_HOUR_MS);
  const { bins } = reads.history();
  const systems = [...new Set(ask.systems ?? reads.deviceNames())].flatMap((name) => findSystem(reads, name) ?? []);
  reads.countListRows(systems.length);
  const names = systems.map(({ name }) => name);
  const all = periods > 0 ? await seriesFor(reads, names) : [];

  // A system that collects nothing is mentioned only if the caller has named it.
  const collected = new Set(all.map(({ device }) => device));
  const matters = ({ name, config }: DeviceView): boolean =>
    Boolean(ask.systems) || collected.has(name) || config.collect.includes(BIN_TYPE);
  const totals = new Map(systems.filter(matters).map((system) => [system.name, new LineTotals(system, ask.counter)]));
  const series = all.filter(({ device }) => reads.device(device)?.files.layout);
  charge(reads, series.length * periods * USUAL_PORTS);

  let lines: LineTotal[] = [];
  const step = Math.min(Math.ceil(ROWS_AT_ONCE / periods), SERIES_AT_ONCE);
  for (let at = 0; at < series.length; at += step) {
    const refusal = reads.refusal();
    if (refusal) throw refusal;
    const some = series.slice(at, at + step);
    const rows = await bins.joined(
      some.map(({ id }) => id),
      starts,
    );
    for (const one of some) lines.push(...(totals.get(one.device)?.of(one, rows.get(one.id) ?? Buffer.alloc(0)) ?? []));
    if (lines.length > 2 * ask.first) lines = lines.sort(worstFirst).slice(0, ask.first);
  }

  const caveats = [...totals.values()].flatMap(({ caveat }) => caveat ?? []);
  if (caveats[0] && caveats.length === totals.size && [...totals.values()].every(({ counted }) => counted === 0)) {
    throw caveats[0];
  }
  return { lines: lines.sort(worstFirst).slice(0, ask.first), caveats };
}

function charge(reads: ReadContext, bins: number): void {
  const [total, most] = [(summed.get(reads) ?? 0) + bins, reads.limits.summedBins];
  summed.set(reads, total);
  if (total <= most) return;
  const message = `The request would add up more than ${most} bins (limits.summedBins). Ask for fewer systems or days`;
  throw new GatewayError("LIMIT_EXCEEDED", message, { limit: "summedBins" });
}

function worstFirst(a: LineTotal, b: LineTotal): number {
  const [here, there] = [a.location, b.location];
  if (a.total !== b.total) return b.total - a.total;
  if (a.systemName !== b.systemName) return a.systemName < b.systemName ? -1 : 1;
  return here.terminal - there.terminal || here.shelf - there.shelf || here.slot - there.slot || a.port - b.port;
}
