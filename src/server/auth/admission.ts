import type { IncomingHttpHeaders } from "node:http";
import { isDeepStrictEqual } from "node:util";
import type { GraphQLSchema } from "graphql";
import type { Config } from "../../config/config.ts";
import type { Caller } from "../../fleet/access.ts";
import type { Fleet } from "../../fleet/fleet.ts";
import { JWT_PREFIX } from "../../fleet/known-callers.ts";
import type { ReadContext } from "../../fleet/read-context.ts";
import type { ReadOptions } from "../../fleet/read-request.ts";
import { andThen, type MaybePromise } from "../../maybe-promise.ts";
import type { Authenticator } from "./authenticator.ts";
import { foreignCaller } from "./origin.ts";

/** What of a generation decides who may ask what. */
export interface Terms {
  config: Config;
  schema: GraphQLSchema;
  authenticator: Authenticator;
  /** Told when the next generation has taken its place. */
  listeners: Set<() => void>;
}

/** A caller's devices, with the generation whose schema they fit. */
export interface Admitted<Generation extends Terms = Terms> {
  generation: Generation;
  reads: ReadContext;
}

/** Who has sent one request. It is found out again after a reload, since the request may outlast the caller's right. */
export class Admission<Generation extends Terms = Terms> {
  private known: { generation: Generation; caller: Caller } | undefined;

  constructor(
    private readonly server: { generation: Generation; fleet: Fleet },
    private readonly headers: IncomingHttpHeaders,
  ) {}

  /** Throws if the present configuration does not let the caller in. */
  caller(): MaybePromise<Caller> {
    return this.whenCurrent((caller) => caller);
  }

  readsFor(options: ReadOptions): MaybePromise<Admitted<Generation>> {
    const { server } = this;
    return this.whenCurrent((caller) => ({
      generation: server.generation,
      reads: server.fleet.readsFor(caller, { callerNow: () => this.caller(), ...options }),
    }));
  }

  isCurrent(generation: Terms): boolean {
    return generation === this.server.generation;
  }

  private whenCurrent<T>(use: (caller: Caller) => T): MaybePromise<T> {
    const { generation } = this.server;
    if (this.known?.generation === generation) return use(this.known.caller);
    return andThen(this.identify(generation), (caller) => {
      this.known = { generation, caller };
      return this.whenCurrent(use);
    });
  }

  private identify({ config, authenticator }: Generation): MaybePromise<Caller> {
    const { headers, known } = this;
    const foreign = foreignCaller(config, { headers });
    if (foreign) throw foreign;
    // To check it again could need its issuer, who may be away.
    const isSameJwt =
      known?.caller.id.startsWith(JWT_PREFIX) && isDeepStrictEqual(known.generation.config.auth?.jwt, config.auth?.jwt);
    return known && isSameJwt ? known.caller : authenticator.callerOf(headers.authorization);
  }
}
