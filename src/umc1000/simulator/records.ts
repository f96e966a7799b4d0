// The CPU's records, whose layout the vendor never published. The published file is the only description of ours.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parse } from "yaml";

export const simulatorLayoutPath = fileURLToPath(new URL("../../../layouts/simulator.yml", import.meta.url));

const writers = { u8: "writeUInt8", u16be: "writeUInt16BE", i16be: "writeInt16BE", u32be: "writeUInt32BE" } as const;

interface RecordLayout {
  record: string;
  length: number;
  fields: { name: string; offset: number; type: keyof typeof writers; scale?: number }[];
}

let layouts: RecordLayout[] | undefined;

/** `values` may hold more than the record's fields. */
export function cpuRecord(record: string, values: object): Buffer {
  layouts ??= (parse(readFileSync(simulatorLayoutPath, "utf8")) as { records: RecordLayout[] }).records;
  const layout = layouts.find((one) => one.record === record);
  if (!layout) throw new Error(`The simulator's layout has no record ${record}`);
  const bytes = Buffer.alloc(layout.length);
  for (const { name, offset, type, scale = 1 } of layout.fields) {
    const value = Number((values as Record<string, unknown>)[name]);
    if (Number.isNaN(value)) throw new Error(`The simulator has no value for ${record}.${name}`);
    bytes[writers[type]](Math.round(value / scale), offset);
  }
  return bytes;
}
