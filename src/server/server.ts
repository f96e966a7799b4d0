import { once } from "node:events";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Server as TlsServer } from "node:https";
import { isIPv6, type AddressInfo, type Socket } from "node:net";
import type { GraphQLSchema } from "graphql";
import type { Role } from "../config/auth.ts";
import type { Certificate } from "../config/certificate.ts";
import type { Config } from "../config/config.ts";
import { GatewayError, messageOf, SetupError } from "../errors.ts";
import type { Feed } from "../events/feed.ts";
import type { TrapIntake } from "../events/trap-intake.ts";
import type { Fleet } from "../fleet/fleet.ts";
import type { Services } from "../fleet/services.ts";
import type { Backend } from "../graphql/context.ts";
import type { Collectors } from "../history/collectors.ts";
import { CONSOLE_PATH, consoleRoute } from "./routes/console.ts";
import { Generation } from "./generation.ts";
import { graphqlRoute } from "./routes/graphql-route.ts";
import { httpServerFor } from "./http/http-server.ts";
import { RateLimiter } from "./limits/rate.ts";
import { presentable } from "./masking.ts";
import { Metrics, type ReloadCounts, type WebhookReporter } from "./routes/metrics.ts";
import { applyCors, foreignCaller } from "./auth/origin.ts";
import { readinessRoute } from "./routes/readiness.ts";
import { redirectTo, refusalOf, refuse, refuseFor, sendJson, type Route } from "./http/reply.ts";
import { serveWebSockets } from "./subscriptions/websocket.ts";

/** How long a stop waits for the answers that are under way. */
const DRAIN_MS = 3000;

/** What a reload may replace. */
export interface Served {
  config: Config;
  schema: GraphQLSchema;
  certificate?: Certificate;
}

export interface ServerOptions {
  services: Services;
  fleet: Fleet;
  backend: Backend;
  feed: Feed;
  traps: TrapIntake;
  collectors: Collectors;
  reloads: ReloadCounts;
  webhooks: WebhookReporter;
  /** The role of every caller when there is no `auth`. */
  openRole: Role;
}

export interface Server {
  /** Of /graphql. */
  url: string;
  /** In the same tick as the fleet, so that no request finds the devices of one and the schema of another. */
  update(served: Served): void;
  close(): Promise<void>;
}

export async function startServer(served: Served, options: ServerOptions): Promise<Server> {
  const { services, fleet, backend, feed, traps, collectors, reloads, webhooks, openRole } = options;
  const { clock, log } = services;
  const rateLimiter = new RateLimiter(services.limits, clock);
  const generation = new Generation(served.config, served.schema, openRole, services);
  const dependencies = { services, fleet, backend, rateLimiter, generation };
  const current = (): Generation => dependencies.generation;
  const metrics = new Metrics({
    services,
    devices: fleet.devices,
    traps,
    feed,
    collectors,
    reloads,
    webhooks,
    current,
  });
  const routes = new Map<string, Route>([
    ["/", redirectTo("graphql")],
    ["/graphql", metrics.timing(graphqlRoute(dependencies))],
    ["/metrics", metrics.route()],
    ["/healthz", (_, response) => sendJson(response, 200, { status: "ok" })],
    ["/readyz", readinessRoute(services, backend.pipeline, collectors)],
  ]);
  const withConsole = new Map(routes)
    .set("/", redirectTo("console/"))
    .set("/console", redirectTo("console/"))
    .set(CONSOLE_PATH, consoleRoute());

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { config } = current();
    try {
      const path = request.url?.split("?", 1)[0] ?? "";
      const route = (config.console ? withConsole : routes).get(path.startsWith(CONSOLE_PATH) ? CONSOLE_PATH : path);
      if (!route) return refuse(response, 404, new GatewayError("BAD_USER_INPUT", "The API is at /graphql"));
      if (applyCors(config, request, response)) return;
      const foreign = foreignCaller(config, request);
      if (foreign) throw foreign;
      await route(request, response);
    } catch (error) {
      if (error instanceof GatewayError) return refuseFor(response, error);
      const { message } = presentable(error, log);
      if (response.headersSent) response.end();
      else sendJson(response, 500, refusalOf({ message, extensions: { code: "INTERNAL_SERVER_ERROR" } }));
    }
  }

  const webSockets = serveWebSockets(dependencies);
  const server = httpServerFor((request, response) => void handle(request, response), webSockets, served.certificate);
  // Node's own list lacks the connections whose TLS handshake has not ended.
  const sockets = new Set<Socket>();
  server.on(
    "connection",
    (socket) => sockets.has(socket) || sockets.add(socket.once("close", () => sockets.delete(socket))),
  );
  const { host, port, tls } = served.config.listen;
  await once(server.listen(port, host), "listening").catch((error: NodeJS.ErrnoException) => {
    const reason = error.code === "EADDRINUSE" ? "the port is in use" : messageOf(error);
    throw new SetupError(`Cannot listen on ${host} port ${port}: ${reason}`);
  });

  return {
    url: `${tls ? "https" : "http"}://${isIPv6(host) ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/graphql`,
    update({ config, schema, certificate }) {
      if (certificate) (server as TlsServer).setSecureContext(certificate);
      const earlier = current();
      dependencies.generation = new Generation(config, schema, openRole, services, earlier);
      earlier.retire();
    },
    async close() {
      const closed = once(server.close(), "close");
      // Sockets first: a client that is told its subscription is complete does not connect again.
      webSockets.close();
      feed.close();
      // A connection that finishes its answer after `close` would otherwise be kept alive.
      const sweep = setInterval(() => server.closeIdleConnections(), 20);
      const cancel = clock.after(DRAIN_MS, () => sockets.forEach((socket) => socket.destroy()));
      await closed;
      clearInterval(sweep);
      cancel();
    },
  };
}
