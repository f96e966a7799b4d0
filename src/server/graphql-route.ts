import { Readable } from "node:stream";
import type { Fleet } from "../fleet/fleet.ts";
import { Inquiry } from "../fleet/read-context.ts";
import type { Authenticator } from "./authenticator.ts";
import { freshnessFrom } from "./cache-control.ts";
import { sendGraphiql, wantsGraphiql } from "./graphiql.ts";
import { readBody } from "./limits/body.ts";
import type { RateLimit } from "./limits/rate.ts";
import type { Repeats } from "./response-cache.ts";
import { refuse, type Route } from "./reply.ts";
import { canAnswer, NOT_ACCEPTABLE, UNSUPPORTED_TYPE } from "./transports.ts";
import type { Yoga } from "./yoga.ts";

const FORM = /^\s*(application\/x-www-form-urlencoded|multipart\/|text\/plain)/i;

/** What HTTP and WebSocket both need to run a caller's operations. */
export interface Entrance {
  fleet: Fleet;
  yoga: Yoga;
  authenticator: Authenticator;
  rateLimit: RateLimit;
}

export function graphqlRoute({ fleet, yoga, authenticator, rateLimit }: Entrance, repeats: Repeats): Route {
  const { limits } = fleet.around;
  return async (request, response) => {
    if (wantsGraphiql(request)) return sendGraphiql(request, response);
    // Any web page can post a form, with no preflight.
    if (request.method === "POST" && FORM.test(request.headers["content-type"] ?? "")) {
      return refuse(response, 415, UNSUPPORTED_TYPE);
    }
    const caller = await authenticator.callerOf(request.headers.authorization);
    rateLimit.admit(caller);
    if (!canAnswer(request.headers.accept)) return refuse(response, 406, NOT_ACCEPTABLE);
    const freshness = freshnessFrom(request.headers["cache-control"]);
    const body = await readBody(request, limits.bodyBytes);
    const inquiry = new Inquiry(fleet, caller, { isAbandoned: () => response.destroyed, ...freshness });
    // How fresh an answer is depends on the request's own header, so nothing between may keep one.
    response.setHeader("cache-control", "no-store");
    const repeatable = await repeats.repeat(request, body, inquiry, response);
    if (!repeatable) return;
    // Yoga takes a body that has been read from here, as it does behind Express.
    // It lists a string's characters to see whether there are any, so a long one is better handed over as a stream.
    Object.assign(request, { body: body && body.length < 2000 ? body : Readable.from([Buffer.from(body)]) });
    const lastEventId = request.headers["last-event-id"]?.toString() || undefined;
    const context = { inquiry, caveats: [], lastEventId, repeatable, connection: response };
    await yoga.handle(request, response, context);
  };
}
