// net-snmp's receiver throws on a cut-off datagram, and delivers a doubled one twice.
import { createSocket, type RemoteInfo } from "node:dgram";
import { once } from "node:events";
import { isIP } from "node:net";
import { LRUCache } from "lru-cache";
import type { Clock } from "../clock.ts";
import { GatewayError, messageOf, orError, SetupError } from "../errors.ts";
import { decodeMessage, encodeMessage } from "./message.ts";
import { canonicalAddress } from "./socket.ts";
import type { Admission, Refusal, TrapSender } from "./trap-sender.ts";
import { trapOf, type Trap } from "./trap.ts";
import { UsmListener } from "./usm-listener.ts";
import { isVersion3 } from "./usm-message.ts";

/** Long enough for the retries of an inform whose acknowledgement was lost. */
const DUPLICATE_WINDOW_MS = 30_000;
const MAX_REMEMBERED = 10_000;
/** Room for a burst that arrives while the process is busy. The system may grant less. */
const SOCKET_BUFFER_BYTES = 2 ** 21;

export interface TrapReceiverOptions {
  host: string;
  port: number;
  clock: Clock;
  /** The configured devices at a source address, which is spelt as `canonicalAddress` spells it. */
  senders(address: string): readonly TrapSender[];
  /** `devices` has more than one name only where nothing tells those devices apart. */
  onTrap(trap: Trap, devices: string[]): void;
  onRefused(reason: Refusal, address: string): void;
}

export interface TrapReceiver {
  port: number;
  close(): Promise<void>;
}

export async function startTrapReceiver(options: TrapReceiverOptions): Promise<TrapReceiver> {
  const { host, port } = options;
  const socket = createSocket({ type: isIP(host) === 6 ? "udp6" : "udp4", recvBufferSize: SOCKET_BUFFER_BYTES });
  const inbox = new Inbox(options);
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
  return { port: socket.address().port, close: () => (closed ??= new Promise((resolve) => socket.close(resolve))) };
}

function whyNotBound(error: unknown): string {
  const { code } = error as NodeJS.ErrnoException;
  if (code === "EADDRINUSE") return "the port is in use";
  return code === "EACCES" ? "a port below 1024 needs privileges" : messageOf(error);
}

class Inbox {
  private readonly usm: UsmListener;
  private readonly deliveredAt = new LRUCache<string, number>({ max: MAX_REMEMBERED });

  constructor(private readonly options: TrapReceiverOptions) {
    this.usm = new UsmListener(options.clock);
  }

  /** Gives the datagram to send back, if any. */
  receive(datagram: Buffer, from: RemoteInfo): Buffer | undefined {
    const address = canonicalAddress(from.address);
    const refuse = (reason: Refusal): undefined => void this.options.onRefused(reason, address);
    const candidates = this.options.senders(address);
    if (candidates.length === 0) return refuse("unknownSource");

    const admission = orError(() =>
      isVersion3(datagram) ? this.usm.admit(datagram, candidates) : admitByCommunity(datagram, candidates),
    );
    if (admission instanceof GatewayError) return refuse("malformed");
    if ("refused" in admission) return refuse(admission.refused);
    if ("report" in admission) return admission.report;

    const { senders, pdu } = admission;
    if (pdu.type !== "trapV1" && pdu.type !== "trap" && pdu.type !== "inform") return refuse("notATrap");
    const trap = orError(() => trapOf(pdu));
    if (trap instanceof GatewayError) return refuse("malformed");

    // Many agents send traps from another port than their own, so the port only narrows the choice.
    const atPort = senders.filter(({ port }) => port === from.port);
    this.deliver(
      trap,
      (atPort.length > 0 ? atPort : senders).map(({ name }) => name),
    );
    return pdu.type === "inform" ? admission.wrap({ ...pdu, type: "response", status: 0, index: 0 }) : undefined;
  }

  private deliver(trap: Trap, devices: string[]): void {
    const key = JSON.stringify([trap.digest, devices]);
    const now = this.options.clock.now();
    if (now - (this.deliveredAt.get(key) ?? -Infinity) < DUPLICATE_WINDOW_MS) return;
    this.deliveredAt.set(key, now);
    this.options.onTrap(trap, devices);
  }
}

function admitByCommunity(datagram: Buffer, candidates: readonly TrapSender[]): Admission {
  const message = decodeMessage(datagram);
  const senders = candidates.filter(({ communities }) => communities.includes(message.community));
  if (senders.length === 0) return { refused: "wrongCredentials" };
  return { senders, pdu: message.pdu, wrap: (pdu) => encodeMessage({ ...message, pdu }) };
}
