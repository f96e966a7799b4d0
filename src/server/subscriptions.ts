import { createSourceEventStream, locatedError, type ExecutionArgs, type ExecutionResult } from "graphql";
import { isAsyncIterable, type Plugin } from "graphql-yoga";
import type { Subscription } from "../fleet/events/subscription.ts";
import { Inquiry } from "../fleet/inquiry.ts";
import type { Context } from "../graphql/context.ts";
import { executeWithin } from "./execute.ts";

type Results = AsyncIterableIterator<ExecutionResult>;

/** Answers each event as a question of its own, and makes the error that ends a subscription its last result. */
export function useSubscriptions(): Plugin<Context> {
  return { onSubscribe: ({ setSubscribeFn }) => setSubscribeFn(subscribe) };
}

async function subscribe(args: ExecutionArgs): Promise<Results | ExecutionResult> {
  const stream = await createSourceEventStream(args);
  if (!isAsyncIterable(stream)) return stream;
  const source = stream as Subscription;
  const finish = async (): Promise<IteratorResult<ExecutionResult>> => {
    await source.return();
    return { done: true, value: undefined };
  };
  // A caller who left while the subscription was starting has nobody to end it.
  if ((args.contextValue as Context).inquiry.options.isAbandoned?.()) await finish();

  // A generator would not hear `return` until the next event came.
  const results: Results = {
    async next() {
      try {
        const step = await source.next();
        if (step.done) return step;
        const value = await answer(args, step.value);
        source.awaitReader();
        return { value };
      } catch (error) {
        await finish();
        return { value: { errors: [locatedError(error, undefined)] } };
      }
    },
    return: finish,
    [Symbol.asyncIterator]: () => results,
  };
  return results;
}

async function answer(args: ExecutionArgs, rootValue: unknown): Promise<ExecutionResult> {
  const opening = args.contextValue as Context;
  const { fleet, caller, options } = opening.inquiry;
  // With the request's own max-age, each subscriber could cost the device a check for each event.
  const inquiry = new Inquiry(fleet, caller, { ...options, maxAgeMs: undefined });
  const contextValue = { ...opening, inquiry, caveats: [] };
  return executeWithin({ ...args, rootValue, contextValue });
}
