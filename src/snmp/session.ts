import type { Socket } from "node:dgram";
import { isIP } from "node:net";
import type { Clock } from "../clock.ts";
import { GatewayError, orError } from "../errors.ts";
import type { AgentAddress } from "./agent-address.ts";
import type { Link, Request, Sending, Traits } from "./link.ts";
import { decodeMessage, type Pdu } from "./message.ts";
import { RequestEncoder } from "./request-encoder.ts";
import { USUAL_MESSAGE_BYTES } from "./sizing.ts";
import { canonicalAddress, openSocket, resolveHost } from "./socket.ts";

/** How many request ids are kept out of use, since a late reply may still carry them. */
const RECENT_IDS = 256;

export interface Watcher {
  /** Called before each datagram goes out. If it throws, the datagram stays here. */
  beforeSend?(): void;
  onTimeout?(): void;
}

interface Waiting {
  sent: Pdu;
  settle(result: Pdu | GatewayError | "timeout"): void;
  /** What came in place of a proper reply. It explains the time-out, if one follows. */
  instead?: GatewayError;
}

/** The conversation with one agent: one request at a time, and only its own reply believed. */
export class Session {
  readonly traits: Traits;
  private readonly encoder: RequestEncoder;
  private readonly recentIds = new Set<number>();
  private route: { address: string; socket: Socket; doubted: boolean } | undefined;
  private waiting: Waiting | undefined;
  private turn: Promise<unknown> = Promise.resolve();
  private closed = false;

  constructor(
    private readonly agent: AgentAddress,
    private readonly clock: Clock,
  ) {
    this.encoder = new RequestEncoder(agent);
    this.traits = { messageBytes: USUAL_MESSAGE_BYTES, bulk: agent.version !== "1", answering: false };
  }

  link(watcher: Watcher = {}): Link {
    return {
      traits: this.traits,
      exchange: (request, sending = {}) => {
        const reply = this.turn.then(() => this.exchange(request, sending, watcher));
        this.turn = reply.catch(() => {});
        return reply;
      },
    };
  }

  close(): void {
    this.closed = true;
    this.waiting?.settle(stopping());
    this.route?.socket.close();
    this.route = undefined;
  }

  private async exchange(request: Request, sending: Sending, watcher: Watcher): Promise<Pdu> {
    const change = sending.change === true || request.type === "set";
    const tries = change ? 1 : this.agent.retries + 1;
    const waitMs = this.agent.timeoutMs + (sending.extraWaitMs ?? 0);
    await this.findRoute();
    const { datagram, sent } = this.encode(request, change);
    const waiting: Waiting = { sent, settle: () => {} };

    // Each try sends the same datagram, so a late reply to an earlier one still counts.
    for (let attempt = 0; attempt < tries; attempt++) {
      watcher.beforeSend?.();
      const result = await this.send(datagram, waiting, waitMs);
      if (result === "timeout") {
        watcher.onTimeout?.();
        continue;
      }
      if (result instanceof GatewayError) throw result;
      this.traits.answering = true;
      return result;
    }
    this.traits.answering = false;
    if (this.route) this.route.doubted = !isIP(this.agent.host);
    const how = tries === 1 ? `within ${waitMs} ms` : `in ${tries} tries of ${waitMs} ms`;
    throw waiting.instead ?? new GatewayError("DEVICE_UNREACHABLE", `The agent did not answer ${how}`);
  }

  /** Looks the host's name up at the first request, and again after a silence, in case it has moved. */
  private async findRoute(): Promise<void> {
    if (this.closed) throw stopping();
    if (this.route?.doubted === false) return;
    const address = await resolveHost(this.agent.host);
    const socket = await openSocket(address, {
      onDatagram: (datagram, from) => this.receive(datagram, from),
      onError: (error) => this.waiting?.settle(socketFailure(error)),
    });
    this.route?.socket.close();
    this.route = { address, socket, doubted: false };
    if (this.closed) this.close();
  }

  /** net-snmp draws request ids at random, and does not look whether one is still in use. */
  private encode(request: Request, change: boolean): { datagram: Buffer; sent: Pdu } {
    for (;;) {
      const datagram = this.encoder.encode(request, change);
      const sent = decodeMessage(datagram).pdu as Pdu;
      if (this.recentIds.has(sent.id)) continue;
      this.recentIds.add(sent.id);
      if (this.recentIds.size > RECENT_IDS) this.recentIds.delete(this.recentIds.values().next().value ?? 0);
      return { datagram, sent };
    }
  }

  private send(datagram: Buffer, waiting: Waiting, waitMs: number): Promise<Pdu | GatewayError | "timeout"> {
    return new Promise((resolve) => {
      if (!this.route) return resolve(stopping());
      const settle: Waiting["settle"] = (result) => {
        cancel();
        if (this.waiting?.settle === settle) this.waiting = undefined;
        resolve(result);
      };
      // After a busy spell timers run before sockets are read, and the reply may be lying there.
      const cancel = this.clock.after(waitMs, () => setImmediate(settle, "timeout"));
      this.waiting = Object.assign(waiting, { settle });
      this.route.socket.send(datagram, this.agent.port, this.route.address, (error) => {
        if (error) settle(socketFailure(error));
      });
    });
  }

  private receive(datagram: Buffer, from: string): void {
    const { waiting } = this;
    if (!waiting) return;
    const believed = from === this.route?.address || this.agent.otherAddresses.map(canonicalAddress).includes(from);
    const reply = orError(() => decodeMessage(datagram).pdu);
    if (reply instanceof GatewayError) {
      if (believed) waiting.instead ??= reply;
    } else if (reply.type !== "response" || reply.id !== waiting.sent.id) {
      // A late or doubled reply to an earlier request.
    } else if (!believed) {
      const advice = "If that is the same agent, list the address under the device's otherAddresses";
      waiting.instead = new GatewayError("DEVICE_UNREACHABLE", `The reply came from ${from}, not believed. ${advice}`);
    } else if (!answers(reply, waiting.sent)) {
      waiting.instead = new GatewayError("BAD_DEVICE_DATA", "The agent answered about other objects than it was asked");
    } else {
      waiting.settle(reply);
    }
  }
}

function answers(reply: Pdu, sent: Pdu): boolean {
  if (reply.status !== 0 || sent.type === "getBulk") return true;
  if (reply.varbinds.length !== sent.varbinds.length) return false;
  return sent.type === "getNext" || reply.varbinds.every(({ oid }, at) => oid === sent.varbinds[at]?.oid);
}

function socketFailure(error: Error): GatewayError {
  return new GatewayError("DEVICE_UNREACHABLE", `The request could not be sent (${error.message})`);
}

function stopping(): GatewayError {
  return new GatewayError("DEVICE_UNREACHABLE", "The gateway is stopping");
}
