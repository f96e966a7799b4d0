import { DAY_MS } from "../../clock.ts";
import { badInput, checkRange } from "../../errors.ts";
import type { DeviceView } from "../../fleet/device-view.ts";
import { boundedRange, gapsIn, type TimeRange } from "../../history/range.ts";
import { decodeBinRow } from "../protocol/bin-row.ts";
import { isDaily, periodAt, QUARTER_HOUR_MS, quarterHourAt } from "../protocol/bins.ts";
import type { BinType } from "../protocol/commands/measurements.ts";
import { checkPlace, type SlotPlace } from "../protocol/place.ts";
import { offsetsAround } from "../protocol/zone-offsets.ts";
import { cpuRecord, ofPort } from "../reads/measurements/cpu-record.ts";
import type { PmBin } from "../reads/measurements/pm-bins.ts";

export const MAX_RANGE_DAYS = { quarterHours: 93, days: 3660 };
export const USUAL_PORTS = 6;
/** Each bin is fetched and decoded, so it counts as several of a list's rows. */
const ROWS_A_BIN = 5;

export interface HistoryAsk {
  type: BinType;
  port?: number | null;
  from: number;
  to?: number | null;
}

export interface PmHistory {
  bins: PmBin[];
  gaps: TimeRange[];
}

/** The bins that lie in the range, wholly or in part. */
export async function pmHistoryOf(system: DeviceView, place: SlotPlace, ask: HistoryAsk): Promise<PmHistory> {
  const { type, port } = ask;
  const { terminal, shelf, slot } = place;
  const zone = system.config.timeZone;
  checkPlace(place);
  if (type === "ALL_15_MIN") throw badInput("type", "must not be ALL_15_MIN, whose bins have no time to be kept by");
  if (port != null) checkRange("port", port, 0, 0xff);
  const daily = isDaily(type);
  const range = boundedRange(ask, system.startedAt, MAX_RANGE_DAYS[daily ? "days" : "quarterHours"]);
  const periods = Math.ceil((range.to - range.from) / (daily ? DAY_MS : QUARTER_HOUR_MS));
  system.context.countListRows(ROWS_A_BIN * periods * (port == null ? USUAL_PORTS : 1));

  const starts = { from: range.from < range.to ? periodAt(type, range.from, zone).start : range.to, to: range.to };
  const rows = await system.context.history().bins.read({ device: system.name, terminal, shelf, slot, type }, starts);
  const [bins, covered]: [PmBin[], TimeRange[]] = [[], []];
  for (const { start, records: bytes } of rows) {
    const { pluginType, ports, records } = decodeBinRow(bytes, port);
    const repeated = !daily && isRepeated(start, zone);
    for (const [own, raw] of records) {
      const record = cpuRecord(system, { kind: "pmBin", pluginType, binType: type }, raw);
      bins.push(Object.assign(ofPort(record, own), { type, start, finished: true, repeated }));
    }
    if (port == null ? records.size < ports : !records.has(port)) continue;
    covered.push({ from: start, to: daily ? periodAt(type, start, zone).end : start + QUARTER_HOUR_MS });
  }
  return { bins, gaps: gapsIn(range, covered) };
}

/** The zone's rules are slow to apply, and most days need none of them. */
function isRepeated(start: number, zone: string): boolean {
  return offsetsAround(zone, start).length > 1 && quarterHourAt(start, zone).repeated;
}
