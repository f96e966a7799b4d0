import { locatedError, responsePathAsArray, type GraphQLError, type GraphQLResolveInfo } from "graphql";
import type { GatewayError } from "../errors.ts";
import type { Inquiry } from "../fleet/inquiry.ts";

export interface Context {
  inquiry: Inquiry;
  /** Errors that go beside a field's value, not in place of it. */
  caveats: GraphQLError[];
}

export function addCaveat(context: Context, info: GraphQLResolveInfo, error: GatewayError): void {
  context.caveats.push(locatedError(error, info.fieldNodes, responsePathAsArray(info.path)));
}
