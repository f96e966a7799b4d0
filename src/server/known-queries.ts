// Whether a query is valid, how it is run and in which type it is answered follow from its text and `Accept`. Yoga
// works that out once. To have it do so for every request would cost several times what a small query does.
import type { IncomingMessage } from "node:http";
import { getOperationAST, OperationTypeNode, type ExecutionArgs, type ExecutionResult } from "graphql";
import type { GraphQLParams, Plugin, YogaInitialContext } from "graphql-yoga";
import { LRUCache } from "lru-cache";
import type { Context } from "../graphql/context.ts";
import type { MaybePromise } from "../maybe-promise.ts";
import { KEPT_DOCUMENTS } from "./limits/document.ts";
import type { PersistedQueries } from "./persisted-queries.ts";
import { usualParamsOf } from "./usual-request.ts";

export type Outcome = ExecutionResult | AsyncIterable<ExecutionResult>;

/** It holds nothing of the caller's, and `execute` keeps to the limits as it does under Yoga. */
export interface KnownQuery extends Pick<ExecutionArgs, "schema" | "document" | "operationName"> {
  execute: (args: ExecutionArgs) => MaybePromise<Outcome>;
  /** Of a response in one piece. */
  contentType: string;
}

export interface Recognized {
  key: string;
  variables: GraphQLParams["variables"];
  query: KnownQuery | undefined;
}

/** In the context of a request that goes to Yoga. */
export interface HandedOver {
  /** Under which the query may become known. */
  queryKey?: string;
  /** Of a known query that has been run, where Yoga is to mask its errors or to stream it. */
  outcome?: Outcome;
  executed?: Omit<KnownQuery, "contentType">;
}

export class KnownQueries {
  private readonly queries = new LRUCache<string, KnownQuery>({
    maxSize: KEPT_DOCUMENTS,
    sizeCalculation: (_, key) => key.length + 100,
  });

  constructor(private readonly persisted: PersistedQueries) {}

  /** Undefined for a request that is in any way unusual, which Yoga always handles. */
  recognize(request: IncomingMessage, body: string): Recognized | undefined {
    const params = usualParamsOf(request, body);
    const text = params && this.persisted.textOf(params);
    if (!text) return undefined;
    const { accept = "" } = request.headers;
    // Neither a header nor a name holds a line break.
    const key = `${accept}\n${params.operationName ?? ""}\n${text}`;
    return { key, variables: params.variables, query: this.queries.get(key) };
  }

  learn(key: string, query: KnownQuery): void {
    this.queries.set(key, query);
  }
}

/** It must come after every plugin that chooses how to execute. */
export function useKnownQueries(known: KnownQueries): Plugin<Context & HandedOver, HandedOver> {
  return {
    onExecute(executing) {
      const { schema, document, operationName, contextValue } = executing.args;
      const context = contextValue as YogaInitialContext & HandedOver;
      const { outcome } = context;
      if (outcome) executing.setExecuteFn(() => outcome);
      else if (getOperationAST(document, operationName)?.operation === OperationTypeNode.QUERY) {
        context.executed = { schema, document, operationName, execute: executing.executeFn };
      }
    },
    onResponse({ response, serverContext: { queryKey, executed } }) {
      const contentType = response.headers.get("content-type") ?? "";
      if (!queryKey || !executed || response.status !== 200 || !/^application\/[\w+-]*json/.test(contentType)) return;
      known.learn(queryKey, { ...executed, contentType });
    },
  };
}
