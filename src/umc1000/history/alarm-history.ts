import { canSee } from "../../fleet/access.ts";
import type { ReadContext } from "../../fleet/read-context.ts";
import { checkOrder } from "../../history/range.ts";
import { devicesFor } from "../../history/searches.ts";
import type { AlarmRecord } from "../../store/alarm.ts";
import type { AlarmSearch } from "../../store/database/alarm-records.ts";
import { checkPlace } from "../protocol/place.ts";

export function searchAlarmHistory(
  reads: ReadContext,
  { systems, ...search }: Omit<AlarmSearch, "devices"> & { systems?: readonly string[] | null },
): Promise<AlarmRecord[]> {
  checkPlace(search);
  checkOrder(search, "where.");
  reads.countListRows(search.limit);
  // Nobody knows whether the alarms of a system that is no longer polled still stand.
  const asked =
    search.cleared === false ? (systems ?? reads.deviceNames()).filter((name) => reads.isPolled(name)) : systems;
  return reads.history().alarms.search({ ...search, devices: devicesFor(reads.caller, asked) });
}

export async function findAlarmRecord(reads: ReadContext, id: string): Promise<AlarmRecord | null> {
  const record = await reads.history().alarms.get(id);
  return record && canSee(reads.caller, record.device) ? record : null;
}
