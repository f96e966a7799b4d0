import { GatewayError, hasCode } from "../errors.ts";
import { statusOf, type Pdu } from "./message.ts";
import type { Oid } from "./oid.ts";
import type { Varbind } from "./value.ts";

export type Read =
  { type: "get" | "getNext"; oids: readonly Oid[] } | { type: "getBulk"; oids: readonly Oid[]; repetitions: number };

export type Request = Read | { type: "set"; varbinds: readonly Varbind[] };

export interface Sending {
  /** The request is part of a change: it goes out once, whatever happens. A SET always is. */
  change?: boolean;
  /** A read that is not worth a second try. */
  once?: boolean;
  /** How many of a read's tries have just been made, and gone unanswered. */
  tried?: number;
  /** How much longer than usual the agent may take. */
  extraWaitMs?: number;
}

/** What we have learnt about an agent by asking it. The session forgets a limit after a while, in case it was wrong. */
export interface Traits {
  /** The largest reply to plan for. */
  messageBytes: number;
  bulk: boolean;
  /** The most objects to ask for in one read. */
  objects: number;
  /** The most objects that a read of each type has been answered for. */
  taken: Partial<Record<Read["type"], number>>;
  /** How many of a request id's bits come back, if not all do. */
  idBits?: number;
  /** Only where rows come out of order, which is a setting: the most that a walk may gather to sort them. */
  sortedRows?: number;
  /** Whether the latest request was answered. */
  answering: boolean;
}

/** One piece of work's way to an agent. */
export interface Link {
  readonly traits: Traits;
  /** Resolves with the agent's reply, whatever its error status. */
  exchange(request: Request, sending?: Sending): Promise<Pdu>;
}

/** Nothing at all came back: not even a reply that could not be read or believed. */
export class Silence extends GatewayError {}

/** One request for the uptime has gone unanswered too. */
export class PingedSilence extends Silence {}

/** The error for a reply whose status is not `noError`. */
export function refusal(reply: Pdu): GatewayError {
  const status = statusOf(reply);
  return new GatewayError("DEVICE_ERROR", `The agent refused the request (${status})`, { status });
}

/** Null where the agent did not answer. */
export function unlessSilent(reply: Promise<Pdu>): Promise<Pdu | null> {
  return reply.catch((error: unknown) => {
    if (hasCode(error, "DEVICE_UNREACHABLE")) return null;
    throw error;
  });
}
