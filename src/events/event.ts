import type { Operation } from "../store/operation-log.ts";

/** Of events and of the parts of a baseline. Raise it for any change that an older gateway on the same store would misread, a new kind included. */
export const FORMAT = 1;

/**
 * What each kind of event holds. It must survive JSON, so octets are in hex. Each family declares its own kinds.
 * @public
 */
export interface EventPayloads {
  EVENTS_MISSED: { of: string; count: number };
  AGENT_RESTARTED: object;
  DEVICE_LOST: { reason: string };
  DEVICE_FOUND: object;
  OPERATION_FINISHED: { operation: Operation };
}

export type EventKind = keyof EventPayloads;
export type EventPayload<Kind extends EventKind = EventKind> = { [K in Kind]: { kind: K } & EventPayloads[K] }[Kind];

/** An event as the log keeps it. */
export type Event<Kind extends EventKind = EventKind> = EventPayload<Kind> & {
  format: number;
  device: string;
  /** When a gateway learned of it. */
  at: number;
  /** The id of the one caller, besides operators, who may see it. */
  owner?: string;
};

export function eventOf(device: string, at: number, payload: EventPayload): Event {
  return { format: FORMAT, device, at, ...payload };
}
