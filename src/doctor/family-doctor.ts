import type { DeviceConfig } from "../config/device.ts";
import type { Oid } from "../snmp/oid.ts";
import type { Recorder } from "./capture/recorder.ts";
import type { DeviceReader } from "./device-reader.ts";
import type { Finding, Verdict } from "./report.ts";

export type Check = (reader: DeviceReader) => Promise<Verdict>;

/** A problem with the check of this name ends the device's checks, since the others could only fail too. */
export const KIND_CHECK = "kind";

/** A family's part in `doctor` and `capture`. */
export interface FamilyDoctor {
  /** The checks of one device of the family, by name and in order. */
  checks(): Record<string, Check>;
  /** Checks the files that devices of any kind list, and asks no device. */
  checkFiles?(devices: readonly DeviceConfig[]): Finding[];
  /** Asked for a device of any kind. */
  planCapture(device: DeviceConfig): CapturePlan;
}

export interface CapturePlan {
  /** The objects that no family may record. */
  credentials: Iterable<Oid>;
  record(recorder: Recorder, progress: (step: string) => void): Promise<void>;
  /** Once all is recorded, notes among the gaps what has changed meanwhile. */
  noteChanges?(recorder: Recorder): Promise<void>;
}

/** A check whose verdict is known without asking. */
export function given(verdict: Verdict): () => Promise<Verdict> {
  return () => Promise.resolve(verdict);
}
