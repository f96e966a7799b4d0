import { z } from "zod";
import { GatewayError } from "../errors.ts";
import { decode } from "./json.ts";
import type { Place } from "./place.ts";

export const OPERATION_FORMAT = 1;

export type Outcome = "PLANNED" | "RUNNING" | "APPLIED" | "ACCEPTED" | "FAILED" | "UNKNOWN";

/** One attempt to change a device, as it is stored. It holds no credential. */
export interface Operation {
  format: typeof OPERATION_FORMAT;
  /** Follows from the caller and the key. */
  id: string;
  /** Its place in the audit trail. The log gives it. */
  position: number;
  callerId: string;
  actor: string;
  key: string;
  /** A digest of the mutation and its input. */
  fingerprint: string;
  kind: string;
  device: string;
  reason?: string;
  /** What it did, in a line. Missing where an earlier release recorded it, as `places` is. */
  summary?: string;
  /** The equipment that it acted on, the chief one first. */
  places?: Place[];
  outcome: Outcome;
  message?: string;
  requestedAt: number;
  finishedAt?: number;
  request: { oid: string; value?: string }[];
  /** The reply's records, in hex. */
  response: string[];
  /** What a later read must show for the change to count as applied. */
  awaits?: unknown;
  /** What `awaits` is about, so that a later change of the same thing is not taken for this one. */
  target?: string;
  /** The agent's address, since the device's name may pass to another before `awaits` is met. */
  sentTo?: string;
  /** What the checks learnt that is needed to read the response, which must not depend on the device later. */
  notes?: Record<string, string>;
}

const moment = z.number().min(0).max(8.64e15);
const stored = z.object({
  id: z.string(),
  position: z.number(),
  callerId: z.string(),
  actor: z.string(),
  key: z.string(),
  fingerprint: z.string(),
  kind: z.string(),
  device: z.string(),
  reason: z.string().nullish(),
  outcome: z.enum(["PLANNED", "RUNNING", "APPLIED", "ACCEPTED", "FAILED", "UNKNOWN"]),
  message: z.string().nullish(),
  requestedAt: moment,
  finishedAt: moment.optional(),
  request: z.array(z.object({ oid: z.string(), value: z.string().optional() })),
  response: z.array(z.string()),
});

/** Whether what was read back from a store is whole. */
export function isOperation(record: unknown): record is Operation {
  return stored.safeParse(record).success;
}

/** The operation in a store's record. */
export function operationFrom(format: number, position: number, record: string): Operation {
  if (format !== OPERATION_FORMAT) throw storeUnavailable("an operation in it is from a newer gateway");
  const operation = decode(record);
  if (!isOperation(operation)) throw storeUnavailable("an operation in it is damaged");
  return { ...operation, position };
}

export interface OperationQuery {
  /** Undefined: every device, those that have left the configuration included. */
  devices?: ReadonlySet<string>;
  /** Only operations at a lower position. */
  before?: number;
  limit: number;
}

export interface LossCounts {
  /** How often the store has been found to have lost data. */
  losses: number;
  /** The operations that this gateway has put back. */
  restored: number;
}

/** The durable record that "at most once" rests on. Each method fails with `STORE_UNAVAILABLE` if it cannot be sure. */
export interface OperationLog {
  /**
   * Records the intent durably, unless its id is taken, and gives what is stored under the id. Of all who ever call
   * this with one id, at most one is told `isNew`.
   */
  begin(operation: Operation): Promise<{ operation: Operation; isNew: boolean }>;
  /** Replaces the record, unless that is settled, and gives what is then stored: the very object, if it was. */
  update(operation: Operation): Promise<Operation>;
  /** An operation that is still running in a gateway that has died is `abandoned`. */
  get(id: string): Promise<Operation | undefined>;
  /** Newest first. */
  list(query: OperationQuery): Promise<Operation[]>;
  /** Calls back, on one gateway, when the log itself has given an outcome to an operation that nobody was carrying out. */
  onAbandoned(listener: (operation: Operation) => void): void;
  /** Only where a loss can be found and mended. */
  readonly counts?: LossCounts;
}

/** The outcomes of a change that the device may have carried out. */
export const MAY_HAVE_HAPPENED: readonly Outcome[] = ["RUNNING", "APPLIED", "ACCEPTED", "UNKNOWN"];

/** Whether nothing can change the outcome any more. */
export function isSettled({ outcome }: Operation): boolean {
  return outcome === "APPLIED" || outcome === "FAILED";
}

export function abandoned(operation: Operation, now: number): Operation {
  const message = "The gateway stopped while this change was under way. It may have happened, and is not sent again";
  return { ...operation, outcome: "UNKNOWN", message, finishedAt: Math.round(now) };
}

/** For an intent that was recorded although the store did not say so. */
export function neverSent(intent: Operation, now: number): Operation {
  const message = "Nothing was sent. The record of changes became unavailable";
  return { ...intent, outcome: "FAILED", message, finishedAt: Math.round(now), awaits: undefined };
}

export function storeUnavailable(reason: string): GatewayError {
  return new GatewayError("STORE_UNAVAILABLE", `The record of changes is unavailable: ${reason}`);
}
