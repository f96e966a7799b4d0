// A dashboard asks one question over and over. While nothing that its answer rests on has changed, the text is the same.
import type { IncomingMessage, ServerResponse } from "node:http";
import { crc32 } from "node:zlib";
import { getOperationAST, Kind, OperationTypeNode, type ExecutionArgs, type ExecutionResult } from "graphql";
import { isAsyncIterable, type Plugin } from "graphql-yoga";
import { LRUCache } from "lru-cache";
import type { ReadContext, Receipt } from "../fleet/read-context.ts";
import type { Context } from "../graphql/context.ts";
import { andThen, type MaybePromise } from "../maybe-promise.ts";
import { chooseGzip, gzipEnding, openGzip, type OpenGzip } from "./compression.ts";
import type { Renewals } from "./renewals.ts";

const KEPT_BYTES = 32 * 1024 * 1024;
const NOTED_QUESTIONS = 65_536;
/** One request has the copies checked, and the next gives an answer that comes wholly from them. */
const RENEWAL_STEPS = 2;

interface Answer {
  contentType: string;
  /** The response, up to where its extensions begin. */
  start: string | Buffer;
  /** The same compressed, once it has been repeated to a client that takes that. */
  gzip?: MaybePromise<OpenGzip>;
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
    sizeCalculation: ({ start, gzip, receipt }, key) =>
      start.length + (gzip && "zipped" in gzip ? gzip.zipped.length : 0) + 2 * key.length + 100 * (receipt.length + 3),
  });

  /** Of the latest questions. Two that share a place cost only speed. */
  private readonly checksums = new Uint32Array(NOTED_QUESTIONS);

  constructor(private readonly renewals: Renewals) {}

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
    if (!this.answers.has(key) && this.isNew(key)) return {};
    // One that asks for a freshness of its own may have no use for another's answer.
    return this.sendOrRenew(key, reads, response, reads.options.maxAgeMs === undefined ? RENEWAL_STEPS : 0);
  }

  clear(): void {
    this.answers.clear();
  }

  private sendOrRenew(
    key: string,
    reads: ReadContext,
    response: ServerResponse,
    waits: number,
  ): MaybePromise<Repeatable | undefined> {
    const known = this.answers.get(key);
    return andThen(known ? reads.redeem(known.receipt) : false, (holds) => {
      if (known && holds) return this.send(key, known, reads, response);
      const renewal = known && waits > 0 && this.renewals.join(key, response);
      if (renewal) return renewal.then(() => this.sendOrRenew(key, reads, response, waits - 1));
      return { keep: (answer) => void this.answers.set(key, answer) };
    });
  }

  private send(key: string, answer: Answer, reads: ReadContext, response: ServerResponse): MaybePromise<undefined> {
    this.hits++;
    // Most answers are never asked for again, so this waits until one is.
    if (typeof answer.start === "string") answer.start = Buffer.from(answer.start);
    const { contentType, start } = answer;
    if (!chooseGzip(response, start.length)) return write(response, contentType, start, endOf(reads.report()));
    answer.gzip ??= openGzip(start).then((gzip) => {
      // Only a new value has its size counted again.
      if (this.answers.peek(key) === answer) this.answers.set(key, { ...answer, gzip });
      return gzip;
    });
    return andThen(answer.gzip, (gzip) =>
      write(response, contentType, gzip.zipped, gzipEnding(gzip, endOf(reads.report()))),
    );
  }

  /** Most questions never come again. Their answers would push the others out, and burden the garbage collector. */
  private isNew(key: string): boolean {
    const checksum = crc32(key);
    const before = this.checksums[checksum % NOTED_QUESTIONS];
    this.checksums[checksum % NOTED_QUESTIONS] = checksum;
    return before !== checksum;
  }
}

function write(response: ServerResponse, contentType: string, start: Buffer, end: string | Buffer): undefined {
  response.writeHead(200, { "content-type": contentType, "content-length": start.length + Buffer.byteLength(end) });
  response.write(start);
  response.end(end);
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

/** Keeps an answer that is in one piece, has no errors and came wholly from current copies. */
export function useResponseCache(): Plugin<Asking, Asking> {
  return {
    onExecute: ({ args }) => ({
      onExecuteDone({ result, setResult }) {
        if (isAsyncIterable(result)) return;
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
