import type { DeviceMibs } from "../catalog/catalog.ts";
import { backstopsOf, refusesGetNext } from "../catalog/hazards.ts";
import type { MibObject } from "../language/model.ts";
import { expectedBytes } from "../protocol/read.ts";
import type { Recorder, Subject } from "../../doctor/capture/recorder.ts";

function readable(objects: readonly MibObject[]): Subject[] {
  return objects.filter((object) => object.readable).map((object) => ({ ...object, bytes: expectedBytes(object) }));
}

/** Whatever the device's MIBs describe that is not yet recorded, and can be read safely. */
export async function recordMibObjects(
  recorder: Recorder,
  { modules }: DeviceMibs,
  progress: (step: string) => void,
): Promise<void> {
  for (const { name, scalars } of modules) {
    progress(`the scalars of ${name}`);
    await recorder.scalars(readable(scalars));
  }
  for (const table of modules.flatMap(({ tables }) => tables)) {
    const columns = readable(table.columns).filter((column) => recorder.wants(column));
    if (columns.length === 0 || refusesGetNext(table)) continue;
    progress(table.name);
    const isSafe = backstopsOf(modules, table)?.some((scalar) => recorder.entriesOf(scalar).length > 0) ?? true;
    if (isSafe) await recorder.columns(columns);
    else recorder.gaps.add(`Columns of ${table.name} are left out, since a walk could reach a dangerous object`);
  }
}
