export const ROLLOUT_FORMAT = 1;

export type RolloutState = "PLANNED" | "WAITING" | "RUNNING" | "PAUSED" | "HALTED" | "FINISHED" | "CANCELLED";
export type StepState = "PENDING" | "RUNNING" | "DONE" | "SKIPPED" | "FAILED";

/** What its caller has asked for, besides the cards. */
export interface RolloutSettings {
  version: string;
  includeActive: boolean;
  canaries: number;
  systemsAtOnce: number;
  soakSeconds: number;
  notBefore?: number | null;
  notAfter?: number | null;
  reason?: string | null;
}

/** A stored plan, whose steps are ordinary operations. */
export interface Rollout extends RolloutSettings {
  format: typeof ROLLOUT_FORMAT;
  /** Follows from the caller and the key. */
  id: string;
  callerId: string;
  actor: string;
  key: string;
  /** A digest of the input. */
  fingerprint: string;
  requestedAt: number;
  systems: string[];
  state: RolloutState;
  /** Why it has halted, and in which system if that was the cause. */
  halt?: { message: string; system?: string };
  /** The systems that it has to itself now. */
  holds: string[];
}

export interface RolloutStep {
  /** Its place in the order. */
  number: number;
  system: string;
  place: { terminal: number; shelf: number; slot: number };
  /** Whether it was the active card of a pair when the order was made. */
  wasActive: boolean;
  state: StepState;
  message?: string;
  /** While it runs, the one gateway that may move it on. */
  gateway?: string;
  /** What was wrong in the system already. It is stored before anything can be sent. */
  before?: { alarms: string[]; unreachable: number[] };
}

/** As much of a rollout as decides what happens next. */
export interface Progress {
  rollout: Rollout;
  running: RolloutStep[];
  /** Each system's first pending step, in order. */
  next: RolloutStep[];
  /** How many steps are done. */
  done: number;
  /** The systems that other rollouts hold. */
  taken: ReadonlySet<string>;
}

export function isGoing({ state }: Rollout): boolean {
  return state === "WAITING" || state === "RUNNING";
}

export function isOver({ state }: Rollout): boolean {
  return state === "FINISHED" || state === "CANCELLED";
}
