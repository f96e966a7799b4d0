import { GraphQLError } from "graphql";
import type { Plugin } from "graphql-yoga";
import type { Logger } from "pino";
import { GatewayError } from "../errors.ts";
import { FieldError } from "../graphql/field-error.ts";

function rootOf(error: unknown): unknown {
  return error instanceof GraphQLError && error.originalError ? rootOf(error.originalError) : error;
}

/** graphql-js quotes the input that it complains of, which may hold a credential. The path or location says where. */
function withoutInput({ message, originalError }: GraphQLError): string {
  const reason = originalError && message.endsWith(`; ${originalError.message}`) ? `; ${originalError.message}` : "";
  const subject = message.slice(0, message.length - reason.length);
  return `${subject.replace(/ got invalid value .*?( at "[\w.[\]]+")?$/s, " got an invalid value$1")}${reason}`
    .replace(/(cannot represent [\w -]+): .*/s, "$1")
    .replace(/^(Expected value of type "[^"]+"), found .*/s, "$1.")
    .replace(/^(Syntax Error: .*?\b(?:Name|Int|Float|String|BlockString)) ".*/s, "$1.");
}

/** Over HTTP, Yoga does not pass validation errors through its mask. */
export function useQuietValidation(): Plugin {
  return {
    onValidate:
      () =>
      ({ result }) => {
        for (const error of result as GraphQLError[]) error.message = withoutInput(error);
      },
  };
}

/** Gives every error a code, and hides and logs those that were not meant for the caller. */
export function presentable(error: unknown, log: Logger): GraphQLError {
  if (error instanceof FieldError) {
    if (!(error.cause instanceof GatewayError)) log.error({ err: error.cause, path: error.path }, "Unexpected error");
    return error as unknown as GraphQLError;
  }
  const root = rootOf(error);
  const located = error instanceof GraphQLError ? error : undefined;
  const place = { nodes: located?.nodes, source: located?.source, positions: located?.positions, path: located?.path };
  if (root instanceof GatewayError) {
    return new GraphQLError(root.message, { ...place, extensions: { ...located?.extensions, ...root.extensions } });
  }
  // Outside a field, graphql-js complains only of the request.
  if (located && root instanceof GraphQLError && !located.path) {
    located.extensions.code ??= "BAD_USER_INPUT";
    located.message = withoutInput(located);
    // Here Yoga quotes the whole of a body that is not JSON. The object itself must stay, or the status is not 400.
    delete (located.extensions.originalError as { message?: string } | undefined)?.message;
    return located;
  }
  log.error({ err: root, path: located?.path }, "Unexpected error");
  return new GraphQLError("Unexpected error.", {
    ...place,
    extensions: { code: "INTERNAL_SERVER_ERROR", unexpected: true },
  });
}
