// The parts of a deferred answer, in the format of 2022-08-24, which Apollo Client, urql and GraphiQL all read.
import { setImmediate } from "node:timers/promises";
import type { ExecutionArgs, ExecutionResult } from "graphql";
import type { ReadContext } from "../../fleet/read-context.ts";
import type { Context } from "../../graphql/context.ts";
import { DeferredExecution, type Increment } from "./deferred-execution.ts";
import { admitted, startTally } from "./execute.ts";

/** Each part repeats the freshness of every device. So after this many, fragments are gathered for a while. */
const PROMPT_PARTS = 20;
const GATHER_MS = 100;

export interface Part extends ExecutionResult {
  incremental?: Increment[];
  hasNext: boolean;
}

/** Runs a query for a client that takes its answer in parts. */
export async function executeInParts(args: ExecutionArgs): Promise<ExecutionResult | AsyncIterable<Part>> {
  const request = admitted(args);
  if (!("schema" in request)) return request;
  const context = args.contextValue as Context;
  const { reads } = context;
  const execution = new DeferredExecution(request, context, startTally(request, context));
  await execution.start();
  // What comes from memory takes no more than this turn.
  if (execution.isRunning) await setImmediate();
  const first = { ...execution.takeFirst(), extensions: reads.report() } as ExecutionResult;
  if (first.data && execution.hasNext) return partsOf(first, execution, reads);
  reads.abandon();
  return first;
}

async function* partsOf(
  first: ExecutionResult,
  execution: DeferredExecution,
  reads: ReadContext,
): AsyncGenerator<Part> {
  try {
    yield { ...first, hasNext: true };
    for (let parts = 1; execution.hasNext && !reads.refusal();) {
      const incremental = execution.takeNext();
      const { hasNext } = execution;
      if (incremental.length > 0 || !hasNext) {
        // After a limit, reads must not go on until a slow client has taken the last part.
        if (!hasNext) reads.abandon();
        yield partOf(incremental, hasNext, reads.report());
        if (++parts > PROMPT_PARTS && hasNext && execution.isRunning) await gather(execution, reads);
      } else {
        await new Promise<void>((resolve) => (execution.onProgress = resolve));
        // One reply of a device settles many fragments.
        await setImmediate();
      }
    }
  } finally {
    reads.abandon();
  }
}

function partOf(incremental: Increment[], hasNext: boolean, extensions: Part["extensions"]): Part {
  const last = incremental.at(-1);
  if (!last) return { hasNext, extensions };
  // Apollo Client reads a later part's extensions only from here.
  last.extensions = extensions;
  return { incremental, hasNext, extensions };
}

function gather(execution: DeferredExecution, { clock }: ReadContext): Promise<void> {
  return new Promise((resolve) => {
    const cancel = clock.after(GATHER_MS, resolve);
    execution.onProgress = () => execution.isRunning || resolve(cancel());
  });
}
