import type { IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import { getOperationAST, GraphQLError, type DocumentNode, type ExecutionArgs } from "graphql";
import { CloseCode, handleProtocols, makeServer, type Context as Connection, type SubscribePayload } from "graphql-ws";
import { WebSocketServer, type WebSocket } from "ws";
import { GatewayError, hasCode } from "../../errors.ts";
import { Admission } from "../auth/admission.ts";
import type { ServerDependencies } from "../dependencies.ts";
import type { Generation } from "../generation.ts";
import { presentable } from "../masking.ts";
import { foreignCaller } from "../auth/origin.ts";
import { PING_MS } from "./subscriptions.ts";
import type { Yoga } from "../yoga.ts";

const UNREAD_BYTES = 1024 * 1024;
const GOING_AWAY = 1001;
const TRY_AGAIN_LATER = 1013;
const CLOSE_MS = 500;

interface Peer {
  socket: WebSocket;
  request: IncomingMessage;
}

type Client = Connection<Record<string, unknown> | undefined, Peer>;
type Run = Pick<ReturnType<Yoga["getEnveloped"]>, "execute" | "subscribe">;

export interface WebSockets {
  /** Any other request is plain HTTP, and is answered or refused as such. */
  wants: (request: IncomingMessage) => boolean;
  upgrade(request: IncomingMessage, stream: Duplex, head: Buffer): void;
  close(): void;
}

/** graphql-ws at /graphql. Operations go through Yoga's plugins, as they do over HTTP. */
export function serveWebSockets(dependencies: ServerDependencies): WebSockets {
  const { services, backend, rateLimiter } = dependencies;
  const { limits, log, clock } = services;
  const sockets = new WebSocketServer({
    noServer: true,
    autoPong: false,
    handleProtocols,
  });
  const runs = new WeakMap<ExecutionArgs, Run>();

  /** One for each operation, since a token can expire while its socket is open. */
  function admissionOf({ connectionParams, extra: { request } }: Client): Admission<Generation> {
    const given = connectionParams?.authorization ?? connectionParams?.Authorization ?? request.headers.authorization;
    if (given !== undefined && typeof given !== "string") {
      throw new GatewayError("UNAUTHENTICATED", "connectionParams.authorization must be a string");
    }
    return new Admission(dependencies, { ...request.headers, authorization: given });
  }

  async function prepare(
    client: Client,
    id: string,
    params: SubscribePayload,
  ): Promise<ExecutionArgs | GraphQLError[]> {
    const isAbandoned = (): boolean => !(id in client.subscriptions);
    const admission = admissionOf(client);
    const { generation, reads } = await admission.readsFor({ isAbandoned });
    rateLimiter.admit(reads.caller);
    const context = { reads, backend, caveats: [], params, connection: client.extra.socket, admission, generation };
    const envelope = generation.yoga.getEnveloped(context);
    const schema = envelope.schema as ExecutionArgs["schema"];
    const document = envelope.parse(params.query) as DocumentNode;
    const errors = envelope.validate(schema, document) as GraphQLError[];
    if (errors.length > 0) return errors.map((error) => presentable(error, log));
    const operationName = params.operationName || undefined;
    if (!getOperationAST(document, operationName)) {
      const extensions = { code: "OPERATION_RESOLUTION_FAILURE" };
      throw new GraphQLError("Could not determine what operation to execute.", { extensions });
    }
    const contextValue = await envelope.contextFactory();
    const args = { schema, document, operationName, variableValues: params.variables, contextValue };
    runs.set(args, envelope);
    return args;
  }

  const protocol = makeServer<Client["connectionParams"], Peer>({
    async onConnect(client) {
      try {
        await admissionOf(client).caller();
      } catch (error) {
        const { extensions, message } = presentable(error, log);
        const code = hasCode(error, "STORE_UNAVAILABLE") ? TRY_AGAIN_LATER : CloseCode.Forbidden;
        client.extra.socket.close(code, reasonOf(`${String(extensions.code)}: ${message}`));
        return false;
      }
      // Where to resume from, for a client that drops before its first event. Queries must work without the store.
      return backend.subscriptions.latestCursor().then(
        (cursor) => ({ cursor }),
        () => true,
      );
    },
    onSubscribe: (client, id, params) => prepare(client, id, params).catch((error) => [presentable(error, log)]),
    execute: (args) => runs.get(args)?.execute(args) as never,
    subscribe: (args) => runs.get(args)?.subscribe(args) as never,
  });

  function open(socket: WebSocket, request: IncomingMessage): void {
    const fail = (error: unknown): void => {
      log.error({ err: error }, "Unexpected error");
      socket.close(CloseCode.InternalServerError, "Unexpected error.");
    };
    const closed = protocol.opened(
      {
        protocol: socket.protocol,
        send: (data) => send(socket, data),
        close: (code, reason) => socket.close(code, reason && reasonOf(reason)),
        onMessage: (take) => socket.on("message", (data: Buffer) => void take(data.toString()).catch(fail)),
      },
      { socket, request },
    );
    const ping = (): void => {
      cancelPing = clock.after(PING_MS, ping);
      if (socket.bufferedAmount === 0) socket.ping();
    };
    let cancelPing = clock.after(PING_MS, ping);
    socket.on("ping", (data) => socket.bufferedAmount <= UNREAD_BYTES && socket.pong(data));
    // A bad or oversized frame is the peer's fault, and ws has closed the socket with the code that says so.
    socket.on("error", () => {});
    // Each of its subscriptions listens for the close.
    socket.setMaxListeners(0);
    socket.once("close", (code, reason) => {
      cancelPing();
      closed(code, reason.toString()).catch(fail);
    });
  }

  return {
    wants(request) {
      const { method, url, headers } = request;
      const { config } = dependencies.generation;
      // Whether a token makes up for a foreign origin is known only once the client has sent one.
      if (!config.auth && foreignCaller(config, request)) return false;
      return method === "GET" && url?.split("?", 1)[0] === "/graphql" && headers.upgrade?.toLowerCase() === "websocket";
    },
    upgrade(request, stream, head) {
      sockets.options.maxPayload = limits.bodyBytes;
      sockets.handleUpgrade(request, stream, head, open);
    },
    close() {
      sockets.close();
      for (const socket of sockets.clients) {
        socket.close(GOING_AWAY, "The gateway is stopping");
        socket.once(
          "close",
          clock.after(CLOSE_MS, () => socket.terminate()),
        );
      }
    },
  };
}

/** Settles when the system has taken the data. So a slow reader holds back its subscriptions, and its own questions. */
function send(socket: WebSocket, data: string): Promise<void> {
  return new Promise((resolve) => {
    socket.send(data, () => {
      if (socket.isPaused && socket.bufferedAmount <= UNREAD_BYTES) socket.resume();
      resolve();
    });
    if (socket.bufferedAmount > UNREAD_BYTES) socket.pause();
  });
}

/** A close frame holds 123 octets of it. */
function reasonOf(text: string): string {
  return text.replace(/[^ -~]/g, "?").slice(0, 123);
}
