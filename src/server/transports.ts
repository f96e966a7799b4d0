// How a request may come and its answer may go. Yoga refuses the other ways with an empty body.
import { GraphQLError } from "graphql";
import type { GraphQLParams, Plugin } from "graphql-yoga";
import { GatewayError } from "../errors.ts";
import { isUtf8, rangesOf } from "./http/negotiation.ts";
import { JSON_TYPE, refusalOf } from "./http/reply.ts";

/** What Yoga can answer in. */
const ANSWERED =
  /^((application|\*)\/(\*|json|graphql-response\+json)|(text|\*)\/(\*|event-stream)|(multipart|\*)\/(\*|mixed))$/;

export const UNSUPPORTED_TYPE = new GatewayError("BAD_USER_INPUT", "Post with Content-Type: application/json");
export const NOT_ACCEPTABLE = new GatewayError(
  "BAD_USER_INPUT",
  "Accept application/json or application/graphql-response+json, in UTF-8. " +
    "For a subscription, accept text/event-stream, or use graphql-ws over a WebSocket",
);
const reasons: Record<number, GatewayError> = { 406: NOT_ACCEPTABLE, 415: UNSUPPORTED_TYPE };

/** Yoga finds this out only when the operation has run, and so would refuse a change that it has made. */
export function canAnswer(accept: string | undefined): boolean {
  return !accept || rangesOf(accept).some((range) => ANSWERED.test(range.name) && isUtf8(range));
}

export function useTransports(): Plugin {
  return {
    onRequestParse({ request, requestParser, setRequestParser }) {
      if (request.method !== "GET" || !requestParser) return;
      setRequestParser(() => {
        try {
          return requestParser(request);
        } catch {
          const extensions = { code: "BAD_REQUEST", http: { status: 400 } };
          throw new GraphQLError("The URL's variables and extensions must be JSON", { extensions });
        }
      });
    },
    // Some clients send what they lack as empty text. In a URL, Yoga already takes that as absent.
    onParams({ params }: { params: GraphQLParams | null }) {
      for (const name of ["operationName", "variables", "extensions"] as const) {
        if (params?.[name] === "") params[name] = undefined;
      }
    },
    onResponse(answering) {
      const { status } = answering.response;
      const reason = reasons[status];
      if (!reason) return;
      const headers = { "content-type": JSON_TYPE };
      answering.setResponse(new answering.fetchAPI.Response(JSON.stringify(refusalOf(reason)), { status, headers }));
    },
  };
}
