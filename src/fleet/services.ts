import type { Logger } from "pino";
import type { Clock } from "../clock.ts";
import type { Limits } from "../config/limits.ts";
import type { Store } from "../store/store.ts";

/** What every part of a running gateway may need. */
export interface Services {
  clock: Clock;
  store: Store;
  limits: Limits;
  log: Logger;
}
