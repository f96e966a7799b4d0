import { setTimeout as sleep } from "node:timers/promises";
import type { TypedDocumentNode as Document } from "@graphql-typed-document-node/core";
import { print } from "graphql";

interface Result<Data> {
  data?: Data | null;
  errors?: { message: string; extensions?: { code?: string; cursor?: string } }[];
}

/** The gateway's own answer, as opposed to a connection that broke. */
export class Refusal extends Error {
  constructor(
    readonly code: string | undefined,
    message: string,
  ) {
    super(message);
  }
}

const passing = ["DEVICE_UNREACHABLE", "DEVICE_BUSY", "STORE_UNAVAILABLE", "SHUTTING_DOWN"];
const isFinal = (error: unknown): boolean => error instanceof Refusal && !passing.includes(error.code ?? "");

function dataOf<Data>({ data, errors: [error] = [] }: Result<Data>): Data {
  if (error) throw new Refusal(error.extensions?.code, error.message);
  return data as Data;
}

export class Client {
  constructor(
    private readonly url: string,
    private readonly options: { token?: string; pauseMs?: number } = {},
  ) {}

  async query<Data, Variables>(document: Document<Data, Variables>, variables: Variables): Promise<Data> {
    const response = await this.post(print(document), variables, "application/json", AbortSignal.timeout(60_000));
    return dataOf((await response.json()) as Result<Data>);
  }

  /**
   * Repeats a mutation, whose field has the alias `change`, until it has an outcome. Every try has the same key, so the
   * device is changed at most once. If this throws, the change may still have happened: call it again with that key.
   */
  async change<
    Data extends { change?: { operation?: { outcome: string } | null } | null },
    Variables extends { key: string },
  >(document: Document<Data, Variables>, variables: Variables): Promise<Data["change"]> {
    for (let triesLeft = 120; ; triesLeft--) {
      try {
        const { change } = await this.query(document, variables);
        if (change?.operation?.outcome !== "RUNNING" || triesLeft === 0) return change;
      } catch (error) {
        if (isFinal(error) || triesLeft === 0) throw error;
      }
      await sleep(this.options.pauseMs ?? 1000);
    }
  }

  /** Gives each event once, across broken connections. Until the first event there is no cursor but the caller's own. */
  async *events<Data extends { events: { cursor: string } }, Variables extends { after?: string | null }>(
    document: Document<Data, Variables>,
    variables: Variables,
  ): AsyncGenerator<Data["events"]> {
    let { after } = variables;
    for (;;) {
      try {
        const response = await this.post(print(document), { ...variables, after }, "text/event-stream");
        for await (const result of resultsOf<Data>(response)) {
          after = result.data?.events.cursor ?? result.errors?.[0]?.extensions?.cursor ?? after;
          // An error beside an event is about one of its fields, which is then null.
          yield (result.data ?? dataOf(result)).events;
        }
      } catch (error) {
        if (isFinal(error)) throw error;
      }
      await sleep(this.options.pauseMs ?? 1000);
    }
  }

  private async post(query: string, variables: unknown, accept: string, signal?: AbortSignal): Promise<Response> {
    const { token } = this.options;
    const headers = { accept, "content-type": "application/json", ...(token && { authorization: `Bearer ${token}` }) };
    const response = await fetch(this.url, {
      method: "POST",
      headers,
      body: JSON.stringify({ query, variables }),
      signal,
    });
    if (response.status >= 500 || response.status === 429) throw new Error(`HTTP ${response.status}`);
    return response;
  }
}

/** Server-sent events. A request that is refused outright gets plain JSON. */
async function* resultsOf<Data>(response: Response): AsyncGenerator<Result<Data>, void, void> {
  if (response.headers.get("content-type")?.includes("json")) return yield (await response.json()) as Result<Data>;
  let rest = "";
  for await (const text of response.body?.pipeThrough(new TextDecoderStream()) ?? []) {
    const lines = (rest + text).split("\n");
    rest = lines.pop() ?? "";
    for (const line of lines) if (line.startsWith("data: {")) yield JSON.parse(line.slice(6)) as Result<Data>;
  }
}
