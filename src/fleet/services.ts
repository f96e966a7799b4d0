import type { Logger } from "pino";
import type { Clock } from "../clock.ts";
import type { Limits } from "../config/limits.ts";
import type { Store } from "../store/store.ts";

/** What every part of a running gateway may need. */
export interface Services {
  clock: Clock;
  store: Store;
  /** A reload changes its values, so a part reads each when it needs it. */
  limits: Limits;
  log: Logger;
}
