import type { Clock } from "../../../clock.ts";
import type { Firmware } from "../firmware.ts";
import type { ChangeLog } from "./change-log.ts";
import type { DeviceClock } from "./device-clock.ts";
import type { Tables } from "./tables.ts";

/** What the parts of the model work on. Each is handed those of these that it needs. */
export interface State {
  readonly seed: number;
  readonly clock: Clock;
  readonly time: DeviceClock;
  readonly firmware: Firmware;
  readonly tables: Tables;
  readonly log: ChangeLog;
}
