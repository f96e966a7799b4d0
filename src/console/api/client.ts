import {
  Client,
  fetchExchange,
  stringifyDocument,
  type AnyVariables,
  type OperationResult,
  type TypedDocumentNode,
} from "@urql/core";
import { authorization, refusal } from "./token.ts";

export const API_URL = new URL("../graphql", document.baseURI).href;
const TIMEOUT_MS = 120_000;

export interface Query<Data = unknown, Variables extends AnyVariables = AnyVariables> {
  document: TypedDocumentNode<Data, Variables>;
  variables: Variables;
}

/** An error beside the data: the field at its path is null, or incomplete. */
export interface Problem {
  message: string;
  path?: readonly (string | number)[];
  extensions: { code?: string; device?: string; terminals?: number[] };
}

export interface Answer<Data> {
  data: Data;
  problems: Problem[];
  receivedAt: number;
  /** When the oldest data in it was known to be right, by this browser's clock. */
  asOf: number;
  /** The same for each device that it drew on. */
  asOfDevice: ReadonlyMap<string, number>;
}

// There is no cache exchange. The gateway has the one cache, and can tell when a copy is out of date.
const client = new Client({
  url: API_URL,
  exchanges: [fetchExchange],
  preferGetMethod: false,
  fetch: (url, init) =>
    fetch(url, {
      ...init,
      headers: { ...init?.headers, ...authorization() },
      signal: AbortSignal.any([AbortSignal.timeout(TIMEOUT_MS), ...(init?.signal ? [init.signal] : [])]),
    }),
});

/**
 * Without `maxAge`, in seconds, the answer is as fresh as the gateway is configured to give. `onPart` gets what there
 * is so far of an answer whose deferred fields are still to come.
 */
export async function ask<Data, Variables extends AnyVariables>(
  { document, variables }: Query<Data, Variables>,
  maxAge?: number,
  onPart?: (answer: Answer<Data>) => void,
): Promise<Answer<Data>> {
  const headers: HeadersInit = maxAge === undefined ? {} : { "cache-control": `max-age=${maxAge}` };
  const results = client.query(document, variables, { fetchOptions: { headers } });
  const last = await new Promise<OperationResult<Data>>((resolve) => {
    const subscription = results.subscribe((result) => {
      if (result.stale) return;
      if (result.hasNext) return onPart?.(answerOf(result));
      resolve(result);
      queueMicrotask(() => subscription.unsubscribe());
    });
  });
  return answerOf(last);
}

export interface PageInfo {
  hasNextPage: boolean;
  endCursor?: string | null;
}

/** Every page of a list, or an error. The query must have a variable `after`. */
export async function allPages<Data, Variables extends object, List extends { pageInfo: PageInfo }>(
  { document, variables }: Query<Data, Variables>,
  listIn: (data: Data) => List | null | undefined,
  maxAge?: number,
): Promise<(Answer<Data> & { list: List })[]> {
  const pages = [];
  let pageInfo: PageInfo = { hasNextPage: true };
  while (pageInfo.hasNextPage) {
    const page: Answer<Data> = await ask({ document, variables: { ...variables, after: pageInfo.endCursor } }, maxAge);
    const list = listIn(page.data);
    if (!list) throw new Error(reasonIn(page));
    pages.push({ ...page, list });
    pageInfo = list.pageInfo;
  }
  return pages;
}

export async function mutate<Data, Variables extends AnyVariables>(
  document: TypedDocumentNode<Data, Variables>,
  variables: Variables,
): Promise<Answer<Data>> {
  return answerOf(await client.mutation(document, variables));
}

/** Throws where there is no data at all. */
function answerOf<Data>({ data, error, extensions }: OperationResult<Data>): Answer<Data> {
  const problems: Problem[] = error?.graphQLErrors ?? [];
  noteRefusal(problems);
  if (data == null) throw new Error(problems[0]?.message ?? "The gateway does not answer");
  const receivedAt = Date.now();
  const freshness = (extensions?.freshness ?? []) as { device: string; ageMs: number }[];
  const asOfDevice = new Map(freshness.map(({ device, ageMs }) => [device, receivedAt - ageMs]));
  return { data, problems, receivedAt, asOf: Math.min(receivedAt, ...asOfDevice.values()), asOfDevice };
}

export function noteRefusal(problems: readonly Problem[]): void {
  const refused = problems.find(({ extensions }) => extensions.code === "UNAUTHENTICATED");
  if (refused) refusal.set(refused.message);
}

/** The first problem's message, as the reason why something is missing. */
export function reasonIn({ problems }: Pick<Answer<unknown>, "problems">): string {
  return problems[0]?.message ?? "The gateway gave no reason";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Whether a field of this name is null for an error, and not for want of a value. */
export function hasFailed({ problems }: Pick<Answer<unknown>, "problems">, field: string): boolean {
  return problems.some(({ path }) => path?.at(-1) === field);
}

export function graphiqlAddress({ document, variables }: Query): string {
  const link = new URLSearchParams({
    query: stringifyDocument(document),
    variables: JSON.stringify(variables, null, 2),
  });
  return `${API_URL}?${link}`;
}
