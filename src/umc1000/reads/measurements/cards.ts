// What one card can be asked. A card that cannot have a measurement gives null, and the device is not asked.
import { checkRange } from "../../../errors.ts";
import { assumptions } from "../../protocol/assumptions.ts";
import { checkPort } from "../../protocol/card-types.ts";
import { checkDeletion, getProtection } from "../../protocol/commands/cards.ts";
import * as commands from "../../protocol/commands/measurements.ts";
import type { RecordKind } from "../../protocol/layout.ts";
import type { SlotPlace } from "../../protocol/place.ts";
import { typeThatCan } from "../card-types.ts";
import type { Plugin } from "../plugins.ts";
import { askOf, recordsAt, type Ask } from "./commands.ts";
import { cpuRecord, type CpuRecord } from "./cpu-record.ts";

export interface AtmStatistics {
  receive: CpuRecord;
  transmit: CpuRecord;
}

/** The part of a command's argument that names the card. */
export function cardOf({ terminal, shelf, slot, type }: Plugin): SlotPlace & { pluginType: number } {
  return { terminal, shelf, slot, pluginType: type };
}

async function recordsOf(plugin: Plugin, kind: RecordKind, ask: Ask): Promise<CpuRecord[]> {
  const records = await recordsAt(plugin, ask);
  return records.map((raw) => cpuRecord(plugin.system, { kind, pluginType: plugin.type }, raw));
}

export async function atmStatisticsOf(plugin: Plugin, port: number): Promise<AtmStatistics | null> {
  const type = typeThatCan(plugin, "atmStatistics");
  if (!type) return null;
  const ask = askOf(commands.getAtmStatistics, { ...cardOf(plugin), port: checkPort(type, port) });
  const [receive, transmit] = (await recordsOf(plugin, "atmCounters", ask)) as [CpuRecord, CpuRecord];
  return { receive, transmit };
}

export async function bitsPerToneOf(plugin: Plugin, port: number): Promise<CpuRecord[] | null> {
  const type = typeThatCan(plugin, "bitsPerTone");
  if (!type) return null;
  const ask = askOf(commands.getBitsPerTone, { ...cardOf(plugin), port: checkPort(type, port) });
  return recordsOf(plugin, "bitsPerTone", ask);
}

export async function pmAttributeOf(
  plugin: Plugin,
  { port, attribute, compressed }: { port: number; attribute: number; compressed: boolean },
): Promise<CpuRecord | undefined> {
  const type = typeThatCan(plugin, "pmAttributes");
  if (!type) return undefined;
  const format = compressed ? "COMPRESSED" : "UNCOMPRESSED";
  const ask = askOf(commands.getPmAttribute, { ...cardOf(plugin), port: checkPort(type, port), attribute, format });
  return (await recordsOf(plugin, compressed ? "compressedPmAttribute" : "pmAttribute", ask))[0];
}

export async function dropTestResultsOf(plugin: Plugin, circuit: number): Promise<CpuRecord[] | null> {
  const type = typeThatCan(plugin, "dropTest");
  if (!type) return null;
  checkRange("circuit", circuit, 1, type.circuits ?? type.ports);
  return recordsOf(plugin, "dropTest", askOf(commands.getDropTestResults, { ...cardOf(plugin), circuit }));
}

export function deletionCheckOf(plugin: Plugin): Promise<CpuRecord[]> {
  return recordsOf(plugin, "deletionCheck", askOf(checkDeletion, cardOf(plugin)));
}

export async function protectionOf(plugin: Plugin): Promise<CpuRecord | null> {
  if (!typeThatCan(plugin, "protection")) return null;
  const { system, type } = plugin;
  const [result, raw] = (await recordsAt(plugin, askOf(getProtection, cardOf(plugin)))) as [string, string];
  const code = Buffer.from(result, "hex")[0];
  if (code === undefined) throw system.error("BAD_DEVICE_DATA", "The agent's answer lacks its result");
  if (code !== assumptions.resultOk) throw system.error("DEVICE_ERROR", `The system answered with the result ${code}`);
  return cpuRecord(system, { kind: "protection", pluginType: type }, raw);
}
