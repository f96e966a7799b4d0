import { isDeepStrictEqual } from "node:util";
import type { GraphQLSchema } from "graphql";
import type { Role } from "../config/auth.ts";
import type { Config } from "../config/config.ts";
import type { Services } from "../fleet/services.ts";
import type { Terms } from "./auth/admission.ts";
import { Authenticator } from "./auth/authenticator.ts";
import { KnownQueries } from "./queries/known-queries.ts";
import { PersistedQueries } from "./queries/persisted-queries.ts";
import { Renewals } from "./queries/renewals.ts";
import { ResponseCache } from "./queries/response-cache.ts";
import { yogaFor, type Yoga } from "./yoga.ts";

/** The server's parts that follow from one configuration. A reload makes the next, and requests finish on their own. */
export class Generation implements Terms {
  readonly authenticator: Authenticator;
  readonly yoga: Yoga;
  readonly knownQueries: KnownQueries;
  readonly responseCache: ResponseCache;
  readonly listeners = new Set<() => void>();
  private readonly persistedQueries: PersistedQueries;

  constructor(
    readonly config: Config,
    readonly schema: GraphQLSchema,
    openRole: Role,
    services: Services,
    earlier?: Generation,
  ) {
    const { clock, log } = services;
    this.authenticator = new Authenticator(config.auth, openRole, clock, log, earlier?.authenticator);
    this.persistedQueries = earlier?.persistedQueries ?? new PersistedQueries();
    // Both remember which documents have passed the limits.
    const isAlike = earlier?.schema === schema && isDeepStrictEqual(earlier.config.limits, config.limits);
    this.knownQueries = isAlike ? earlier.knownQueries : new KnownQueries(this.persistedQueries);
    this.yoga = isAlike ? earlier.yoga : yogaFor(schema, services, this.persistedQueries, this.knownQueries);
    this.responseCache = new ResponseCache(new Renewals(clock));
    this.responseCache.hits = earlier?.responseCache.hits ?? 0;
  }

  retire(): void {
    this.responseCache.clear();
    for (const listener of this.listeners) listener();
    this.listeners.clear();
  }
}
