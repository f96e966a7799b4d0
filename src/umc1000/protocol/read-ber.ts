import { badData } from "../../errors.ts";
import type { Agent } from "../../snmp/agent.ts";
import { walk } from "../../snmp/walk.ts";
import { berColumns } from "./objects/settings.ts";

export interface BerRow {
  type: number;
  red: number | null;
  maintenance: number | null;
  margin: number | null;
}

/** By plug-in type. A cell that the agent lacks is null. */
export async function readBerThresholds({ link, maxRows }: Agent): Promise<BerRow[]> {
  const columns = ["red", "maintenance", "margin"] as const;
  const branches = columns.map((column) => ({ root: berColumns[column].oid, bytes: berColumns[column].bytes }));
  const leaves = await walk(link, branches, { maxRows });
  const rows = new Map<number, BerRow>();
  columns.forEach((column, at) => {
    for (const { index, value } of leaves[at] ?? []) {
      const [type, ...more] = index;
      if (type === undefined || more.length > 0) throw badData("A bit error threshold's index is not a plug-in type");
      const row = rows.get(type) ?? { type, red: null, maintenance: null, margin: null };
      rows.set(type, { ...row, [column]: berColumns[column].decode(value) });
    }
  });
  return [...rows.values()].sort((a, b) => a.type - b.type);
}
