import { badInput, checkRange } from "../../../errors.ts";
import { isDaily, periodsUpTo } from "../../protocol/bins.ts";
import { checkPort, portsOf } from "../../protocol/card-types.ts";
import type { BinType } from "../../protocol/commands/measurements.ts";
import { cardTypeOf } from "../card-types.ts";
import type { Plugin } from "../plugins.ts";
import { binPlanner, type CardBin } from "./bin-reads.ts";
import { COMMANDS_A_TURN, withinReach } from "./commands.ts";
import { ofPort, type CpuRecord } from "./cpu-record.ts";
import { deviceTime } from "./device-time.ts";

export const MAX_QUARTER_HOURS = 96;
export const MAX_DAYS = 31;
/** A card may close a bin a little after the system's clock says so. */
const CLOSING_MS = 60_000;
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

  const { instant, passed } = await deviceTime(system, "until", until);
  const wanted = periodsUpTo(type, instant, last, system.config.timeZone).map((period): CardBin => {
    return { plugin, card, type, period, finished: !undated && period.end + CLOSING_MS <= passed };
  });
  return withinReach(plugin, async () => {
    const newestFirst: PmBin[][] = [];
    // One bin first and then a turn's worth at a time, so that a silent card is not waited for 96 times.
    for (let size = 1; wanted.length > 0; size = COMMANDS_A_TURN) {
      newestFirst.push(...(await Promise.all(wanted.splice(0, size).map((bin) => readPorts(bin, ports)))));
    }
    return newestFirst.reverse().flat();
  });
}

async function readPorts(bin: CardBin, ports: number[]): Promise<PmBin[]> {
  const { plugin, type, period, finished } = bin;
  const time = type === "ALL_15_MIN" ? { start: null, repeated: false } : period;
  const facts = { type, finished, start: time.start, repeated: time.repeated };
  const found = ports.map(async (port) => {
    const records = await plugin.system.plan(binPlanner, { ...bin, port });
    return records.map((record) => ({ ...ofPort(record, port), ...facts }));
  });
  return (await Promise.all(found)).flat();
}
