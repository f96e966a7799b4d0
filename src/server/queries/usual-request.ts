import type { IncomingMessage } from "node:http";
import type { GraphQLParams } from "graphql-yoga";

const JSON_BODY = /^application\/json(;[^,]*)?$/;
const NAME = /^\w+$/;

const isObject = (value: unknown): boolean => typeof value === "object" && value !== null && !Array.isArray(value);
const checks = new Map<string, (value: unknown) => boolean>([
  ["query", (value) => typeof value === "string"],
  ["operationName", (value) => typeof value === "string" && NAME.test(value)],
  ["variables", isObject],
  ["extensions", isObject],
]);

/** The parameters of a request that is made as clients usually do. Any other is Yoga's to accept or to refuse. */
export function usualParamsOf(request: IncomingMessage, body: string): GraphQLParams | undefined {
  try {
    const params = parse(request, body) as Record<string, unknown>;
    if (!isObject(params)) return undefined;
    for (const name in params) if (params[name] !== null && !checks.get(name)?.(params[name])) return undefined;
    return params;
  } catch {
    return undefined;
  }
}

function parse({ method, url = "", headers }: IncomingMessage, body: string): unknown {
  if (method === "POST") return JSON_BODY.test(headers["content-type"] ?? "") && JSON.parse(body);
  if (method !== "GET") return undefined;
  const search = new URLSearchParams(url.slice(url.indexOf("?") + 1));
  const textOf = (name: string): string | null => search.get(name) || null;
  const jsonOf = (name: string): unknown => JSON.parse(textOf(name) ?? "null");
  return {
    query: textOf("query"),
    operationName: textOf("operationName"),
    variables: jsonOf("variables"),
    extensions: jsonOf("extensions"),
  };
}
