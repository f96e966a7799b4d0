import type { GraphQLResolveInfo } from "graphql";
import type { AuditTrail } from "../changes/audit.ts";
import type { Pipeline } from "../changes/pipeline.ts";
import type { GatewayError } from "../errors.ts";
import type { Subscriptions } from "../events/subscriptions.ts";
import type { ReadContext } from "../fleet/read-context.ts";
import type { MaybePromise } from "../maybe-promise.ts";
import { FieldError } from "./field-error.ts";

/** The count of what a response takes, as far as resolvers add to it. */
export interface Tally {
  add(measure: "errors" | "waitingFields", count: number): void;
  /** Puts a costly test to many items. */
  testEach<T>(items: readonly T[], test: (item: T) => MaybePromise<boolean>): Promise<boolean[]>;
}

/** The parts of the gateway that resolvers call, besides reads. */
export interface Backend {
  pipeline: Pipeline;
  audit: AuditTrail;
  subscriptions: Subscriptions;
}

export interface Context {
  reads: ReadContext;
  backend: Backend;
  /** Errors that go beside a field's value, not in place of it. */
  caveats: FieldError[];
  /** Where a client of server-sent events had got to, when it has connected again. */
  lastEventId?: string;
  /** There while an operation runs. */
  tally?: Tally;
}

export function addCaveat(context: Context, info: GraphQLResolveInfo, error: GatewayError): void {
  const caveat = new FieldError(error, info);
  context.caveats.push(caveat);
  context.tally?.add("errors", caveat.weight);
}
