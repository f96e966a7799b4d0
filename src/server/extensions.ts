import type { ExecutionResult } from "graphql";
import { isAsyncIterable, type Plugin } from "graphql-yoga";
import type { Context } from "../graphql/context.ts";

/** Adds to an answer how old it is, what it cost, and what it leaves out. */
export function useResponseExtensions(): Plugin<Context> {
  return {
    onExecute: ({ args }) => ({
      onExecuteDone({ result, setResult }) {
        if (!isAsyncIterable(result)) setResult(withExtensions(result, args.contextValue));
      },
    }),
  };
}

export function withExtensions(result: ExecutionResult, { inquiry, caveats }: Context): ExecutionResult {
  const freshness = inquiry.freshness();
  const drewOnDevices = freshness.length > 0 || inquiry.roundTrips > 0;
  return {
    ...result,
    ...(caveats.length > 0 && { errors: [...(result.errors ?? []), ...caveats] }),
    ...(drewOnDevices && { extensions: { ...result.extensions, freshness, cost: { roundTrips: inquiry.roundTrips } } }),
  };
}
