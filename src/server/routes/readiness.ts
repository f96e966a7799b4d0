import type { Pipeline } from "../../changes/pipeline.ts";
import type { Services } from "../../fleet/services.ts";
import type { Collectors } from "../../history/collectors.ts";
import { sendJson, type Route } from "../http/reply.ts";

/**
 * Without its store a gateway still serves reads, and all gateways lose the store together, so that is no reason for a
 * load balancer to drop one. A check that cares about changes asks for `/readyz?changes`.
 */
export function readinessRoute({ store: shared }: Services, pipeline: Pipeline, collectors: Collectors): Route {
  return (request, response) => {
    const store = shared.status;
    const reads = !pipeline.isClosed;
    const changes = reads && store.available;
    const status = changes ? "ready" : reads ? "degraded" : "stopping";
    const ready = new URLSearchParams(request.url?.split("?")[1]).has("changes") ? changes : reads;
    const collector = collectors.devices.length > 0 ? { behindSeconds: collectors.secondsBehind } : undefined;
    const body = { status, reads, changes, store, database: shared.history?.status, collector };
    sendJson(response, ready ? 200 : 503, body, { "cache-control": "no-store" });
  };
}
