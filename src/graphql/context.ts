import { locatedError, responsePathAsArray, type GraphQLError, type GraphQLResolveInfo } from "graphql";
import type { GatewayError } from "../errors.ts";
import type { Inquiry } from "../fleet/inquiry.ts";
import type { MaybePromise } from "../maybe-promise.ts";

/** Puts a costly test to many items, within the response's limits. */
export interface Tester {
  testEach<T>(items: readonly T[], test: (item: T) => MaybePromise<boolean>): Promise<boolean[]>;
}

export interface Context {
  inquiry: Inquiry;
  /** Errors that go beside a field's value, not in place of it. */
  caveats: GraphQLError[];
  /** There while an operation runs. */
  tally?: Tester;
}

export function addCaveat(context: Context, info: GraphQLResolveInfo, error: GatewayError): void {
  context.caveats.push(locatedError(error, info.fieldNodes, responsePathAsArray(info.path)));
}
