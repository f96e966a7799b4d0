import { execute, GraphQLError, locatedError, type ExecutionArgs, type ExecutionResult } from "graphql";
import type { Context } from "../graphql/context.ts";
import { andThen, type MaybePromise } from "../maybe-promise.ts";
import { Tally } from "./limits/response.ts";
import { refusalOfVariables } from "./limits/variables.ts";

/** Runs a query, a mutation or one event of a subscription, whichever way it came. */
export function executeWithin(args: ExecutionArgs): MaybePromise<ExecutionResult> {
  const context = args.contextValue as Context;
  const refusal = refusalOfVariables(args);
  if (refusal) return withExtensions(refusal, context);
  const tally = new Tally(context.inquiry.fleet.around.limits);
  const running = execute({ ...args, contextValue: Object.assign(context, { tally }) });
  // A refusal does not wait for the devices.
  const finished = "then" in running ? Promise.race([running, tally.refused().then(() => ({}))]) : running;
  return andThen(finished, (result: ExecutionResult) => {
    if (!tally.refusal) return withExtensions(result, context);
    context.inquiry.abandon();
    return withExtensions({ data: null, errors: [locatedError(tally.refusal, undefined)] }, context);
  });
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

/**
 * When an item of a list fails at once, graphql-js drops the promises of the items before it. Should one of those fail
 * too, nothing handles it, and Node would end the process. The response has its error already.
 */
export function outliveDroppedItems(): void {
  process.off("unhandledRejection", rethrowOthers).on("unhandledRejection", rethrowOthers);
}

function rethrowOthers(reason: unknown): void {
  if (!(reason instanceof GraphQLError && reason.path)) throw reason;
}
