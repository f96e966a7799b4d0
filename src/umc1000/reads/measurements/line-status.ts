import { getLineStatus } from "../../protocol/commands/measurements.ts";
import { entriesFor, type LayoutEntry } from "../../protocol/layout.ts";
import { typeThatCan } from "../card-types.ts";
import type { Plugin } from "../plugins.ts";
import { cardOf } from "./cards.ts";
import { askOf, recordsAt } from "./commands.ts";
import { cpuRecord, misfit, statedPort, type CpuRecord } from "./cpu-record.ts";

/** The older of the two formats has this many elements, however few ports the card has. */
const ORIGINAL_ELEMENTS = 6;

export interface LineCardStatus {
  plugin: Plugin;
  ports: number;
  raw: string;
}

export interface AdslLine extends CpuRecord {
  port: number;
}

export async function lineStatusOf(plugin: Plugin): Promise<LineCardStatus | null> {
  const type = typeThatCan(plugin, "lineStatus");
  if (!type) return null;
  const [raw] = (await recordsAt(plugin, askOf(getLineStatus, cardOf(plugin)))) as [string];
  return { plugin, ports: type.ports, raw };
}

/** The lengths of the entries whose elements fill a card's status of this many octets. */
export function elementLengths(entries: LayoutEntry[], ports: number, octets: number): number[] {
  return entries
    .map(({ length }) => length)
    .filter((length) => [ports, Math.max(ports, ORIGINAL_ELEMENTS)].includes(octets / length));
}

/** The record is an array with an element for each port, and only a layout knows an element's length. */
export function linesOf({ plugin: { system, type }, ports, raw }: LineCardStatus): AdslLine[] | null {
  const origin = { kind: "adslLine", pluginType: type } as const;
  const entries = entriesFor(system.files.layout, origin);
  if (entries.length === 0) return null;
  const octets = raw.length / 2;
  const [length, other] = elementLengths(entries, ports, octets);
  const found = `This card's status has ${octets} for ${ports} ports`;
  if (!length || other) throw misfit(system, entries, other ? `${found}, which fits two entries` : found);

  const lines = Array.from({ length: ports }, (_, at) => {
    const line = cpuRecord(system, origin, raw.slice(2 * length * at, 2 * length * (at + 1)));
    return { ...line, port: statedPort(line) ?? at + 1 };
  });
  const numbers = lines.map(({ port }) => port);
  if (lines.every((_, at) => numbers.includes(at + 1))) return lines;
  const message = `By the layout, the lines are of ports ${numbers.join(", ")}. The card has ports 1 to ${ports}`;
  throw system.error("BAD_DEVICE_DATA", message);
}
