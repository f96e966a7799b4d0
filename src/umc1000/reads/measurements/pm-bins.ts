import { badInput, checkRange } from "../../../errors.ts";
import type { BinRow } from "../../protocol/bin-row.ts";
import { CLOSING_MS, isDaily, periodsUpTo } from "../../protocol/bins.ts";
import { checkPort, portsOf } from "../../protocol/card-types.ts";
import type { BinType } from "../../protocol/commands/measurements.ts";
import { cardTypeOf } from "../card-types.ts";
import type { Plugin } from "../plugins.ts";
import { binPlanner, recordsIn, type CardBin } from "./bin-reads.ts";
import { binProofOf, provedBins } from "./collected-bins.ts";
import { COMMANDS_A_TURN, withinReach } from "./commands.ts";
import { ofPort, type CpuRecord } from "./cpu-record.ts";
import { deviceTime } from "./device-time.ts";

export const MAX_QUARTER_HOURS = 96;
export const MAX_DAYS = 31;
/** Each bin is a read of its own, so it counts as several of a list's rows. */
const ROWS_A_BIN = 20;

export interface BinsAsk {
  type: BinType;
  port?: number | null;
  last: number;
  until?: number | null;
}

export interface PmBin extends CpuRecord {
  type: BinType;
  port: number;
  start: number | null;
  finished: boolean;
  repeated: boolean;
}

/** Oldest first, then by port. Null for a card that keeps no such bins. */
export async function pmBinsOf(plugin: Plugin, { type, port, last, until }: BinsAsk): Promise<PmBin[] | null> {
  const { system } = plugin;
  const undated = type === "ALL_15_MIN";
  if (undated && last !== 1) throw badInput("last", "must be 1 for ALL_15_MIN, which gives every bin at once");
  checkRange("last", last, 1, isDaily(type) ? MAX_DAYS : MAX_QUARTER_HOURS);
  const found = cardTypeOf(system, plugin.type);
  if (!found?.family || !found.bins.includes(type)) return null;
  const card = { ...found, family: found.family };
  const ports = port == null ? portsOf(card) : [checkPort(card, port)];
  system.context.countListRows(ROWS_A_BIN * last * ports.length);

  const mayBeCollected = system.config.collect.includes(type) && (last > 1 || until != null);
  const [{ instant, passed }, proof] = await Promise.all([
    deviceTime(system, "until", until),
    mayBeCollected ? binProofOf(system) : undefined,
  ]);
  const wanted = periodsUpTo(type, instant, last, system.config.timeZone).map((period): CardBin => {
    return { plugin, card, type, period, finished: !undated && period.end + CLOSING_MS <= passed };
  });
  const finished = wanted.filter((bin) => bin.finished).map(({ period }) => period.start);
  const collected = proof && finished.length > 0 ? await provedBins(plugin, type, finished, proof) : undefined;
  const read = (bin: CardBin): Promise<PmBin[]> => readPorts(bin, ports, collected?.get(bin.period.start));
  return withinReach(plugin, async () => {
    const newestFirst: PmBin[][] = [];
    // One bin first and then a turn's worth at a time, so that a silent card is not waited for 96 times.
    for (let size = 1; wanted.length > 0; size = COMMANDS_A_TURN) {
      newestFirst.push(...(await Promise.all(wanted.splice(0, size).map(read))));
    }
    return newestFirst.reverse().flat();
  });
}

async function readPorts(bin: CardBin, ports: number[], collected: BinRow | undefined): Promise<PmBin[]> {
  const { plugin, type, period, finished } = bin;
  const time = type === "ALL_15_MIN" ? { start: null, repeated: false } : period;
  const facts = { type, finished, start: time.start, repeated: time.repeated };
  const found = ports.map(async (port) => {
    const raw = finished ? collected?.records.get(port) : undefined;
    const records = raw === undefined ? await plugin.system.plan(binPlanner, { ...bin, port }) : recordsIn(bin, [raw]);
    return records.map((record) => ({ ...ofPort(record, port), ...facts }));
  });
  return (await Promise.all(found)).flat();
}
