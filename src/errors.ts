export type ErrorCode =
  | "DEVICE_UNREACHABLE"
  | "DEVICE_ERROR"
  | "DEVICE_BUSY"
  | "BAD_DEVICE_DATA"
  | "NOT_SUPPORTED"
  | "BAD_USER_INPUT"
  | "UNAUTHENTICATED"
  | "FORBIDDEN"
  | "LIMIT_EXCEEDED"
  | "SHUTTING_DOWN"
  | "STORE_UNAVAILABLE";

export interface ErrorDetails {
  device?: string;
  /** The key under `limits` that refused the request. */
  limit?: string;
  /** The argument or input field at fault. */
  field?: string[];
  terminals?: number[];
  /** Where a subscription that has ended can resume. */
  cursor?: string;
  /** The SNMP error status with which the agent refused. */
  status?: string;
}

/** A failure whose message is meant for the caller. Anything else that is thrown is masked and logged. */
export class GatewayError extends Error {
  override name = "GatewayError";

  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly details: ErrorDetails = {},
  ) {
    // One of these is an answer, not a fault of ours. A response may hold thousands, and a stack is most of the cost of each.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    super(message);
    Error.stackTraceLimit = stackTraceLimit;
  }

  /** graphql-js copies this into the response. */
  get extensions(): ErrorDetails & { code: ErrorCode } {
    return { code: this.code, ...this.details };
  }
}

export function hasCode(error: unknown, ...codes: ErrorCode[]): error is GatewayError {
  return error instanceof GatewayError && codes.includes(error.code);
}

export function badData(message: string): GatewayError {
  return new GatewayError("BAD_DEVICE_DATA", message);
}

export function badInput(name: string, problem: string): GatewayError {
  return new GatewayError("BAD_USER_INPUT", `${name} ${problem}`, { field: name.split(".") });
}

export function checkRange(name: string, value: number, min: number, max: number): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  throw badInput(name, `must be from ${min} to ${max}, not ${value}`);
}

/** Runs `work`, and gives its GatewayError as a value, so that one bad item does not cost its neighbours. */
export function orError<T>(work: () => T): T | GatewayError {
  try {
    return work();
  } catch (error) {
    return asValue(error);
  }
}

/** For `catch`, what `orError` is for a call. */
export function asValue(error: unknown): GatewayError {
  if (error instanceof GatewayError) return error;
  throw error;
}

/** For `catch`, where there is another way to the answer. */
export function orNothing(error: unknown): undefined {
  asValue(error);
  return undefined;
}

/** For `catch`: gives a device's refusal or bad data as a value, since the device can still be asked for more. */
export function badAnswer(error: unknown): GatewayError {
  if (hasCode(error, "BAD_DEVICE_DATA", "DEVICE_ERROR")) return error;
  throw error;
}

/** A mistake in a file, a flag or the surroundings. The command prints the message alone and exits. */
export class SetupError extends Error {
  override name = "SetupError";
}

export function messageOf(error: unknown): string {
  return typeof error === "object" && error !== null && "message" in error ? String(error.message) : String(error);
}
