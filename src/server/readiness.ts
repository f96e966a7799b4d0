import type { Pipeline } from "../changes/pipeline.ts";
import type { Services } from "../fleet/services.ts";
import { sendJson, type Route } from "./reply.ts";

/**
 * Without its store a gateway still serves reads, and all gateways lose the store together, so that is no reason for a
 * load balancer to drop one. A check that cares about changes asks for `/readyz?changes`.
 */
export function readinessRoute({ store: shared }: Services, pipeline: Pipeline): Route {
  return (request, response) => {
    const store = shared.status;
    const reads = !pipeline.isClosed;
    const changes = reads && store.available;
    const status = changes ? "ready" : reads ? "degraded" : "stopping";
    const ready = new URLSearchParams(request.url?.split("?")[1]).has("changes") ? changes : reads;
    sendJson(response, ready ? 200 : 503, { status, reads, changes, store }, { "cache-control": "no-store" });
  };
}
