import { GatewayError } from "../errors.ts";

/** How many events a log keeps, at the least. */
export const RETAINED_EVENTS = 50_000;

/** What a log keeps must survive JSON. The log never looks inside; a reader checks `format` before it does. */
export interface Versioned {
  format: number;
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
  publishOnce(key: string, windowMs: number, event: Versioned): Promise<boolean>;

  /** Gives `known` itself while that is still the baseline, so that a quiet poll fetches only a revision. */
  baseline(device: string, known?: Baseline): Promise<Baseline | undefined>;
  /**
   * In one step, and only if `from` is still the device's revision (undefined: it has no baseline): replaces these parts,
   * keeps the others, and publishes the events. Gives the new revision, or undefined when nothing was done.
   */
  advance(
    device: string,
    from: string | undefined,
    parts: Baseline["parts"],
    events: readonly Versioned[],
  ): Promise<string | undefined>;

  /** The cursor of the log's end, even of an empty log. */
  latest(): Promise<string>;
  /** The entries that follow a cursor, oldest first. Throws `badCursor` rather than leave a gap. */
  read(after: string, limit: number): Promise<Entry[]>;
  /** Calls back when any gateway may have published, and after an outage. Returns the function that stops it. */
  onPublished(wake: () => void): () => void;

  /**
   * Takes or renews, for `ms`, the lease of each of these devices that no other gateway holds, and gives those that this
   * one now holds. It is called every second, with all of them. Closing the store gives them up.
   */
  lease(devices: readonly string[], ms: number): Promise<string[]>;
  /**
   * Paces the polls that traps ask for, whoever holds the lease. If no pause is running for the device, starts one of
   * `ms` and gives 0. Otherwise gives the milliseconds that are left of it.
   */
  claimPoll(device: string, ms: number): Promise<number>;
  /** Makes the device's pause end `ms` from now. */
  pausePolls(device: string, ms: number): Promise<void>;
}

const cursorFaults = {
  malformed: "This is not the cursor of an event",
  expired: "The cursor is too old: events that followed it are no longer kept. Query afresh, and subscribe without it",
  foreign:
    "The cursor is from another log of events, such as the one before a restart. Query afresh, and subscribe without it",
};

/** A cursor beyond the log's end is `foreign`: the log has lost what it once held. */
export function badCursor(fault: keyof typeof cursorFaults): GatewayError {
  return new GatewayError("BAD_USER_INPUT", cursorFaults[fault], { field: ["after"] });
}
