import type { EventEmitter } from "node:events";
import { createSourceEventStream, GraphQLError, locatedError } from "graphql";
import type { ASTVisitor, ExecutionArgs, ExecutionResult, ValidationContext } from "graphql";
import { isAsyncIterable, type Plugin } from "graphql-yoga";
import type { Subscription } from "../fleet/events/subscription.ts";
import { Inquiry } from "../fleet/inquiry.ts";
import type { Context } from "../graphql/context.ts";
import { executeWithin } from "./execution/execute.ts";
import { refusalOfVariables } from "./limits/variables.ts";

type Results = AsyncIterableIterator<ExecutionResult>;

/** `connection` is the response or the socket. Neither Yoga nor graphql-ws ends every subscription that it starts. */
type Connected = Context & { connection: EventEmitter };

/** Answers each event as a question of its own, and makes the error that ends a subscription its last result. */
export function useSubscriptions(): Plugin<Context> {
  return {
    onValidate: ({ addValidationRule }) => addValidationRule(neverSkipped),
    onSubscribe: ({ setSubscribeFn }) => setSubscribeFn(subscribe),
  };
}

/** graphql-js throws a TypeError when a subscription is left with no field. */
function neverSkipped(context: ValidationContext): ASTVisitor {
  return {
    Directive(node) {
      if (context.getParentType()?.name !== "Subscription") return;
      const message = `@${node.name.value} cannot be used at the top of a subscription`;
      context.reportError(new GraphQLError(message, { nodes: node }));
    },
  };
}

async function subscribe(args: ExecutionArgs): Promise<Results | ExecutionResult> {
  const stream = refusalOfVariables(args) ?? (await createSourceEventStream(args));
  if (!isAsyncIterable(stream)) return stream;
  const source = stream as Subscription;
  const { inquiry, connection } = args.contextValue as Connected;
  const end = (): void => {
    connection.off("close", end);
    source.end();
  };
  connection.on("close", end);
  // A caller who left while the subscription was starting has nobody to end it.
  if (inquiry.options.isAbandoned?.()) end();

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
        end();
        return { value: { errors: [locatedError(error, undefined)] } };
      }
    },
    return() {
      end();
      return Promise.resolve({ done: true, value: undefined });
    },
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
