import { once } from "node:events";
import type { IncomingMessage, ServerResponse } from "node:http";
import { isIPv6, type AddressInfo } from "node:net";
import type { GraphQLSchema } from "graphql";
import type { Role } from "../config/auth.ts";
import type { Config } from "../config/config.ts";
import { GatewayError, messageOf, SetupError } from "../errors.ts";
import type { Fleet } from "../fleet/fleet.ts";
import { Authenticator } from "./authenticator.ts";
import { graphqlRoute } from "./graphql-route.ts";
import { httpServerFor } from "./http-server.ts";
import { RateLimit } from "./limits/rate.ts";
import { presentable } from "./masking.ts";
import { Metrics } from "./metrics.ts";
import { applyCors, foreignCaller } from "./origin.ts";
import { readinessRoute } from "./readiness.ts";
import { Repeats } from "./response-cache.ts";
import { refusalOf, refuse, refuseFor, sendJson, type Route } from "./reply.ts";
import { serveWebSockets } from "./websocket.ts";
import { yogaFor } from "./yoga.ts";

/** How long a stop waits for the answers that are under way. */
const DRAIN_MS = 3000;

export interface ServerOptions {
  config: Config;
  schema: GraphQLSchema;
  fleet: Fleet;
  /** The role of every caller when there is no `auth`. */
  openRole: Role;
}

export interface Server {
  /** Of /graphql. */
  url: string;
  close(): Promise<void>;
}

export async function startServer({ config, schema, fleet, openRole }: ServerOptions): Promise<Server> {
  const { clock, log } = fleet.around;
  const authenticator = new Authenticator(config.auth, openRole, clock, log);
  const rateLimit = new RateLimit(config.limits.requestsPerSecond, clock);
  const entrance = { fleet, yoga: yogaFor(schema, fleet), authenticator, rateLimit };
  const repeats = new Repeats();
  const metrics = new Metrics(fleet, repeats);
  const routes = new Map<string, Route>([
    ["/", (_, response) => void response.writeHead(302, { location: "graphql" }).end()],
    ["/graphql", metrics.timing(graphqlRoute(entrance, repeats))],
    ["/metrics", metrics.route(authenticator, config.auth !== undefined)],
    ["/healthz", (_, response) => sendJson(response, 200, { status: "ok" })],
    ["/readyz", readinessRoute(fleet)],
  ]);

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    try {
      const route = routes.get(request.url?.split("?", 1)[0] ?? "");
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

  const webSockets = serveWebSockets(config, entrance);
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
      fleet.feed.close();
      // A connection that finishes its answer after `close` would otherwise be kept alive.
      const sweep = setInterval(() => server.closeIdleConnections(), 20);
      const cancel = clock.after(DRAIN_MS, () => server.closeAllConnections());
      await closed;
      clearInterval(sweep);
      cancel();
    },
  };
}
