import type { IncomingMessage, ServerResponse } from "node:http";
import { Readable } from "node:stream";
import { isAsyncIterable } from "graphql-yoga";
import type { Context } from "../../graphql/context.ts";
import { andThen, type MaybePromise } from "../../maybe-promise.ts";
import { Admission, type Admitted } from "../auth/admission.ts";
import { freshnessFrom } from "../http/cache-control.ts";
import type { ServerDependencies } from "../dependencies.ts";
import type { Generation } from "../generation.ts";
import { sendGraphiql, wantsGraphiql } from "./graphiql.ts";
import type { HandedOver } from "../queries/known-queries.ts";
import { readBody } from "../limits/body.ts";
import { refuse, type Route } from "../http/reply.ts";
import type { Keep } from "../queries/response-cache.ts";
import { NO_STORE, sendResult } from "../queries/send-result.ts";
import { canAnswer, NOT_ACCEPTABLE, UNSUPPORTED_TYPE } from "../transports.ts";

const FORM = /^\s*(application\/x-www-form-urlencoded|multipart\/|text\/plain)/i;

/** A request that has been authenticated, counted and read. */
interface Exchange extends Admitted<Generation> {
  request: IncomingMessage;
  response: ServerResponse;
  body: string;
  admission: Admission;
}

export function graphqlRoute(dependencies: ServerDependencies): Route {
  const { services, backend, rateLimiter } = dependencies;
  const { limits } = services;
  return async (request, response) => {
    if (wantsGraphiql(request)) return sendGraphiql(request, response);
    // Any web page can post a form, with no preflight.
    if (request.method === "POST" && FORM.test(request.headers["content-type"] ?? "")) {
      return refuse(response, 415, UNSUPPORTED_TYPE);
    }
    const admission = new Admission(dependencies, request.headers);
    rateLimiter.admit(await admission.caller());
    if (!canAnswer(request.headers.accept)) return refuse(response, 406, NOT_ACCEPTABLE);
    const freshness = freshnessFrom(request.headers["cache-control"]);
    const body = await readBody(request, limits.bodyBytes);
    const { generation, reads } = await admission.readsFor({ isAbandoned: () => response.destroyed, ...freshness });
    const exchange = { request, response, body, admission, generation, reads };
    await andThen(
      generation.responseCache.repeat(request, body, reads, response),
      (unanswered) => unanswered && run(exchange, { reads, backend, caveats: [] }, unanswered.keep),
    );
  };
}

/** A known query that succeeds is answered from here. All else is Yoga's. */
function run(exchange: Exchange, context: Context, keep: Keep | undefined): MaybePromise<void> {
  const { request, response, body, generation } = exchange;
  const [query, variables] = generation.knownQueries.find(request, body) ?? [];
  if (!query) return handOver(exchange, context);
  const { schema, document, operationName, contentType } = query;
  const args = { schema, document, operationName, variableValues: variables, contextValue: context };
  return andThen(query.execute(args), (outcome) => {
    if (isAsyncIterable(outcome) || outcome.errors) return handOver(exchange, { ...context, outcome });
    return sendResult(response, contentType, outcome, (start) => keep?.(args, contentType, start));
  });
}

async function handOver(exchange: Exchange, context: Context & HandedOver): Promise<void> {
  const { request, response, body, admission, generation } = exchange;
  response.setHeader("cache-control", NO_STORE);
  // Yoga takes a body that has been read from here, as it does behind Express.
  // It lists a string's characters to see whether there are any, so a long one is better handed over as a stream.
  Object.assign(request, { body: body && body.length < 2000 ? body : Readable.from([Buffer.from(body)]) });
  const lastEventId = request.headers["last-event-id"]?.toString() || undefined;
  Object.assign(context, { lastEventId, connection: response, admission, generation });
  await generation.yoga.handle(request, response, context);
}
