import type { ExecutionArgs, ExecutionResult } from "graphql";
import { buildExecutionContext } from "graphql/execution/execute.js";
import type { Context } from "../../graphql/context.ts";
import { andThen, type MaybePromise } from "../../maybe-promise.ts";
import { Tally } from "../limits/response.ts";
import { refusalOfVariables } from "../limits/variables.ts";
import { Execution, type Result } from "./execution.ts";

/** Runs a query, a mutation or one event of a subscription, whichever way it came. */
export function executeWithin(args: ExecutionArgs): MaybePromise<ExecutionResult> {
  const context = args.contextValue as Context;
  const request = refusalOfVariables(args)?.errors ?? buildExecutionContext(args);
  if (!("schema" in request)) {
    for (const { extensions } of request) extensions.http = { status: 400 };
    return { errors: request };
  }
  const tally = (context.tally = new Tally(context.inquiry.fleet.around.limits));
  // Bound for the same reason as `onRefusal` in Execution.
  context.inquiry.goThrough = tally.addRows.bind(tally);
  return andThen(new Execution(request, context, tally).run(), (result) => {
    if (tally.refusal) context.inquiry.abandon();
    return withExtensions(result, context);
  });
}

/** Adds to an answer how old it is, what it cost, and what it leaves out. */
function withExtensions(result: Result, { inquiry, caveats }: Context): ExecutionResult {
  if (caveats.length > 0 && result.data) result.errors = [...(result.errors ?? []), ...caveats];
  const extensions = inquiry.report();
  // Yoga and graphql-ws ask nothing of an error beside data but its JSON.
  return (extensions ? Object.assign(result, { extensions }) : result) as ExecutionResult;
}
