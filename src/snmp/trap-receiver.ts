// net-snmp's receiver throws on a cut-off datagram, and delivers a doubled one twice.
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { isIP } from "node:net";
import { messageOf, SetupError } from "../errors.ts";
import { defaultEngineId } from "./own-engine.ts";
import { TrapInbox, type TrapInboxOptions } from "./trap-inbox.ts";

/** Room for a burst that arrives while the process is busy. The system may grant less. */
const SOCKET_BUFFER_BYTES = 2 ** 21;

export interface TrapReceiverOptions extends TrapInboxOptions {
  host: string;
  port: number;
  /** In hex. */
  engineId?: string;
}

export interface TrapReceiver {
  port: number;
  engineId: string;
  close(): Promise<void>;
}

export async function startTrapReceiver(options: TrapReceiverOptions): Promise<TrapReceiver> {
  const { host, port, engineId = defaultEngineId(port) } = options;
  const socket = createSocket({ type: isIP(host) === 6 ? "udp6" : "udp4", recvBufferSize: SOCKET_BUFFER_BYTES });
  const inbox = new TrapInbox(Buffer.from(engineId, "hex"), options);
  socket.on("message", (datagram, from) => {
    const reply = inbox.receive(datagram, from);
    // Node throws for port 0. A reply that cannot be sent is like a lost one: the sender asks again.
    if (reply && from.port !== 0) socket.send(reply, from.port, from.address, () => {});
  });
  try {
    socket.bind(port, host);
    await once(socket, "listening");
  } catch (error) {
    socket.close();
    throw new SetupError(`Traps cannot be received on UDP port ${port} of ${host}: ${whyNotBound(error)}`);
  }
  // An error in receiving costs one datagram, and the socket carries on.
  socket.on("error", () => {});
  let closed: Promise<void> | undefined;
  return {
    port: socket.address().port,
    engineId,
    close: () => (closed ??= new Promise((resolve) => socket.close(resolve))),
  };
}

function whyNotBound(error: unknown): string {
  const { code } = error as NodeJS.ErrnoException;
  if (code === "EADDRINUSE") return "the port is in use";
  return code === "EACCES" ? "a port below 1024 needs privileges" : messageOf(error);
}
