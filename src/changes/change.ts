import type { Role } from "../config/auth.ts";
import { hasCode } from "../errors.ts";
import type { DeviceView } from "../fleet/device-view.ts";
import type { Agent } from "../snmp/agent.ts";
import type { Operation } from "../store/operation-log.ts";
import type { Place } from "../store/place.ts";

/** One kind of change: all that the pipeline needs to know of it. */
export interface Change<Input, Expectation = unknown> {
  /** The mutation's name. */
  kind: string;
  role: Role | ((input: Input) => Role);
  /** Whether the input may hold a credential. */
  secret?(input: Input): boolean;
  /** What it does, in a line for the audit trail. It must hold no credential. */
  summary(input: Input): string;
  /** The equipment that it acts on, the chief one first. None for a whole device. */
  places?(input: Input): Place[];
  /** The one kind of device that takes it, and the input field that names one. */
  appliesTo: { kind: string; field: string } | "any device";
  /** Checks the input and the preconditions, against reads that are all fresh. It changes nothing. */
  plan(view: DeviceView, input: Input): Promise<Plan<Expectation>> | Plan<Expectation>;
}

export interface Plan<Expectation = never> {
  request: ChangeRequest;
  /** The cache's topics that no sequence number would show to be out of date in time. */
  drops?: readonly string[];
  /** Whether the device shows the change. It is asked before the change too, since what was true already proves nothing. */
  readBack?: (view: DeviceView) => Promise<boolean>;
  /** In place of `readBack`, for a change that takes a while to show. It is stored, so it must survive JSON. */
  awaits?: Expectation;
  notes?: Operation["notes"];
  /** In place of the change's own, where the checks have learnt more. */
  summary?: string;
}

/** The one thing that is sent. */
export interface ChangeRequest {
  /** What the audit trail shows of it. */
  varbinds: Operation["request"];
  /** Throws when no answer came, or none that can be understood. */
  send(agent: Agent): Promise<Verdict>;
}

/** What the device's reply shows by itself. */
export interface Verdict {
  outcome: "APPLIED" | "ACCEPTED" | "FAILED" | "UNKNOWN";
  message?: string;
  response?: string[];
}

export type RefusalCode = "INVALID" | "NOT_FOUND" | "NOT_WRITABLE" | "PRECONDITION_FAILED" | "KEY_REUSED";

/** Why nothing was sent, where the caller can do something about it. */
export class Refusal extends Error {
  readonly field: string[] | undefined;

  constructor(
    readonly code: RefusalCode,
    message: string,
    field?: string | string[],
  ) {
    super(message);
    this.field = typeof field === "string" ? field.split(".") : field;
  }
}

/** For `catch`: gives what the caller can put right as a value. */
export function asRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  if (hasCode(error, "BAD_USER_INPUT")) return new Refusal("INVALID", error.message, error.details.field);
  throw error;
}

/** The input field that names the device. */
export function deviceFieldOf({ appliesTo }: Pick<Change<never>, "appliesTo">): string {
  return appliesTo === "any device" ? "device" : appliesTo.field;
}

/** What the pipeline needs to know of a family, besides each `Change`. */
export interface ChangeRules<Expectation = unknown> {
  /** Whether the device shows what a plan `awaits`. */
  isMet(view: DeviceView, expected: Expectation): Promise<boolean>;
  /** Two changes with the same target could each be taken for the other's confirmation. */
  targetOf(expected: Expectation): string;
  /** Whether a change of this kind, whatever its target, could bring about what is expected. */
  mayCause(kind: string, expected: Expectation): boolean;
  /** The kinds of change whose request and reply are for admins alone, each with what others see in place of the request. */
  redactedRequests: Readonly<Record<string, Operation["request"]>>;
}

/** By kind of device. */
export type ChangeRulesByKind = ReadonlyMap<string, ChangeRules>;
