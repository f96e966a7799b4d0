// The agent's tables of recent threshold crossings and autonomous events.
import { badData } from "../../../errors.ts";
import type { CachedResource } from "../../../fleet/cache/resource.ts";
import type { DeviceView } from "../../../fleet/device-view.ts";
import { walk } from "../../../snmp/walk.ts";
import type { MibObject } from "../../protocol/object.ts";
import * as histories from "../../protocol/objects/histories.ts";
import { sequences } from "../../protocol/objects/sequences.ts";
import { decoded } from "../decoded.ts";
import { numbersOf } from "../tables.ts";
import { cpuRecord, type CpuRecord } from "./cpu-record.ts";

interface HistoryRow {
  number: number;
  /** In hex. */
  data: string;
}

export interface HistoryEntry extends HistoryRow {
  system: DeviceView;
}

const columns = { thresholdCrossings: histories.thresholdCrossing, autonomousEvents: histories.autonomousEvent };
export type HistoryName = keyof typeof columns;

const rows: CachedResource<HistoryName, HistoryRow[]> = {
  id: (name) => `history/${name}`,
  topic: (name) => columns[name].name,
  provedBy: (name) => numbersOf(sequences[name]),
  recheck: "rowwise",
  batch: 2,
  async read({ link, maxRows }, names) {
    const branches = names.map((name) => ({ root: columns[name].oid, bytes: columns[name].bytes }));
    const leaves = await walk(link, branches, { maxRows });
    return names.map((name, at) => {
      const column: MibObject<Buffer> = columns[name];
      return (leaves[at] ?? []).toReversed().map(({ index: [number, ...more], value }) => {
        if (number === undefined || more.length > 0) throw badData("A history row's index is not one number");
        return { number, data: column.decode(value).toString("hex") };
      });
    });
  },
};

/** The highest number first. */
export async function historyOf(system: DeviceView, name: HistoryName): Promise<HistoryEntry[]> {
  const found = await system.read(rows, name);
  system.context.countListRows(found.length);
  return found.map((row) => ({ ...row, system }));
}

export function thresholdCrossingOf({ system, data }: HistoryEntry): CpuRecord {
  const crossing = decoded(system, histories.thresholdCrossingRecord, Buffer.from(data, "hex"));
  return cpuRecord(system, { kind: "thresholdCrossing" }, crossing.data.toString("hex"));
}

export function autonomousEventOf({ system, data }: HistoryEntry): { messageType: number; record: CpuRecord } {
  const { messageType, data: record } = decoded(system, histories.autonomousEventRecord, Buffer.from(data, "hex"));
  return { messageType, record: cpuRecord(system, { kind: "autonomousEvent" }, record.toString("hex")) };
}
