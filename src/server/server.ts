import { once } from "node:events";
import type { IncomingMessage, ServerResponse } from "node:http";
import { isIPv6, type AddressInfo } from "node:net";
import type { GraphQLSchema } from "graphql";
import type { Role } from "../config/auth.ts";
import type { Config } from "../config/config.ts";
import { GatewayError, messageOf, SetupError } from "../errors.ts";
import type { Feed } from "../events/feed.ts";
import type { TrapIntake } from "../events/trap-intake.ts";
import type { Fleet } from "../fleet/fleet.ts";
import type { Services } from "../fleet/services.ts";
import type { Backend } from "../graphql/context.ts";
import type { Collectors } from "../history/collectors.ts";
import { Authenticator } from "./authenticator.ts";
import { CONSOLE_PATH, consoleRoute } from "./console.ts";
import { graphqlRoute } from "./graphql-route.ts";
import { httpServerFor } from "./http-server.ts";
import { RateLimiter } from "./limits/rate.ts";
import { presentable } from "./masking.ts";
import { Metrics } from "./metrics.ts";
import { applyCors, foreignCaller } from "./origin.ts";
import { readinessRoute } from "./readiness.ts";
import { redirectTo, refusalOf, refuse, refuseFor, sendJson, type Route } from "./reply.ts";
import { Renewals } from "./renewals.ts";
import { ResponseCache } from "./response-cache.ts";
import { serveWebSockets } from "./websocket.ts";
import { yogaFor } from "./yoga.ts";

/** How long a stop waits for the answers that are under way. */
const DRAIN_MS = 3000;

export interface ServerOptions {
  config: Config;
  schema: GraphQLSchema;
  services: Services;
  fleet: Fleet;
  backend: Backend;
  feed: Feed;
  traps: TrapIntake;
  collectors: Collectors;
  /** The role of every caller when there is no `auth`. */
  openRole: Role;
}

export interface Server {
  /** Of /graphql. */
  url: string;
  close(): Promise<void>;
}

export async function startServer(options: ServerOptions): Promise<Server> {
  const { config, schema, services, fleet, backend, feed, traps, collectors, openRole } = options;
  const { clock, log } = services;
  const authenticator = new Authenticator(config.auth, openRole, clock, log);
  const rateLimiter = new RateLimiter(config.limits.requestsPerSecond, clock);
  const dependencies = { services, fleet, backend, yoga: yogaFor(schema, services), authenticator, rateLimiter };
  const responseCache = new ResponseCache(new Renewals(clock));
  const metrics = new Metrics({ services, devices: fleet.devices, traps, feed, collectors, responseCache });
  const routes = new Map<string, Route>([
    ["/", redirectTo(config.console ? "console/" : "graphql")],
    ["/graphql", metrics.timing(graphqlRoute(dependencies, responseCache))],
    ["/metrics", metrics.route(authenticator, config.auth !== undefined)],
    ["/healthz", (_, response) => sendJson(response, 200, { status: "ok" })],
    ["/readyz", readinessRoute(services, backend.pipeline, collectors)],
  ]);
  if (config.console) routes.set("/console", redirectTo("console/")).set(CONSOLE_PATH, consoleRoute());

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    try {
      const path = request.url?.split("?", 1)[0] ?? "";
      const route = routes.get(path.startsWith(CONSOLE_PATH) ? CONSOLE_PATH : path);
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

  const webSockets = serveWebSockets(config, dependencies);
  const server = httpServerFor((request, response) => void handle(request, response), webSockets);
  const { host, port } = config.listen;
  await once(server.listen(port, host), "listening").catch((error: NodeJS.ErrnoException) => {
    const reason = error.code === "EADDRINUSE" ? "the port is in use" : messageOf(error);
    throw new SetupError(`Cannot listen on ${host} port ${port}: ${reason}`);
  });

  return {
    url: `http://${isIPv6(host) ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/graphql`,
    async close() {
      const closed = once(server.close(), "close");
      // Sockets first: a client that is told its subscription is complete does not connect again.
      webSockets.close();
      feed.close();
      // A connection that finishes its answer after `close` would otherwise be kept alive.
      const sweep = setInterval(() => server.closeIdleConnections(), 20);
      const cancel = clock.after(DRAIN_MS, () => server.closeAllConnections());
      await closed;
      clearInterval(sweep);
      cancel();
    },
  };
}
