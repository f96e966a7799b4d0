import type { IncomingMessage, Server } from "node:http";
import type { Socket } from "node:net";
import { responseOn } from "./reply.ts";

/**
 * Serves a request as if it had no Upgrade header, by giving its connection to the server anew with that line gone.
 * Node 20 cannot be told to decline an upgrade. 22 and 24 can, but then drop whatever was sent behind the request, and
 * never answer a broken body.
 */
export function declineUpgrade(server: Server, request: IncomingMessage, unread: Buffer): void {
  const { method, url, httpVersion, rawHeaders, socket } = request;
  const lines = [`${method} ${url} HTTP/${httpVersion}`];
  for (let at = 0; at < rawHeaders.length; at += 2) {
    if (rawHeaders[at]?.toLowerCase() !== "upgrade") lines.push(`${rawHeaders[at]}:${rawHeaders[at + 1]}`);
  }
  socket.pause().unshift(Buffer.concat([Buffer.from(`${lines.join("\r\n")}\r\n\r\n`, "latin1"), unread]));
  server.emit("encrypted" in socket ? "secureConnection" : "connection", socket);
  resumeInTurn(socket);
}

/** The server has forgotten the connection's earlier requests, and would not send this answer after theirs. */
function resumeInTurn(socket: Socket): void {
  const earlier = responseOn(socket);
  if (earlier) earlier.once("close", () => socket.destroyed || resumeInTurn(socket));
  // The last of them has started the time-out of an idle connection.
  else socket.setTimeout(0).resume();
}
