import { mutate } from "../../changes/mutations.ts";
import { until } from "../../support/until.ts";

export const change = (client, idempotencyKey) => mutate(client, "clearAgentCache", { idempotencyKey });

export async function keysOf(client) {
  const { operations } = await client.data("{ operations { nodes { idempotencyKey } } }");
  return operations.nodes.map((node) => node.idempotencyKey);
}

/** Moves the clock on until the database is available again. */
export function untilBack({ gateway, clock }) {
  return until(() => (clock.advance(1000), gateway.services.store.status.available));
}
