// Node's HTTP server, but with a reason in each refusal, and with no upgrade but a WebSocket's.
import { createServer, STATUS_CODES, type RequestListener, type Server } from "node:http";
import { createServer as createTlsServer } from "node:https";
import type { Duplex } from "node:stream";
import type { Certificate } from "../../config/certificate.ts";
import { GatewayError } from "../../errors.ts";
import { JSON_TYPE, refusalOf, refuse, responseOn } from "./reply.ts";
import { declineUpgrade } from "./upgrade.ts";
import type { WebSockets } from "../subscriptions/websocket.ts";

const unreadable: Record<string, [status: number, message: string]> = {
  HPE_HEADER_OVERFLOW: [431, "The URL and headers are too long. Send a long query by POST"],
  HPE_CHUNK_EXTENSIONS_OVERFLOW: [413, "A chunk's extensions are too long"],
  ERR_HTTP_REQUEST_TIMEOUT: [408, "The request took too long to arrive"],
};

const bad = (message: string): GatewayError => new GatewayError("BAD_USER_INPUT", message);

export function httpServerFor(handle: RequestListener, webSockets: WebSockets, certificate?: Certificate): Server {
  // From 26 on, Node parses the body of an upgrade itself, so that the request cannot be read again.
  const declining = parseInt(process.versions.node) >= 26 && { shouldUpgradeCallback: webSockets.wants };
  const options = { requireHostHeader: false, ...declining };
  const server: Server = certificate ? createTlsServer({ ...options, ...certificate }) : createServer(options);
  server.on("request", (request, response) => {
    if (request.headers.host !== undefined || request.httpVersion !== "1.1") handle(request, response);
    else refuse(response, 400, bad("The request has no Host header"), { connection: "close" });
  });
  // Their size is limited still. A declined upgrade is read again from its headers, so none may have been dropped.
  server.maxHeadersCount = 0;
  server.on("upgrade", (request, stream, unread) => {
    if (webSockets.wants(request)) webSockets.upgrade(request, stream, unread);
    else declineUpgrade(server, request, unread);
  });
  server.on("checkExpectation", (_, response) => refuse(response, 417, bad("Expect can only be 100-continue")));
  server.on("clientError", refuseUnreadable);
  return server;
}

function refuseUnreadable({ code = "" }: NodeJS.ErrnoException, socket: Duplex): void {
  const response = responseOn(socket);
  // A whole request came before the fault. It may be making a change, and would take this refusal for its own.
  if (socket.writable && !response?.headersSent && !response?.req.complete) {
    const [status, message] = unreadable[code] ?? [400, "The request is not valid HTTP/1.1"];
    const body = JSON.stringify(refusalOf(bad(message)));
    const headers = `Connection: close\r\nContent-Type: ${JSON_TYPE}\r\nContent-Length: ${body.length}`;
    socket.write(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\n${headers}\r\n\r\n${body}`);
  }
  socket.destroy();
}
