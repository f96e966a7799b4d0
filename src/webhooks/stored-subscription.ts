// Runs a webhook's subscription as a subscriber's is run. Nothing tells it to await its reader, so it never counts as stalled.
import { createSourceEventStream, type ExecutionResult } from "graphql";
import type { Delivery, Subscription } from "../events/subscription.ts";
import type { Fleet } from "../fleet/fleet.ts";
import type { Services } from "../fleet/services.ts";
import type { Backend, Context } from "../graphql/context.ts";
import { runRequest } from "../server/execution/execute.ts";
import { presentable } from "../server/masking.ts";
import type { PreparedWebhook } from "./prepare.ts";

export interface WebhookDependencies {
  services: Services;
  fleet: Fleet;
  backend: Backend;
}

function contextFor({ fleet, backend }: WebhookDependencies, { caller }: PreparedWebhook, stop: AbortSignal): Context {
  const reads = fleet.readsFor(caller, { isAbandoned: () => stop.aborted, foreignEvents: true });
  return { reads, backend, caveats: [] };
}

export async function subscribe(
  dependencies: WebhookDependencies,
  webhook: PreparedWebhook,
  after: string,
  stop: AbortSignal,
): Promise<Subscription> {
  const contextValue = { ...contextFor(dependencies, webhook, stop), lastEventId: after };
  const { document, request } = webhook;
  const stream = await createSourceEventStream({ schema: request.schema, document, contextValue });
  if (Symbol.asyncIterator in stream) return stream as Subscription;
  throw stream.errors?.[0]?.originalError ?? new Error(stream.errors?.[0]?.message);
}

/** With its errors masked. It throws at the stop, without waiting for the devices. */
export async function answer(
  dependencies: WebhookDependencies,
  webhook: PreparedWebhook,
  delivery: Delivery,
  stop: AbortSignal,
): Promise<ExecutionResult> {
  stop.throwIfAborted();
  let giveUp = (): void => {};
  const stopped = new Promise<never>((_, reject) => (giveUp = () => reject(stop.reason as Error)));
  const answering = runRequest({ ...webhook.request, rootValue: delivery }, contextFor(dependencies, webhook, stop));
  stop.addEventListener("abort", giveUp);
  const result = await Promise.race([answering, stopped]).finally(() => stop.removeEventListener("abort", giveUp));
  return { ...result, errors: result.errors?.map((error) => presentable(error, dependencies.services.log)) };
}
