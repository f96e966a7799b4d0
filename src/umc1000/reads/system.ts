import type { DeviceView } from "../../fleet/device-view.ts";
import { readObject, UNTIL_RESTART } from "../../fleet/objects.ts";
import type { ReadContext } from "../../fleet/read-context.ts";
import { KIND } from "../kind.ts";
import type { ValueOf } from "../protocol/codec.ts";
import { cpuFeatures, cpuFeaturesRecord, mibVersion, systemClock } from "../protocol/objects/system.ts";
import { instantOf } from "../protocol/wall-clock.ts";
import { decoded } from "./decoded.ts";

export type CpuFeatures = ValueOf<typeof cpuFeaturesRecord>;

/** What the system's clock showed when it was read. Null if it was never set. */
export async function clockOf(system: DeviceView): Promise<number | null> {
  const shown = await readObject(system, { object: systemClock });
  return shown && instantOf(shown, system.config.timeZone, system.startedAt);
}

/** Null for a CPU that cannot report them. */
export async function cpuFeaturesOf(system: DeviceView): Promise<CpuFeatures | null> {
  const bytes = await readObject(system, { object: cpuFeatures });
  if (!bytes || bytes.every((octet) => octet === 0)) return null;
  return decoded(system, cpuFeaturesRecord, bytes);
}

export async function mibVersionOf(system: DeviceView): Promise<string | null> {
  return (await readObject(system, { object: mibVersion, provedBy: UNTIL_RESTART }))?.version ?? null;
}

/** Null for a device of another kind too. */
export function findSystem(reads: ReadContext, name: string): DeviceView | null {
  return asSystem(reads.device(name));
}

export function asSystem(view: DeviceView | null): DeviceView | null {
  return view?.config.kind === KIND ? view : null;
}
