import type { Fleet } from "../fleet/fleet.ts";
import type { Services } from "../fleet/services.ts";
import type { Backend } from "../graphql/context.ts";
import type { Authenticator } from "./authenticator.ts";
import type { RateLimiter } from "./limits/rate.ts";
import type { Yoga } from "./yoga.ts";

/** What HTTP and WebSocket both need to run a caller's operations. */
export interface ServerDependencies {
  services: Services;
  fleet: Fleet;
  backend: Backend;
  yoga: Yoga;
  authenticator: Authenticator;
  rateLimiter: RateLimiter;
}
