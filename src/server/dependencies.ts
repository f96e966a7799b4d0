import type { Fleet } from "../fleet/fleet.ts";
import type { Services } from "../fleet/services.ts";
import type { Backend } from "../graphql/context.ts";
import type { Generation } from "./generation.ts";
import type { RateLimiter } from "./limits/rate.ts";

/** What HTTP and WebSocket both need to run a caller's operations. */
export interface ServerDependencies {
  services: Services;
  fleet: Fleet;
  backend: Backend;
  rateLimiter: RateLimiter;
  /** Each reload puts another here. */
  generation: Generation;
}
