import { execute, locatedError, type ExecutionArgs, type ExecutionResult } from "graphql";
import type { Context } from "../graphql/context.ts";
import { andThen, type MaybePromise } from "../maybe-promise.ts";
import { Tally } from "./limits/response.ts";

/** Runs a query, a mutation or one event of a subscription, whichever way it came. */
export function executeWithin(args: ExecutionArgs): MaybePromise<ExecutionResult> {
  const context = args.contextValue as Context;
  const tally = new Tally(context.inquiry.fleet.around.limits);
  const running = execute({ ...args, contextValue: Object.assign(context, { tally }) });
  const finished =
    "then" in running
      ? new Promise<ExecutionResult>((resolve, reject) => {
          tally.onRefusal = () => {
            context.inquiry.abandon();
            resolve({ data: null, errors: [locatedError(tally.refusal, undefined)] });
          };
          if (tally.refusal) tally.onRefusal();
          running.then(resolve, reject);
        })
      : running;
  return andThen(finished, (result) => withExtensions(result, context));
}

/** Adds to an answer how old it is, what it cost, and what it leaves out. */
function withExtensions(result: ExecutionResult, { inquiry, caveats }: Context): ExecutionResult {
  // With no data at all, the variables were refused, which is the request's fault.
  if (!("data" in result)) for (const { extensions } of result.errors ?? []) extensions.http = { status: 400 };
  const extensions = inquiry.report();
  return {
    ...result,
    ...(caveats.length > 0 && result.data && { errors: [...(result.errors ?? []), ...caveats] }),
    ...(extensions && { extensions: { ...extensions } }),
  };
}
