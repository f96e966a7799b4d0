// What a receiver is sent: a subscription's result, beside the `type` and `timestamp` that Standard Webhooks recommends.
import { createHash } from "node:crypto";
import type { Delivery } from "../events/subscription.ts";
import type { Gap } from "../store/database/webhook-places.ts";

export interface Message {
  id: string;
  body: string;
  /** The webhook's place once the receiver has taken it. */
  place: string;
}

/** It rests on nothing but the database and the name, so every gateway and every release must give the same one. */
function idOf(...parts: string[]): string {
  return `msg_${createHash("sha256").update(parts.join("\n")).digest("hex").slice(0, 32)}`;
}

const timeOf = (ms: number): string => new Date(ms).toISOString();

export function eventMessage(webhook: string, { cursor, event }: Delivery, result: object): Message {
  const body = { type: event.kind, timestamp: timeOf(event.at), device: event.device, cursor, ...result };
  return { id: idOf(webhook, cursor), body: JSON.stringify(body), place: cursor };
}

export function failedResult(code: string, message: string): object {
  return { data: null, errors: [{ message, extensions: { code } }] };
}

export const gapReasons: Record<Gap["reason"], string> = {
  EXPIRED: "Events have expired before they could be delivered",
  DAMAGED: "An event is damaged, and cannot be delivered",
  OTHER_LOG: "The log of events has been replaced, and some may not have been delivered",
  NOT_KEPT: "The gateway's database is in memory, and has nothing from before its start",
};

/** A gap that has grown has another id, so that a receiver does not drop it as a repeat. */
export function gapMessage(webhook: string, place: string, { reason, count, from, to, resumeAt }: Gap): Message {
  const body = {
    type: "EVENTS_MISSED",
    timestamp: timeOf(to),
    device: null,
    cursor: resumeAt,
    missed: { reason, count, from: from === null ? null : timeOf(from), to: timeOf(to) },
    ...failedResult("EVENTS_MISSED", `${gapReasons[reason]}. Query afresh`),
  };
  return { id: idOf(webhook, place, resumeAt), body: JSON.stringify(body), place: resumeAt };
}
