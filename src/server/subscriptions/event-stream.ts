// Server-sent events. Yoga's own frames have no id, so a client that connects again by itself would miss events.
import { PassThrough, type Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { ExecutionResult } from "graphql";
import { isAsyncIterable, type Plugin } from "graphql-yoga";
import type { Clock } from "../../clock.ts";
import { PING_MS, type Subscribed } from "./subscriptions.ts";

const HEADERS = {
  "content-type": "text/event-stream",
  connection: "keep-alive",
  "cache-control": "no-cache",
  // A proxy that compresses or buffers holds events back until it has enough of them.
  "content-encoding": "none",
  "x-accel-buffering": "no",
};

export function useEventStreams(clock: Clock): Plugin<object, Subscribed> {
  return {
    onResultProcess(processing) {
      const { result, resultProcessor } = processing;
      const context = processing.serverContext;
      // The only stream that Yoga agrees to for a subscription is this one.
      if (!isAsyncIterable(result) || !resultProcessor || !context.resumeFrom) return;
      const resumeFrom = (): string => context.resumeFrom?.() ?? "";
      processing.setResultProcessor(
        (_, { Response }) => new Response(streamOf(result, resumeFrom, clock) as never, { headers: HEADERS }),
        "text/event-stream",
      );
    },
  };
}

function streamOf(results: AsyncIterable<ExecutionResult>, resumeFrom: () => string, clock: Clock): Readable {
  const stream = new PassThrough();
  let cancelPing: () => void;
  // A comment with an id gives the client no event, but does move the place that it would resume from.
  function ping(): void {
    cancelPing = clock.after(PING_MS, ping);
    if (stream.writable && !stream.writableNeedDrain) stream.write(`:\nid: ${resumeFrom()}\n\n`);
  }
  async function* frames(): AsyncGenerator<string> {
    ping();
    try {
      for await (const result of results) yield `id: ${resumeFrom()}\nevent: next\ndata: ${textOf(result)}\n\n`;
    } finally {
      cancelPing();
    }
    yield "event: complete\ndata:\n\n";
  }
  // It fails when the client leaves. The subscription's own errors are among its results.
  pipeline(frames, stream).catch(() => {});
  return stream;
}

function textOf(result: ExecutionResult): string {
  // Yoga's own mark on a masked error, which it leaves out of what it sends.
  for (const { extensions } of result.errors ?? []) delete extensions?.unexpected;
  return JSON.stringify(result);
}
