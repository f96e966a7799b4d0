import type { Role } from "../config/auth.ts";
import type { Operation } from "../store/operation-log.ts";
import type { Agent } from "../umc1000/protocol/firmware.ts";
import type { DeviceView } from "../fleet/device-view.ts";
import type { Expectation } from "../umc1000/changes/expectations.ts";

/** One kind of change: all that the pipeline needs to know of it. */
export interface Change<Input> {
  /** The mutation's name. */
  kind: string;
  role: Role | ((input: Input) => Role);
  /** Whether the input may hold a credential. */
  secret?(input: Input): boolean;
  /** Whether a plain SNMP device can take it. */
  anyDevice?: boolean;
  /** Checks the input and the preconditions, against reads that are all fresh. It changes nothing. */
  plan(system: DeviceView, input: Input): Promise<Plan> | Plan;
}

export interface Plan {
  request: ChangeRequest;
  /** The cache's topics that no sequence number would show to be out of date in time. */
  drops?: readonly string[];
  /** Whether the device shows the change. It is asked before the change too, since what was true already proves nothing. */
  readBack?: (system: DeviceView) => Promise<boolean>;
  /** In place of `readBack`, for a change that takes a while to show. */
  awaits?: Expectation;
  notes?: Operation["notes"];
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

export function defineChange<Input>(change: Change<Input>): Change<Input> {
  return change;
}
