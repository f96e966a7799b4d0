import { randomBytes } from "node:crypto";
import { GatewayError } from "../errors.ts";
import type { AlarmUpdate } from "./alarm.ts";
import { decode } from "./json.ts";

/** What a log keeps must survive JSON. A reader checks `format` before it looks inside. */
export interface Versioned {
  format: number;
}

/** What a database's history of events is searched by. */
export interface StoredEvent extends Versioned {
  device: string;
  kind: string;
  at: number;
  /** Such an event is for its caller and for operators. */
  operation?: { callerId: string };
  /** So is one that has this: the id of its caller. */
  owner?: string;
}

/** An entry as a log stores it. The first has no event. */
export interface LoggedEvent {
  position: number;
  stamp: string;
  record: string | null;
}

export interface Entry {
  /** Opaque. It names this place in this log, on every gateway. */
  cursor: string;
  event: Versioned;
}

/** A device as it was last seen. It is in parts, so that a new alarm does not rewrite the inventory. */
export interface Baseline {
  /** Never given twice, not even by a log that has lost everything. */
  revision: string;
  parts: Readonly<Record<string, Versioned>>;
}

/** One ordered log of all devices' events, and what keeps gateways from publishing one twice. Calls fail with STORE_UNAVAILABLE. */
export interface EventLog {
  /** Publishes unless `key` has been used in the last `windowMs`, and says whether it did. */
  publishOnce(key: string, windowMs: number, event: StoredEvent): Promise<boolean>;

  /** Gives `known` itself while that is still the baseline, so that a quiet poll fetches only a revision. */
  baseline(device: string, known?: Baseline): Promise<Baseline | undefined>;
  /**
   * In one step, and only if `from` is still the device's revision (undefined: it has no baseline): replaces these parts,
   * keeps the others, publishes the events, and in a database updates the alarms' records. Gives the new revision, or
   * undefined when nothing was done.
   */
  advance(
    device: string,
    from: string | undefined,
    parts: Baseline["parts"],
    events: readonly StoredEvent[],
    alarms?: readonly AlarmUpdate[],
  ): Promise<string | undefined>;

  /** The cursor of the log's end, even of an empty log. */
  latest(): Promise<string>;
  /** The entries that follow a cursor, oldest first. Throws `badCursor` rather than leave a gap. */
  read(after: string, limit: number): Promise<Entry[]>;
  /** Calls back when any gateway may have published, and after an outage. Returns the function that stops it. */
  onPublished(wake: () => void): () => void;
}

const cursorFaults = {
  malformed: "This is not the cursor of an event",
  expired: "The cursor is too old: events that followed it are no longer kept. Query afresh, and subscribe without it",
  foreign:
    "The cursor is from another log of events, or from one that has lost some. Query afresh, and subscribe without it",
};

/** A cursor beyond the log's end is `foreign`: the log has lost what it once held. */
function badCursor(fault: keyof typeof cursorFaults): GatewayError {
  return new GatewayError("BAD_USER_INPUT", cursorFaults[fault], { field: ["after"] });
}

// Entry n has a random stamp, and its cursor names both. A log that has lost entries and grown again has other stamps
// in their places.
export const newStamp = (): string => randomBytes(6).toString("hex");
export const cursorOf = (stamp: string, position: number): string => `${stamp}-${position}`;

export function positionIn(cursor: string): number {
  const [, digits] = /^[\da-f]{12}-(\d{1,15})$/.exec(cursor) ?? [];
  if (!digits) throw badCursor("malformed");
  return Number(digits);
}

/** The entries after a cursor, given those of the log from the cursor's own on. */
export function entriesAfter(cursor: string, [seen, ...rest]: LoggedEvent[]): LoggedEvent[] {
  if (seen && seen.position > positionIn(cursor)) throw badCursor("expired");
  if (!seen || cursorOf(seen.stamp, seen.position) !== cursor) throw badCursor("foreign");
  return rest;
}

function isVersioned(value: unknown): value is Versioned {
  return typeof (value as Partial<Versioned> | undefined)?.format === "number";
}

export function entryOf({ stamp, position, record }: LoggedEvent): Entry {
  return { cursor: cursorOf(stamp, position), event: eventIn(record) };
}

function eventIn(text: string | null): Versioned {
  const event = decode(text ?? "");
  if (isVersioned(event)) return event;
  throw new GatewayError("BAD_USER_INPUT", "An event after this cursor is damaged. Query afresh", { field: ["after"] });
}

/** A part that is damaged is left out, and so is taken afresh. */
export function partsIn(texts: readonly (readonly [name: string, text: string])[]): Baseline["parts"] {
  const parts = texts.map(([name, text]) => [name, decode(text)] as const);
  return Object.fromEntries(parts.filter((part): part is [string, Versioned] => isVersioned(part[1])));
}
