// An SNMPv1 and SNMPv2c agent for any tree of objects, with the faults of a real network on demand.
import { createSocket, type RemoteInfo, type Socket } from "node:dgram";
import { once } from "node:events";
import { isIPv6 } from "node:net";
import { systemClock, type Clock } from "../clock.ts";
import { GatewayError, messageOf, orError, SetupError } from "../errors.ts";
import { decodeMessage, encodeMessage, type Message, type Pdu, type TrapV1 } from "../snmp/message.ts";
import type { Oid } from "../snmp/oid.ts";
import type { Varbind } from "../snmp/value.ts";
import type { ObjectTree } from "./object-tree.ts";
import { Random } from "./random.ts";
import { refusalOf, replyTo, type RequestMessage } from "./reply.ts";
import { Timers } from "./timers.ts";

export interface Address {
  host: string;
  port: number;
}

export interface AgentOptions extends Partial<Address> {
  community?: string;
  clock?: Clock;
  /** A longer reply becomes `tooBig`. */
  maxMessageBytes?: number;
  /** Keep `requests`. */
  record?: boolean;
  /** How long each reply takes. */
  latencyMs?: number;
  /** The share of exchanges, from 0 to 1, that lose their request or their reply. */
  lossRate?: number;
  seed?: number;
}

export interface AgentRequest {
  type: Pdu["type"];
  oids: Oid[];
  varbinds: Varbind[];
}

export type Fault =
  | "loseRequest"
  | "loseReply"
  | "doubleRequest"
  | "doubleReply"
  | "garble"
  | "junkFirst"
  | "genErr"
  | { delayMs: number }
  | { delayRequestMs: number };

const JUNK = Buffer.from([0x30, 0x03, 0x02, 0x01]);

export async function startAgent(tree: ObjectTree, options: AgentOptions = {}): Promise<Agent> {
  const { host = "127.0.0.1", port = 0 } = options;
  const socket = createSocket(isIPv6(host) ? "udp6" : "udp4");
  try {
    await once(socket.bind(port, host), "listening");
  } catch (error) {
    socket.close();
    throw new SetupError(`The simulator cannot listen on UDP port ${port} of ${host} (${messageOf(error)})`);
  }
  return new Agent(socket, tree, options);
}

export class Agent {
  readonly port: number;
  community: string;
  /** The requests that have arrived, answered or not. */
  count = 0;
  requests: AgentRequest[] = [];
  /** While this is set, nothing is handled or answered. */
  down = false;
  /** Called for each request before it is handled. */
  fault?: (request: AgentRequest) => Fault | undefined;
  /** Called when a request gets no usable reply at once. */
  onSilence?: (request: AgentRequest) => void;
  private readonly timers: Timers;
  private readonly random: Random;
  private closed?: Promise<void>;

  constructor(
    private readonly socket: Socket,
    private readonly tree: ObjectTree,
    private readonly options: AgentOptions,
  ) {
    this.port = socket.address().port;
    this.community = options.community ?? "public";
    this.timers = new Timers(options.clock ?? systemClock);
    this.random = new Random("loss", options.seed ?? 1);
    socket.on("message", (datagram, from) => this.receive(datagram, from));
    // A datagram that cannot be sent is one more that is lost.
    socket.on("error", () => {});
  }

  sendTrap(pdu: TrapV1, to: Address): void {
    if (!this.down) this.send(encodeMessage({ version: "1", community: this.community, pdu }), to);
  }

  close(): Promise<void> {
    this.timers.cancelAll();
    return (this.closed ??= new Promise((resolve) => this.socket.close(resolve)));
  }

  private receive(datagram: Buffer, { address: host, port }: RemoteInfo): void {
    const message = orError(() => decodeMessage(datagram));
    if (message instanceof GatewayError || !isRequest(message)) return;
    const { type, varbinds } = message.pdu;
    const request = { type, oids: varbinds.map(({ oid }) => oid), varbinds };
    this.count++;
    if (this.options.record) this.requests.push(request);
    if (!this.serve(message, { host, port }, this.fault?.(request) ?? this.loss())) this.onSilence?.(request);
  }

  private loss(): Fault | undefined {
    const { lossRate } = this.options;
    return lossRate && this.random.chance(lossRate) ? this.random.pick(["loseRequest", "loseReply"]) : undefined;
  }

  /** Gives whether a usable reply is on its way. */
  private serve(message: RequestMessage, to: Address, fault?: Fault): boolean {
    if (this.down || this.closed || message.community !== this.community || fault === "loseRequest") return false;
    if (typeof fault === "object" && "delayRequestMs" in fault) {
      this.timers.after(fault.delayRequestMs, () => this.serve(message, to));
      return false;
    }
    const { maxMessageBytes = 1472, latencyMs = 0 } = this.options;
    const reply = fault === "genErr" ? refusalOf(message, "genErr", 1) : replyTo(message, this.tree, maxMessageBytes);
    if (!reply || fault === "loseReply") return false;

    const delayMs = latencyMs + (typeof fault === "object" ? fault.delayMs : 0);
    const send = (): void => spoil(reply, fault).forEach((datagram) => this.send(datagram, to));
    if (delayMs > 0) this.timers.after(delayMs, send);
    else send();
    if (fault === "doubleRequest") this.serve(message, to);
    return fault !== "garble" && typeof fault !== "object";
  }

  private send(datagram: Buffer, { host, port }: Address): void {
    if (!this.closed && port > 0) this.socket.send(datagram, port, host);
  }
}

function isRequest(message: Message): message is RequestMessage {
  const { type } = message.pdu;
  return type === "get" || type === "getNext" || type === "set" || (type === "getBulk" && message.version !== "1");
}

function spoil(reply: Buffer, fault?: Fault): Buffer[] {
  if (fault === "garble") return [reply.subarray(0, -3)];
  if (fault === "junkFirst") return [JUNK, reply];
  return fault === "doubleReply" ? [reply, reply] : [reply];
}
