// A dashboard asks one question over and over. While nothing that its answer rests on has changed, the text is the same.
import type { IncomingMessage, ServerResponse } from "node:http";
import { crc32 } from "node:zlib";
import { getOperationAST, Kind, OperationTypeNode, type ExecutionArgs } from "graphql";
import { LRUCache } from "lru-cache";
import type { Caller } from "../../fleet/access.ts";
import type { ReadContext, Receipt } from "../../fleet/read-context.ts";
import { andThen, type MaybePromise } from "../../maybe-promise.ts";
import { chooseGzip, gzipEnding, openGzip, type OpenGzip } from "../http/compression.ts";
import type { Renewals } from "./renewals.ts";
import { endOf, sendPieces } from "./send-result.ts";

const KEPT_BYTES = 32 * 1024 * 1024;
const NOTED_QUESTIONS = 65_536;
/** One request has the copies checked, and the next gives an answer that comes wholly from them. */
const RENEWAL_STEPS = 2;

interface Answer {
  contentType: string;
  /** The response, up to where its extensions begin. */
  start: Buffer;
  /** The same compressed, once it has been repeated to a client that takes that. */
  gzip?: MaybePromise<OpenGzip>;
  receipt: Receipt;
}

/** Is given a response in one piece with no errors, and keeps it if it came wholly from current copies. */
export type Keep = (args: ExecutionArgs, contentType: string, start: () => Buffer) => void;

interface Unanswered {
  /** Missing for a question that is new. */
  keep?: Keep;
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
  ): MaybePromise<Unanswered | undefined> {
    const { method, url, headers } = request;
    // Only the body can hold a line break.
    const key = [scopeOf(reads.caller), method, url, headers.accept, headers["content-type"], body].join("\n");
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
  ): MaybePromise<Unanswered | undefined> {
    const known = this.answers.get(key);
    return andThen(known ? reads.redeem(known.receipt) : false, (holds) => {
      if (known && holds) return this.send(key, known, reads, response);
      const renewal = known && waits > 0 && this.renewals.join(key, response);
      if (renewal) return renewal.then(() => this.sendOrRenew(key, reads, response, waits - 1));
      const keep: Keep = (args, contentType, start) => {
        const receipt = isRepeatable(args) && reads.receipt();
        if (receipt) this.answers.set(key, { contentType, start: start(), receipt });
      };
      return { keep };
    });
  }

  private send(key: string, answer: Answer, reads: ReadContext, response: ServerResponse): MaybePromise<undefined> {
    this.hits++;
    const { contentType, start } = answer;
    if (!chooseGzip(response, start.length))
      return void sendPieces(response, contentType, start, endOf(reads.report()));
    answer.gzip ??= openGzip(start).then((gzip) => {
      // Only a new value has its size counted again.
      if (this.answers.peek(key) === answer) this.answers.set(key, { ...answer, gzip });
      return gzip;
    });
    return andThen(
      answer.gzip,
      (gzip) => void sendPieces(response, contentType, gzip.zipped, gzipEnding(gzip, endOf(reads.report()))),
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

const scopes = new WeakMap<Caller, string>();

function scopeOf(caller: Caller): string {
  const { id, role, devices } = caller;
  let scope = scopes.get(caller);
  if (!scope) scopes.set(caller, (scope = JSON.stringify([id, role, devices && [...devices]])));
  return scope;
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
