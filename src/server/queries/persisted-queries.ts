// Automatic persisted queries: a client sends a document's hash, and its text only when told that the hash is unknown.
import { createHash } from "node:crypto";
import { GraphQLError } from "graphql";
import type { GraphQLParams, Plugin } from "graphql-yoga";
import { LRUCache } from "lru-cache";

const KEPT_BYTES = 16 * 1024 * 1024;
/** For the hash, and the cache's own records. */
const ENTRY_BYTES = 200;

/** Only texts. Each use is parsed, validated and limited as if its text had been sent, so they outlast a schema. */
export class PersistedQueries {
  private readonly texts = new LRUCache<string, string>({
    maxSize: KEPT_BYTES,
    sizeCalculation: (text) => 2 * text.length + ENTRY_BYTES,
  });

  /** The text that a request stands for, unless it is one that `usePersistedQueries` must keep or refuse. */
  textOf({ query, extensions }: GraphQLParams): string | undefined {
    const given = extensions?.persistedQuery as { version?: unknown; sha256Hash?: unknown } | null | undefined;
    if (given === undefined || given === null) return query;
    return !query && given.version === 1 ? this.texts.get(given.sha256Hash as string) : undefined;
  }

  find(hash: string): string {
    const text = this.texts.get(hash);
    if (text !== undefined) return text;
    // Clients know a miss by these very words. It is a step of the protocol, so its status is 200.
    throw refusal("PersistedQueryNotFound", "PERSISTED_QUERY_NOT_FOUND", 200);
  }

  keep(hash: string, text: string): void {
    const bytes = Buffer.from(text);
    const actual = createHash("sha256").update(bytes).digest("hex");
    if (actual !== hash) throw refusal("persistedQuery.sha256Hash is not the SHA-256 of the query");
    // A string that was cut from a URL would keep the whole of that in memory.
    this.texts.set(actual, bytes.toString());
  }
}

export function usePersistedQueries(queries: PersistedQueries): Plugin {
  return {
    onParams({ params }: { params: GraphQLParams | null }) {
      const given: unknown = params?.extensions?.persistedQuery;
      if (!params || given === undefined || given === null) return;
      const hash = hashIn(given);
      const query: unknown = params.query;
      if (query === undefined || query === null || query === "") params.query = queries.find(hash);
      else if (typeof query === "string") queries.keep(hash, query);
    },
  };
}

function hashIn({ version, sha256Hash }: { version?: unknown; sha256Hash?: unknown }): string {
  if (version !== 1) throw refusal("persistedQuery.version must be 1");
  if (typeof sha256Hash === "string" && /^[\da-f]{64}$/i.test(sha256Hash)) return sha256Hash.toLowerCase();
  throw refusal("persistedQuery.sha256Hash must be 64 hex digits");
}

function refusal(message: string, code = "BAD_REQUEST", status = 400): GraphQLError {
  return new GraphQLError(message, { extensions: { code, http: { status } } });
}
