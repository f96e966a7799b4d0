import { GraphQLError } from "graphql";
import type { Logger } from "pino";
import { GatewayError } from "../errors.ts";

function rootOf(error: unknown): unknown {
  return error instanceof GraphQLError && error.originalError ? rootOf(error.originalError) : error;
}

/** Gives every error a code, and hides and logs those that were not meant for the caller. */
export function presentable(error: unknown, log: Logger): GraphQLError {
  const root = rootOf(error);
  const located = error instanceof GraphQLError ? error : undefined;
  const place = { nodes: located?.nodes, source: located?.source, positions: located?.positions, path: located?.path };
  if (root instanceof GatewayError) {
    return new GraphQLError(root.message, { ...place, extensions: { ...located?.extensions, ...root.extensions } });
  }
  // Before execution, graphql-js complains only of the request. During it, of values that our schema cannot carry.
  if (located && root instanceof GraphQLError && !located.path) {
    located.extensions.code ??= "BAD_USER_INPUT";
    return located;
  }
  log.error({ err: root, path: located?.path }, "Unexpected error");
  return new GraphQLError("Unexpected error.", {
    ...place,
    extensions: { code: "INTERNAL_SERVER_ERROR", unexpected: true },
  });
}
