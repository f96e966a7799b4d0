import type { Socket } from "node:dgram";
import type { Clock } from "../clock.ts";
import { badData, GatewayError, orError } from "../errors.ts";
import type { AgentAddress } from "./agent-address.ts";
import { Silence, type Link, type Request, type Sending, type Traits } from "./link.ts";
import { decodeMessage, type Pdu } from "./message.ts";
import type { Ask, Question } from "./question.ts";
import { RequestEncoder } from "./request-encoder.ts";
import { RequestIds } from "./request-ids.ts";
import { USUAL_MESSAGE_BYTES } from "./sizing.ts";
import { addressesOf, canonicalAddress, openSocket } from "./socket.ts";
import { UsmClient } from "./usm-client.ts";

/** How long a learnt limit lasts. One that came of bad luck then ends, and a true one is learnt again. */
const LIMIT_LIFE_MS = 3_600_000;
/** What SNMPv3 may add to a message: two engine ids, a name, a digest and a salt. */
const USM_BYTES = 150;
const LIMITS = ["messageBytes", "bulk", "objects"] as const;

export interface LinkObserver {
  /**
   * Called before each datagram goes out. If it throws, the datagram stays here. `change` is false for reads, and for
   * the harmless requests that SNMPv3 sends ahead of a change.
   */
  beforeSend?(change: boolean): void;
  onTimeout?(): void;
}

interface Waiting {
  question: Question;
  settle(result: Pdu | GatewayError | "timeout"): void;
  /** What came in place of a proper reply. It explains the time-out, if one follows. */
  instead?: GatewayError;
}

/** The conversation with one agent: one request at a time, and only its own reply believed. */
export class Session {
  readonly traits: Traits;
  private readonly usual: Pick<Traits, (typeof LIMITS)[number]>;
  /** When the agent last had no learnt limit. */
  private usualAt = Infinity;
  private readonly encoder: RequestEncoder;
  private readonly usm: UsmClient | undefined;
  private readonly ids = new RequestIds();
  private route: { address: string; socket: Socket } | undefined;
  private waiting: Waiting | undefined;
  private turn: Promise<unknown> = Promise.resolve();
  private closed = false;

  constructor(
    private readonly agent: AgentAddress,
    private readonly clock: Clock,
  ) {
    this.encoder = new RequestEncoder(agent);
    if (agent.version === "3") {
      if (!agent.v3) throw new TypeError("SNMPv3 needs a user");
      this.usm = new UsmClient(agent.v3, clock, this.ids);
    }
    const messageBytes = USUAL_MESSAGE_BYTES - (this.usm ? USM_BYTES : 0);
    this.usual = { messageBytes, bulk: agent.version !== "1", objects: Infinity };
    this.traits = { ...this.usual, taken: {}, answering: false };
  }

  link(observer: LinkObserver = {}): Link {
    return {
      traits: this.traits,
      exchange: (request, sending = {}) => {
        const reply = this.turn.then(() => this.exchange(request, sending, observer));
        this.turn = reply.catch(() => {});
        return reply;
      },
    };
  }

  /** Drops the limits learnt so far. An agent that has restarted may run other software. */
  forget(): void {
    Object.assign(this.traits, this.usual, { taken: {} });
  }

  /** Only between exchanges. The next one opens another. */
  releaseSocket(): void {
    this.route?.socket.close();
    this.route = undefined;
  }

  close(): void {
    this.closed = true;
    this.waiting?.settle(stopping());
    this.releaseSocket();
  }

  private async exchange(request: Request, sending: Sending, observer: LinkObserver): Promise<Pdu> {
    const change = sending.change === true || request.type === "set";
    this.ageLimits();
    await this.findRoute();
    const question = this.encode(request, change);
    const ask: Ask = (question, how) => this.ask(question, how, observer);
    return this.usm
      ? this.usm.exchange(question.sent, { ...sending, change }, ask)
      : ask(question, { ...sending, change });
  }

  private ageLimits(): void {
    const now = this.clock.now();
    if (now - this.usualAt > LIMIT_LIFE_MS) this.forget();
    if (LIMITS.every((limit) => this.traits[limit] === this.usual[limit])) this.usualAt = now;
  }

  private async ask(question: Question, sending: Sending, observer: LinkObserver): Promise<Pdu> {
    const { change = false, once = false, tried = 0, extraWaitMs = 0 } = sending;
    const tries = change || once ? 1 : this.agent.retries + 1;
    const waitMs = this.agent.timeoutMs + extraWaitMs;
    const waiting: Waiting = { question, settle: () => {} };

    // Each try sends the same datagram, so a late reply to an earlier one still counts.
    for (let attempt = tried; attempt < tries; attempt++) {
      observer.beforeSend?.(change);
      const result = await this.send(waiting, waitMs);
      if (result === "timeout") {
        this.ids.doubt();
        observer.onTimeout?.();
        continue;
      }
      if (result instanceof GatewayError) throw result;
      this.traits.answering = true;
      this.traits.idBits = this.ids.bits;
      return result;
    }
    this.traits.answering = false;
    const how = tries === 1 ? `within ${waitMs} ms` : `in ${tries} tries of ${waitMs} ms`;
    throw waiting.instead ?? new Silence("DEVICE_UNREACHABLE", `The agent did not answer ${how}`);
  }

  /** A session keeps to one address, since all that it learns is about the agent there. */
  private async findRoute(): Promise<void> {
    if (this.closed) throw stopping();
    if (this.route && !this.ids.spent) return;
    const [address = this.agent.host] = this.route ? [this.route.address] : await addressesOf(this.agent.host);
    const socket = await openSocket(address, {
      onDatagram: (datagram, from) => this.receive(datagram, from),
      onError: (error) => this.waiting?.settle(socketFailure(error)),
    });
    this.route?.socket.close();
    this.route = { address, socket };
    this.ids.startAfresh();
    if (this.closed) this.close();
  }

  private encode(request: Request, change: boolean): Question {
    const datagram = this.encoder.encode(request, change, this.ids.next());
    const sent = decodeMessage(datagram).pdu as Pdu;
    const read: Question["read"] = (reply, believed) => {
      const { pdu } = decodeMessage(reply);
      return pdu.type === "response" && this.ids.answers(sent.id, pdu.id, believed) ? pdu : undefined;
    };
    return { datagram, sent, read };
  }

  private send(waiting: Waiting, waitMs: number): Promise<Pdu | GatewayError | "timeout"> {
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
      this.route.socket.send(waiting.question.datagram, this.agent.port, this.route.address, (error) => {
        if (error) settle(socketFailure(error));
      });
    });
  }

  private receive(datagram: Buffer, from: string): void {
    const { waiting } = this;
    if (!waiting) return;
    const believed = from === this.route?.address || this.agent.otherAddresses.map(canonicalAddress).includes(from);
    const reply = orError(() => waiting.question.read(datagram, believed));
    if (reply instanceof GatewayError) {
      if (believed) waiting.instead ??= reply;
    } else if (!reply) {
      // A late or doubled reply to an earlier request.
    } else if (!believed) {
      const advice = "If that is the same agent, list the address under the device's otherAddresses";
      waiting.instead = new GatewayError("DEVICE_UNREACHABLE", `The reply came from ${from}, not believed. ${advice}`);
    } else if (!answers(reply, waiting.question.sent)) {
      waiting.instead = badData("The agent answered about other objects than it was asked");
    } else {
      waiting.settle(reply);
    }
  }
}

function answers(reply: Pdu, sent: Pdu): boolean {
  if (reply.status !== 0 || reply.type === "report" || sent.type === "getBulk") return true;
  if (reply.varbinds.length !== sent.varbinds.length) return false;
  return sent.type === "getNext" || reply.varbinds.every(({ oid }, at) => oid === sent.varbinds[at]?.oid);
}

function socketFailure(error: Error): GatewayError {
  return new GatewayError("DEVICE_UNREACHABLE", `The request could not be sent (${error.message})`);
}

function stopping(): GatewayError {
  return new GatewayError("DEVICE_UNREACHABLE", "The gateway is stopping");
}
