import type { Command, Effect } from "../../protocol/command.ts";
import type { System } from "../model/system.ts";

/** What the system does for one form of a command. */
export interface Handler<A = unknown, R = unknown> {
  command: Command<Effect, A, R>;
  /** Gives the response's records. It may throw a Refusal, or a Declined. */
  run(system: System, argument: A): R[];
}

export function handle<A, R>(
  command: Command<Effect, A, R>,
  run: (system: System, argument: A) => NoInfer<R>[],
): Handler {
  return { command, run };
}

/** The command changed nothing, and says so in its records. */
export class Declined extends Error {
  constructor(readonly records: Buffer[]) {
    super("declined");
  }
}
