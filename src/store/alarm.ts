import type { Place } from "./place.ts";

/** An alarm as a poll has seen it. */
export interface AlarmSighting {
  /** Tells it from the device's other standing alarms. Keys sort by time. */
  key: string;
  /** The terminal that reports it. */
  terminal: number;
  location: Place | null;
  severity: string;
  description: string | null;
  /** By the device's clock. */
  raisedAt: number | null;
  /** The family's own form of it, which must survive JSON. */
  row: object;
}

/** What one poll means for a device's alarm records. */
export interface AlarmUpdate {
  at: number;
  /** In the order in which they happened. */
  steps: { alarm: AlarmSighting; cleared: boolean }[];
  /** All that stand after the steps. The records are made to agree, but for those of the terminals not yet read. */
  standing?: { alarms: AlarmSighting[]; unread: number[] };
}

export interface Acknowledgement {
  actor: string;
  at: number;
  note?: string;
}

/** One alarm's life. */
export interface AlarmRecord extends AlarmSighting {
  id: string;
  device: string;
  /** False while it is known only from its acknowledgement. */
  polled: boolean;
  firstSeenAt: number;
  clearedAt: number | null;
  acknowledgement: Acknowledgement | null;
}
