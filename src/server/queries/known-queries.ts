// Whether a query is valid, how it is run and in which type it is answered follow from its text and `Accept`. Yoga
// works that out once. To have it do so for every request would cost several times what a small query does.
import type { IncomingMessage } from "node:http";
import { getOperationAST, OperationTypeNode, type ExecutionArgs, type ExecutionResult } from "graphql";
import type { GraphQLParams, Plugin, YogaInitialContext } from "graphql-yoga";
import { LRUCache } from "lru-cache";
import type { Context } from "../../graphql/context.ts";
import type { MaybePromise } from "../../maybe-promise.ts";
import { KEPT_DOCUMENTS } from "../limits/document.ts";
import type { PersistedQueries } from "./persisted-queries.ts";
import { usualParamsOf } from "./usual-request.ts";

type Outcome = ExecutionResult | AsyncIterable<ExecutionResult>;

/** It holds nothing of the caller's, and `execute` keeps to the limits as it does under Yoga. */
export interface KnownQuery extends Pick<ExecutionArgs, "schema" | "document" | "operationName"> {
  execute: (args: ExecutionArgs) => MaybePromise<Outcome>;
  /** Of a response in one piece. */
  contentType: string;
}

/** In the context of a request that goes to Yoga. */
export interface HandedOver {
  /** Of a known query that has been run, where Yoga is to mask its errors or to stream it. */
  outcome?: Outcome;
  executed?: { key: string; query: Omit<KnownQuery, "contentType"> };
}

/** Neither a header nor an operation's name holds a line break. */
function keyOf(accept: string | null | undefined, operationName: string | null | undefined, text: string): string {
  return `${accept ?? ""}\n${operationName ?? ""}\n${text}`;
}

export class KnownQueries {
  private readonly queries = new LRUCache<string, KnownQuery>({
    maxSize: KEPT_DOCUMENTS,
    sizeCalculation: (_, key) => key.length + 100,
  });

  constructor(private readonly persisted: PersistedQueries) {}

  /** Undefined also for a request that is in any way unusual. */
  find(request: IncomingMessage, body: string): [KnownQuery, GraphQLParams["variables"]] | undefined {
    const params = usualParamsOf(request, body);
    const text = params && this.persisted.textOf(params);
    const query = text && this.queries.get(keyOf(request.headers.accept, params.operationName, text));
    return query ? [query, params.variables] : undefined;
  }

  learn(key: string, query: KnownQuery): void {
    this.queries.set(key, query);
  }
}

/** It must come after every plugin that chooses how to execute. */
export function useKnownQueries(known: KnownQueries): Plugin<Context & HandedOver, HandedOver> {
  return {
    onExecute(executing) {
      const { schema, document, operationName, contextValue } = executing.args as ExecutionArgs;
      // A WebSocket has no request.
      const context = contextValue as Partial<YogaInitialContext> & HandedOver;
      const { outcome, request, params } = context;
      if (outcome) return executing.setExecuteFn(() => outcome);
      const isQuery = getOperationAST(document, operationName)?.operation === OperationTypeNode.QUERY;
      if (!isQuery || !request || !params?.query) return;
      const key = keyOf(request.headers.get("accept"), operationName, params.query);
      context.executed = { key, query: { schema, document, operationName, execute: executing.executeFn } };
    },
    onResponse({ response, serverContext: { executed } }) {
      const contentType = response.headers.get("content-type") ?? "";
      if (!executed || response.status !== 200 || !/^application\/[\w+-]*json/.test(contentType)) return;
      known.learn(executed.key, { ...executed.query, contentType });
    },
  };
}
