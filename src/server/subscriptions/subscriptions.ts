import type { EventEmitter } from "node:events";
import { createSourceEventStream, GraphQLError, locatedError } from "graphql";
import type { ASTVisitor, ExecutionArgs, ExecutionResult, ValidationContext } from "graphql";
import { isAsyncIterable, type Plugin } from "graphql-yoga";
import { isBadCursor, type Subscription } from "../../events/subscription.ts";
import type { Context } from "../../graphql/context.ts";
import type { Admission, Terms } from "../auth/admission.ts";
import { requestOf, runRequest } from "../execution/execute.ts";
import { followReloads, type Standing } from "./follow-reloads.ts";

/** Keeps proxies from closing a quiet connection, and lets TCP find a peer that has vanished. */
export const PING_MS = 12_000;

type Results = AsyncIterableIterator<ExecutionResult>;

/** `connection` is the response or the socket. Neither Yoga nor graphql-ws ends every subscription that it starts. */
type Connected = Context & Subscribed & { connection: EventEmitter; admission: Admission; generation: Terms };

/** In the context, once a subscription stands. */
export interface Subscribed {
  /** The cursor for a client that has every result so far. */
  resumeFrom?: () => string;
}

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
  const request = requestOf(args);
  if (!("schema" in request)) return { errors: request.errors };
  const stream = await createSourceEventStream(args);
  const context = args.contextValue as Connected;
  if (!isAsyncIterable(stream)) return context.lastEventId ? refusalToResume(stream, context) : stream;
  const source = stream as Subscription;
  const { reads, connection } = context;
  /** Set while an event waits for its answer, which the client must not be moved past. */
  let heldAt: string | undefined;
  context.resumeFrom = () => heldAt ?? source.position;
  const standing = { request, reads };
  const stopFollowing = followReloads(source, standing, args, context);
  const end = (): void => {
    stopFollowing();
    connection.off("close", end);
    source.end();
  };
  connection.on("close", end);
  // A caller who left while the subscription was starting has nobody to end it.
  if (reads.options.isAbandoned?.()) end();

  // A generator would not hear `return` until the next event came.
  const results: Results = {
    async next() {
      try {
        const before = source.position;
        const step = await source.next();
        if (step.done) return step;
        heldAt = before;
        const value = await answer(standing, context, step.value);
        heldAt = undefined;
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

/** An EventSource would offer a refused id for ever. So the error comes with the log's end as its id. */
async function refusalToResume(refusal: ExecutionResult, context: Connected): Promise<Results | ExecutionResult> {
  const error = refusal.errors?.[0]?.originalError;
  if (!isBadCursor(error)) return refusal;
  const latest = await context.backend.subscriptions.latestCursor();
  // Until it has been told of the gap, the client stays where it was.
  context.resumeFrom = () => context.lastEventId ?? "";
  // eslint-disable-next-line @typescript-eslint/require-await -- Yoga streams only what is asynchronous
  return (async function* () {
    context.resumeFrom = () => latest;
    yield refusal;
  })();
}

async function answer(standing: Standing, opening: Context, rootValue: unknown): Promise<ExecutionResult> {
  const { request } = standing;
  // With the request's own max-age, each subscriber could cost the device a check for each event.
  const reads = standing.reads.next({ ...standing.reads.options, maxAgeMs: undefined });
  return runRequest({ ...request, rootValue }, { ...opening, reads, caveats: [] });
}
