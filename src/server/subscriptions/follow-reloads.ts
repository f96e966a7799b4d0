import { validate, type ExecutionArgs, type GraphQLSchema } from "graphql";
import { GatewayError } from "../../errors.ts";
import type { Subscription } from "../../events/subscription.ts";
import type { ReadContext } from "../../fleet/read-context.ts";
import type { Admission, Terms } from "../auth/admission.ts";
import { requestOf } from "../execution/execute.ts";
import type { Request } from "../execution/plan.ts";

/** What a subscription's events are answered with. */
export interface Standing {
  request: Request;
  reads: ReadContext;
}

/** Keeps `standing` in step with the configuration, and ends a subscription that no longer fits. Gives what stops that. */
export function followReloads(
  source: Subscription,
  standing: Standing,
  args: ExecutionArgs,
  { admission, generation }: { admission: Admission; generation: Terms },
): () => void {
  let followed: Terms | undefined = generation;
  const onReload = (): void => source.reauthorize(renewed());
  const follow = (next: Terms): void => {
    followed &&= next;
    if (admission.isCurrent(next)) followed?.listeners.add(onReload);
    else onReload();
  };
  async function renewed(): Promise<ReadContext> {
    const { generation, reads } = await admission.readsFor(standing.reads.options);
    if (generation.schema !== standing.request.schema) standing.request = requestIn(generation.schema, args);
    follow(generation);
    return (standing.reads = reads);
  }
  follow(generation);
  return () => {
    followed?.listeners.delete(onReload);
    followed = undefined;
  };
}

function requestIn(schema: GraphQLSchema, args: ExecutionArgs): Request {
  const [mistake] = validate(schema, args.document);
  const request = mistake ? undefined : requestOf({ ...args, schema });
  if (request && "schema" in request) return request;
  throw new GatewayError(
    "NOT_SUPPORTED",
    `The subscription no longer fits the schema. ${mistake?.message ?? ""}`.trim(),
  );
}
