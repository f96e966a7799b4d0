import type { IncomingMessage, ServerResponse } from "node:http";
import type { GraphQLSchema } from "graphql";
import { createYoga, type YogaServerInstance } from "graphql-yoga";
import { GatewayError } from "../errors.ts";
import type { Fleet } from "../fleet/fleet.ts";
import { Inquiry } from "../fleet/inquiry.ts";
import type { Context } from "../graphql/context.ts";
import type { Authenticator } from "./authenticator.ts";
import { limitBody } from "./body-limit.ts";
import { freshnessFrom } from "./cache-control.ts";
import { useResponseExtensions } from "./extensions.ts";
import { sendGraphiql, wantsGraphiql } from "./graphiql.ts";
import { presentable, useQuietValidation } from "./masking.ts";
import { refuse } from "./reply.ts";
import { useSubscriptions } from "./subscriptions.ts";

export type Route = (request: IncomingMessage, response: ServerResponse) => Promise<void> | void;

const FORM = /^\s*(application\/x-www-form-urlencoded|multipart\/|text\/plain)/i;

export type Yoga = YogaServerInstance<Context, object>;

/** What runs operations, over HTTP and WebSocket alike. */
export function yogaFor(schema: GraphQLSchema, fleet: Fleet): Yoga {
  const { log } = fleet.around;
  return createYoga<Context>({
    schema,
    plugins: [useResponseExtensions(), useSubscriptions(), useQuietValidation()],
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

export function graphqlRoute(yoga: Yoga, fleet: Fleet, authenticator: Authenticator): Route {
  const { limits } = fleet.around;
  return async (request, response) => {
    if (wantsGraphiql(request)) return sendGraphiql(request, response);
    // Any web page can post a form, with no preflight.
    if (request.method === "POST" && FORM.test(request.headers["content-type"] ?? "")) {
      return refuse(response, 415, new GatewayError("BAD_USER_INPUT", "Post with Content-Type: application/json"));
    }
    const caller = await authenticator.callerOf(request.headers.authorization);
    const freshness = freshnessFrom(request.headers["cache-control"]);
    await limitBody(request, limits.bodyBytes);
    const inquiry = new Inquiry(fleet, caller, { ...freshness, isAbandoned: () => response.destroyed });
    // How fresh an answer is depends on the request's own header, so nothing between may keep one.
    response.setHeader("cache-control", "no-store");
    await yoga.handle(request, response, { inquiry, caveats: [] });
  };
}
