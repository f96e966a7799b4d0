import type { Recordable, Recorder } from "../../doctor/capture/recorder.ts";
import type { CapturePlan } from "../../doctor/family-doctor.ts";
import type { DeviceMibs } from "../catalog/catalog.ts";
import type { MibObject } from "../language/model.ts";
import { expectedBytes } from "../protocol/read.ts";

function readable(objects: readonly MibObject[]): Recordable[] {
  return objects.filter((object) => object.readable).map((object) => ({ ...object, bytes: expectedBytes(object) }));
}

export function planCapture(mibs: DeviceMibs): CapturePlan {
  return { credentials: mibs.credentials, record: (recorder, progress) => recordMibObjects(recorder, mibs, progress) };
}

/** Whatever the device's MIBs describe that is not yet recorded, and can be read safely. */
async function recordMibObjects(
  recorder: Recorder,
  { modules, hazards }: DeviceMibs,
  progress: (step: string) => void,
): Promise<void> {
  for (const { name, scalars } of modules) {
    progress(`the scalars of ${name}`);
    await recorder.scalars(readable(scalars));
  }
  for (const table of modules.flatMap(({ tables }) => tables)) {
    const columns = readable(table.columns).filter((column) => recorder.wants(column));
    if (columns.length === 0 || hazards.refusesGetNext(table)) continue;
    progress(table.name);
    const isSafe = hazards.backstopsOf(modules, table)?.some((scalar) => recorder.entriesOf(scalar).length > 0) ?? true;
    if (isSafe) await recorder.columns(columns);
    else recorder.gaps.add(`Columns of ${table.name} are left out, since a walk could reach a dangerous object`);
  }
}
