import { locatedError, responsePathAsArray, type GraphQLError, type GraphQLResolveInfo } from "graphql";
import type { GatewayError } from "../errors.ts";
import type { Inquiry } from "../fleet/inquiry.ts";
import type { MaybePromise } from "../maybe-promise.ts";

export interface Context {
  inquiry: Inquiry;
  /** Errors that go beside a field's value, not in place of it. */
  caveats: GraphQLError[];
  /** There while an operation runs. */
  tally?: { waitFor<T>(start: () => MaybePromise<T>, instead: T): MaybePromise<T> };
}

export function addCaveat(context: Context, info: GraphQLResolveInfo, error: GatewayError): void {
  context.caveats.push(locatedError(error, info.fieldNodes, responsePathAsArray(info.path)));
}

/**
 * Counts a wait that is not a field's own, which the limits would miss. Once the response has been refused,
 * nothing is started and `instead` is given, which no caller sees.
 */
export function countedWait<T>({ tally }: Context, start: () => MaybePromise<T>, instead: T): MaybePromise<T> {
  return tally ? tally.waitFor(start, instead) : start();
}
