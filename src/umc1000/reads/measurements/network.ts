// Measurements of what lies between cards: circuits, links and protection groups.
import type { DeviceView } from "../../../fleet/device-view.ts";
import { quarterHourAt } from "../../protocol/bins.ts";
import type { ArgumentOf } from "../../protocol/command.ts";
import { getApsGroup } from "../../protocol/commands/cards.ts";
import * as circuits from "../../protocol/commands/circuits.ts";
import { getGr303LinkStatistics, getLinkStatistics } from "../../protocol/commands/measurements.ts";
import type { RecordKind } from "../../protocol/layout.ts";
import type { ShelfPlace } from "../../protocol/place.ts";
import { checkShelf } from "../limits.ts";
import { requireReach, type Terminal } from "../terminals.ts";
import { askOf, recordsAt, recordsFor, type Ask } from "./commands.ts";
import { cpuRecord, type CpuRecord } from "./cpu-record.ts";
import { deviceTime } from "./device-time.ts";

type CrossConnectAsk = ArgumentOf<typeof circuits.getCircuitStatus>;

export interface LinkAsk extends Pick<ArgumentOf<typeof getLinkStatistics>, "from" | "to" | "lookup"> {
  at?: number | null;
  nailedUp: boolean;
  gr303Group?: number | null;
}

async function named(system: DeviceView, kind: RecordKind, records: Promise<string[]>): Promise<CpuRecord[]> {
  return (await records).map((raw) => cpuRecord(system, { kind }, raw));
}

/** By the names of their arguments. */
async function checkShelves(system: DeviceView, places: Record<string, ShelfPlace | null>): Promise<void> {
  for (const [name, place] of Object.entries(places)) await checkShelf(system, `${name}.shelf`, place?.shelf);
}

async function circuitRecords(
  system: DeviceView,
  command: typeof circuits.getCircuitStatus,
  argument: CrossConnectAsk,
): Promise<string[]> {
  const ask = askOf(command, argument);
  await checkShelves(system, { upstream: argument.upstream, downstream: argument.downstream });
  return recordsFor(system, ask);
}

export function circuitStatusOf(system: DeviceView, ask: CrossConnectAsk): Promise<CpuRecord[]> {
  return named(system, "circuitStatus", circuitRecords(system, circuits.getCircuitStatus, ask));
}

export function blockedCircuitsOf(system: DeviceView, ask: CrossConnectAsk): Promise<CpuRecord[]> {
  return named(system, "blockedCircuit", circuitRecords(system, circuits.getBlockedCircuits, ask));
}

export async function circuitStatisticsOf(
  system: DeviceView,
  argument: ArgumentOf<typeof circuits.getCircuitStatistics>,
): Promise<CpuRecord[]> {
  const ask = askOf(circuits.getCircuitStatistics, argument);
  await checkShelves(system, argument);
  // The answer has no fixed length, so a card that is out of reach could be left out unnoticed.
  for (const card of [argument.uplink, argument.secondUplink, argument.downlink, argument.secondDownlink]) {
    if (card) await requireReach({ system, terminal: card.terminal }, "its measurements");
  }
  return named(system, "circuitStatistics", recordsFor(system, ask));
}

export function atmBandwidthOf(
  place: Terminal,
  argument: Omit<ArgumentOf<typeof circuits.getAtmBandwidth>, "terminal">,
): Promise<CpuRecord[]> {
  const ask = askOf(circuits.getAtmBandwidth, { ...argument, terminal: place.terminal });
  return named(place.system, "atmBandwidth", recordsAt(place, ask));
}

export function apsGroupOf(place: Terminal, group: number): Promise<CpuRecord[]> {
  return named(place.system, "apsGroup", recordsAt(place, askOf(getApsGroup, { terminal: place.terminal, group })));
}

export async function linkStatisticsOf(system: DeviceView, link: LinkAsk): Promise<CpuRecord[]> {
  const { gr303Group, nailedUp, at } = link;
  const askAt = (time: number): Ask =>
    gr303Group == null
      ? askOf(getLinkStatistics, { ...link, time, version: nailedUp ? 2 : 1 })
      : askOf(getGr303LinkStatistics, { ...link, time, gr303Group });
  // Refuses what is out of range before the clock is read.
  askAt(0);
  const { instant } = await deviceTime(system, "at", at);
  const { seconds } = quarterHourAt(instant, system.config.timeZone);
  return named(system, "linkStatistics", recordsFor(system, askAt(seconds)));
}
