// Who gets an answer in parts. For everyone else the executor passes over @defer.
import type { ServerResponse } from "node:http";
import { getOperationAST, OperationTypeNode, type ExecutionArgs } from "graphql";
import { isAsyncIterable, type Plugin, type YogaInitialContext } from "graphql-yoga";
import type { Logger } from "pino";
import { executeInParts, type Part } from "../execution/parts.ts";
import { presentable } from "../masking.ts";
import { isUtf8, rangesOf } from "../http/negotiation.ts";

export function useDefer(log: Logger): Plugin<object, { connection: ServerResponse }> {
  return {
    onExecute({ args, setExecuteFn }) {
      if (!mayDefer(args)) return undefined;
      // A WebSocket has no request.
      const { request, connection } = args.contextValue as Partial<YogaInitialContext> & { connection: ServerResponse };
      if (request && !takesParts(request.headers.get("accept"))) return undefined;
      setExecuteFn(executeInParts);
      return {
        onExecuteDone({ result }) {
          if (!isAsyncIterable(result)) return undefined;
          if (request) connection.setHeader("x-accel-buffering", "no");
          return { onNext: ({ result: part }) => mask(part as Part, log) };
        },
      };
    },
  };
}

/** A mutation's answer stays whole, so that nothing of a change's outcome can be lost between two parts. */
function mayDefer({ document, operationName }: ExecutionArgs): boolean {
  if (!document.loc?.source.body.includes("defer")) return false;
  return getOperationAST(document, operationName)?.operation === OperationTypeNode.QUERY;
}

/** A wildcard is no promise to read a stream, and `incrementalSpec` asks for another format than ours. */
function takesParts(accept: string | null): boolean {
  const ranges = rangesOf(accept ?? "").filter(isUtf8);
  // Yoga prefers multipart wherever it is named, whatever its parameters say.
  const chosen = ranges.some(({ name }) => name === "multipart/mixed") ? "multipart/mixed" : "text/event-stream";
  return ranges.some(
    ({ name, parameters, quality }) =>
      name === chosen && quality > 0 && !parameters.some((one) => one.startsWith("incrementalspec=")),
  );
}

/** Yoga masks only the errors at the top of a part. */
function mask({ incremental = [] }: Part, log: Logger): void {
  for (const increment of incremental) increment.errors &&= increment.errors.map((error) => presentable(error, log));
}
