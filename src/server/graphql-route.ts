import { Readable } from "node:stream";
import { Admission } from "./admission.ts";
import { freshnessFrom } from "./cache-control.ts";
import type { ServerDependencies } from "./dependencies.ts";
import { sendGraphiql, wantsGraphiql } from "./graphiql.ts";
import { readBody } from "./limits/body.ts";
import { refuse, type Route } from "./reply.ts";
import { canAnswer, NOT_ACCEPTABLE, UNSUPPORTED_TYPE } from "./transports.ts";

const FORM = /^\s*(application\/x-www-form-urlencoded|multipart\/|text\/plain)/i;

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
    // How fresh an answer is depends on the request's own header, so nothing between may keep one.
    response.setHeader("cache-control", "no-store");
    const repeatable = await generation.responseCache.repeat(request, body, reads, response);
    if (!repeatable) return;
    // Yoga takes a body that has been read from here, as it does behind Express.
    // It lists a string's characters to see whether there are any, so a long one is better handed over as a stream.
    Object.assign(request, { body: body && body.length < 2000 ? body : Readable.from([Buffer.from(body)]) });
    const lastEventId = request.headers["last-event-id"]?.toString() || undefined;
    const context = {
      reads,
      backend,
      caveats: [],
      lastEventId,
      repeatable,
      connection: response,
      admission,
      generation,
    };
    await generation.yoga.handle(request, response, context);
  };
}
