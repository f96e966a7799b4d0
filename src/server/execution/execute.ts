import type { ExecutionArgs, ExecutionResult } from "graphql";
import { buildExecutionContext } from "graphql/execution/execute.js";
import type { Context } from "../../graphql/context.ts";
import { andThen, type MaybePromise } from "../../maybe-promise.ts";
import { limitsFor } from "../limits/introspection.ts";
import { Tally } from "../limits/response.ts";
import { refusalOfVariables } from "../limits/variables.ts";
import { Execution, type Result } from "./execution.ts";
import { foreseeMistake } from "./foresee.ts";
import type { Request } from "./plan.ts";

/** The operation with its variables, or the answer that refuses it before any of it has run. */
export function requestOf(args: ExecutionArgs): Request | ExecutionResult {
  const request = refusalOfVariables(args)?.errors ?? buildExecutionContext(args);
  if (!("schema" in request)) return { errors: request };
  const mistake = foreseeMistake(request);
  return mistake ? { errors: [mistake], data: null } : request;
}

/** Runs a query or a mutation, whichever way it came. */
export function executeWithin(args: ExecutionArgs): MaybePromise<ExecutionResult> {
  const request = admitted(args);
  return "schema" in request ? runRequest(request, args.contextValue as Context) : request;
}

/** As `requestOf`, with the HTTP status for a refusal. */
export function admitted(args: ExecutionArgs): Request | ExecutionResult {
  const request = requestOf(args);
  if ("schema" in request) return request;
  if (!("data" in request)) for (const { extensions } of request.errors ?? []) extensions.http = { status: 400 };
  return request;
}

/** Starts the count of one response, however many parts it has. */
export function startTally(request: Request, context: Context): Tally {
  const tally = (context.tally = new Tally(limitsFor(request.schema, request.operation, context.reads.limits)));
  // Bound for the same reason as `onRefusal` in Execution.
  context.reads.countListRows = tally.addRows.bind(tally);
  return tally;
}

/** A subscription's request is checked once, and run for each event. */
export function runRequest(request: Request, context: Context): MaybePromise<ExecutionResult> {
  const tally = startTally(request, context);
  return andThen(new Execution(request, context, tally).run(), (result) => {
    if (tally.refusal) context.reads.abandon();
    return withExtensions(result, context);
  });
}

/** Adds to an answer how old it is, what it cost, and what it leaves out. */
function withExtensions(result: Result, { reads, caveats }: Context): ExecutionResult {
  if (caveats.length > 0 && result.data) result.errors = [...(result.errors ?? []), ...caveats];
  const extensions = reads.report();
  // Yoga and graphql-ws ask nothing of an error beside data but its JSON.
  return (extensions ? Object.assign(result, { extensions }) : result) as ExecutionResult;
}
