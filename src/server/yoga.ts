import { GraphQLError, type DocumentNode, type GraphQLSchema, type Source } from "graphql";
import { createYoga, isAsyncIterable, type Plugin, type YogaServerInstance } from "graphql-yoga";
import { LRUCache } from "lru-cache";
import type { Limits } from "../config/limits.ts";
import { GatewayError } from "../errors.ts";
import type { Services } from "../fleet/services.ts";
import type { Context } from "../graphql/context.ts";
import { useCompression } from "./http/compression.ts";
import { useDefer } from "./queries/defer.ts";
import { useEventStreams } from "./subscriptions/event-stream.ts";
import { executeWithin } from "./execution/execute.ts";
import { stringify } from "./execution/print.ts";
import { useKnownQueries, type KnownQueries } from "./queries/known-queries.ts";
import { KEPT_DOCUMENTS, parseWithin } from "./limits/document.ts";
import { presentable, useQuietValidation } from "./masking.ts";
import { usePersistedQueries, type PersistedQueries } from "./queries/persisted-queries.ts";
import { useSubscriptions } from "./subscriptions/subscriptions.ts";
import { useTransports } from "./transports.ts";

export type Yoga = YogaServerInstance<Context, object>;

/** What runs operations, over HTTP and WebSocket alike. */
export function yogaFor(
  schema: GraphQLSchema,
  { log, limits, clock }: Services,
  persisted: PersistedQueries,
  known: KnownQueries,
): Yoga {
  return createYoga<Context>({
    schema,
    plugins: [
      useTransports(),
      usePersistedQueries(persisted),
      useLimits(limits),
      useDefer(log),
      useSubscriptions(),
      useEventStreams(clock),
      useKnownQueries(known),
      useQuietValidation(),
      usePrinter(),
      useCompression(),
    ],
    // Yoga's own caches count documents, however large each is.
    parserAndValidationCache: { documentCache: bySource<DocumentNode>(), errorCache: bySource<object>() },
    maskedErrors: { maskError: (error) => presentable(error, log) },
    logging: false,
    graphiql: false,
    landingPage: false,
    cors: false,
    multipart: false,
    maxRequestBodySize: false,
    disposeOnProcessTerminate: false,
  });
}

function bySource<T extends object>(): LRUCache<string, T> {
  return new LRUCache({ maxSize: KEPT_DOCUMENTS, sizeCalculation: (_, source) => source.length + 100 });
}

function useLimits(limits: Limits): Plugin {
  const parse = (source: string | Source): DocumentNode => {
    try {
      return parseWithin(limits, source);
    } catch (error) {
      // Yoga gives a GraphQLError the status of a request that cannot be parsed.
      throw error instanceof GatewayError ? new GraphQLError(error.message, { originalError: error }) : error;
    }
  };
  return {
    onParse: ({ setParseFn }) => setParseFn(parse),
    onExecute: ({ setExecuteFn }) => setExecuteFn(executeWithin),
  };
}

function usePrinter(): Plugin {
  return {
    onExecutionResult({ result }) {
      if (result && !isAsyncIterable(result)) Object.assign(result, { stringify });
    },
  };
}
