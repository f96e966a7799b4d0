// A dashboard asks one question over and over. While nothing that its answer rests on has changed, the text is the same.
import type { IncomingMessage, ServerResponse } from "node:http";
import { crc32 } from "node:zlib";
import { getOperationAST, Kind, OperationTypeNode, type ExecutionArgs, type ExecutionResult } from "graphql";
import type { Plugin } from "graphql-yoga";
import { LRUCache } from "lru-cache";
import type { ReadContext, Receipt } from "../fleet/read-context.ts";
import type { Context } from "../graphql/context.ts";
import { andThen, type MaybePromise } from "../maybe-promise.ts";

const KEPT_BYTES = 32 * 1024 * 1024;
const NOTED_QUESTIONS = 65_536;

interface Answer {
  contentType: string;
  /** The response, up to where its extensions begin. */
  start: string | Buffer;
  receipt: Receipt;
}

/** In the context of a request whose answer may be kept. */
export interface Repeatable {
  /** Missing for a question that is new. */
  keep?: (answer: Answer) => void;
  drafted?: { start: string; receipt: Receipt };
}

/** Answers that have been given, each kept for the one caller who asked. It is no cache of its own: the receipt decides. */
export class ResponseCache {
  hits = 0;
  private readonly answers = new LRUCache<string, Answer>({
    maxSize: KEPT_BYTES,
    sizeCalculation: ({ start, receipt }, key) => start.length + 2 * key.length + 100 * (receipt.length + 3),
  });

  /** Of the latest questions. Two that share a place cost only speed. */
  private readonly checksums = new Uint32Array(NOTED_QUESTIONS);

  /** Sends the answer again if it still holds, and gives undefined. Otherwise gives what will keep the new one. */
  repeat(
    request: IncomingMessage,
    body: string,
    reads: ReadContext,
    response: ServerResponse,
  ): MaybePromise<Repeatable | undefined> {
    const { id, role, devices } = reads.caller;
    const { method, url, headers } = request;
    const key =
      JSON.stringify([id, role, devices && [...devices], method, url, headers.accept, headers["content-type"]]) + body;
    const known = this.answers.get(key);
    if (!known && this.isNew(key)) return {};
    return andThen(known ? reads.redeem(known.receipt) : false, (holds) => {
      if (!known || !holds) return { keep: (answer) => void this.answers.set(key, answer) };
      this.hits++;
      // Most answers are never asked for again, so this waits until one is.
      if (typeof known.start === "string") known.start = Buffer.from(known.start);
      const end = endOf(reads.report());
      response.writeHead(200, {
        "content-type": known.contentType,
        "content-length": known.start.length + Buffer.byteLength(end),
      });
      response.write(known.start);
      response.end(end);
      return undefined;
    });
  }

  /** Most questions never come again. Their answers would push the others out, and burden the garbage collector. */
  private isNew(key: string): boolean {
    const checksum = crc32(key);
    const before = this.checksums[checksum % NOTED_QUESTIONS];
    this.checksums[checksum % NOTED_QUESTIONS] = checksum;
    return before !== checksum;
  }
}

function endOf(extensions: unknown): string {
  return extensions ? `,"extensions":${JSON.stringify(extensions)}}` : "}";
}

/** A root field is marked `cacheable` when all below it comes from the configuration or the cache, which a receipt vouches for. */
function isRepeatable({ schema, document, operationName }: ExecutionArgs): boolean {
  const operation = getOperationAST(document, operationName);
  const fields = schema.getQueryType()?.getFields() ?? {};
  const isCacheable = (name: string): boolean => name === "__typename" || fields[name]?.extensions.cacheable === true;
  const { selections = [] } = operation?.selectionSet ?? {};
  const known = selections.every((selection) => selection.kind === Kind.FIELD && isCacheable(selection.name.value));
  return operation?.operation === OperationTypeNode.QUERY && known;
}

type Asking = Context & { repeatable?: Repeatable };

/** Keeps an answer that has no errors and came wholly from current copies. */
export function useResponseCache(): Plugin<Asking, Asking> {
  return {
    onExecute: ({ args }) => ({
      onExecuteDone({ result, setResult }) {
        const { repeatable, reads } = args.contextValue;
        const { data, errors } = result as ExecutionResult;
        const receipt = repeatable?.keep && !errors && isRepeatable(args) && reads.receipt();
        if (!receipt) return;
        const start = `{"data":${JSON.stringify(data)}`;
        repeatable.drafted = { start, receipt };
        const stringify = ({ extensions }: ExecutionResult): string => start + endOf(extensions);
        setResult(Object.assign(result, { stringify }));
      },
    }),
    onResponse({ response, serverContext: { repeatable } }) {
      const { keep, drafted } = repeatable ?? {};
      const contentType = response.headers.get("content-type") ?? "";
      if (!drafted || response.status !== 200 || !/^application\/[\w+-]*json/.test(contentType)) return;
      keep?.({ contentType, ...drafted });
    },
  };
}
