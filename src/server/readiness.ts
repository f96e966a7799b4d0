import type { Fleet } from "../fleet/fleet.ts";
import { sendJson, type Route } from "./reply.ts";

/**
 * Without its store a gateway still serves reads, and all gateways lose the store together, so that is no reason for a
 * load balancer to drop one. A check that cares about changes asks for `/readyz?changes`.
 */
export function readinessRoute(fleet: Fleet): Route {
  return (request, response) => {
    const store = fleet.around.store.status;
    const reads = !fleet.pipeline.isClosed;
    const changes = reads && store.available;
    const status = changes ? "ready" : reads ? "degraded" : "stopping";
    const ready = new URLSearchParams(request.url?.split("?")[1]).has("changes") ? changes : reads;
    sendJson(response, ready ? 200 : 503, { status, reads, changes, store }, { "cache-control": "no-store" });
  };
}
