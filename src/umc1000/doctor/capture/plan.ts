import type { DeviceConfig } from "../../../config/device.ts";
import type { Recorder } from "../../../doctor/capture/recorder.ts";
import type { CapturePlan } from "../../../doctor/family-doctor.ts";
import { readObjects } from "../../../snmp/objects.ts";
import { KIND } from "../../kind.ts";
import { mibHazards } from "../../mib-hazards.ts";
import { alarmSequence, sequences } from "../../protocol/objects/sequences.ts";
import { recordLookups } from "./lookups.ts";
import { recorded, recordTables } from "./tables.ts";

/** Another kind of device may list the UMC1000's MIB, and so have its credentials and its sequence numbers. */
export function planCapture({ kind }: DeviceConfig): CapturePlan {
  return {
    credentials: mibHazards.credentials,
    async record(recorder, progress) {
      if (kind !== KIND) return;
      await recordTables(recorder, progress);
      await recordLookups(recorder, progress);
    },
    noteChanges,
  };
}

/** A busy system is never still, so a change is told of and does not stop the capture. */
async function noteChanges(recorder: Recorder): Promise<void> {
  const before = Object.entries({ ...sequences, alarms: alarmSequence }).flatMap(([name, object]) =>
    recorded(recorder, object).map((instance) => ({ ...instance, name, object })),
  );
  const now = await readObjects(recorder.reader.agent.link, before);
  const moved = new Set(before.filter(({ value }, at) => value !== now[at]).map(({ name }) => name));
  if (moved.size > 0)
    recorder.gaps.add(`These changed meanwhile, and may not agree with the rest: ${[...moved].join(", ")}`);
}
