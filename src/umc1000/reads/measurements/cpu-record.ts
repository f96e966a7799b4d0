import { GatewayError } from "../../../errors.ts";
import type { DeviceView } from "../../../fleet/device-view.ts";
import { entriesFor, readField, type Layout, type LayoutEntry, type RecordOrigin } from "../../protocol/layout.ts";

export interface RecordField {
  name: string;
  value: number;
  unit?: string;
}

export interface CpuRecord {
  system: DeviceView;
  /** In hex. */
  raw: string;
  /** Undefined unless it has an entry for such records. */
  layout?: Layout;
  /** An error for a record that does not fit. */
  fields: RecordField[] | GatewayError;
}

export function cpuRecord(system: DeviceView, origin: RecordOrigin, raw: string): CpuRecord {
  const { layout } = system.files;
  const entries = entriesFor(layout, origin);
  if (entries.length === 0) return { system, raw, fields: [] };
  const bytes = Buffer.from(raw, "hex");
  const fields = entries
    .find(({ length }) => length === bytes.length)
    ?.fields.map((field) => ({ name: field.name, value: readField(bytes, field), unit: field.unit }));
  return { system, raw, layout, fields: fields ?? misfit(system, entries, `This one has ${bytes.length}`) };
}

export function misfit(system: DeviceView, entries: LayoutEntry[], found: string): GatewayError {
  const lengths = entries.map(({ length }) => length).join(" or ");
  const expected = `The layout "${system.files.layout?.name}" gives a ${entries[0]?.record} record ${lengths} octets`;
  return system.error("BAD_DEVICE_DATA", `${expected}. ${found}, so it has no named values`);
}

/** Null where no layout names it. */
export function namedValue({ fields }: CpuRecord, name: string): number | null {
  if (fields instanceof GatewayError) throw fields;
  return fields.find((field) => field.name === name)?.value ?? null;
}

/** The port that the record itself names, if a layout says where. */
export function statedPort(record: CpuRecord): number | null {
  return record.fields instanceof GatewayError ? null : namedValue(record, "port");
}

/** The record of a port that is known. If the layout says that it is another's, it does not fit. */
export function ofPort(record: CpuRecord, port: number): CpuRecord & { port: number } {
  const { system, layout } = record;
  const stated = statedPort(record) ?? port;
  if (stated === port) return { ...record, port };
  const message = `By the layout "${layout?.name}" this record is of port ${stated}, but port ${port} was asked for`;
  return { ...record, port, fields: system.error("BAD_DEVICE_DATA", message) };
}
