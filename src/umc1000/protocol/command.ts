import { childOf, type Oid } from "../../snmp/oid.ts";
import { assumptions } from "./assumptions.ts";
import { constant, encode, filler, struct, type Codec, type Shape, type ValuesOf } from "./codec.ts";
import { defineObject, integer, raw, stringIndex } from "./object.ts";

export const transactionNumber = defineObject("umc1CommandTransNbr", "5.1.1.3", integer);
export const responseData = defineObject("umc1ResponseData", "5.2.1.3", raw(255));

export type Effect = "read" | "change";

/** One form of one of the agent's commands. A command that can both read and write is two of these. */
export interface Command<E extends Effect, A, R> {
  id: number;
  effect: E;
  argument: Codec<A>;
  record: Codec<R>;
  /** How many records a whole response has, where the MIB says. */
  records?: number;
  /** Whether the response is a list that may fill several fragments, and that nothing else can show to be whole. */
  openEnded?(argument: A): boolean;
}

export type ArgumentOf<C> = C extends Command<Effect, infer A, unknown> ? A : never;
export type RecordOf<C> = C extends { record: Codec<infer R> } ? R : never;

export function defineCommand<E extends Effect, S extends Shape, R>(
  description: Omit<Command<E, ValuesOf<S>, R>, "argument"> & { argument: S },
): Command<E, ValuesOf<S>, R> {
  return { ...description, argument: struct(description.argument) };
}

/** Octet 1 of every argument. */
export const timeout = filler(({ timeoutSeconds }) => timeoutSeconds ?? 0);
/** Octets 0 and 1, for the commands that ignore octet 0. */
export const header = { unused: filler(() => 0), timeout };
export const version = constant(assumptions.argumentVersion);

export const dataOperations = { exact: 0, progressive: 1, default: 2, write: 3, delete: 4 } as const;
export const getExact = constant(dataOperations.exact);
export const writeData = constant(dataOperations.write);

/** The OID whose GET opens a transaction. For a command that changes the device, that GET may be the change. */
export function commandOid<A>(command: Command<Effect, A, unknown>, argument: A, timeoutSeconds: number): Oid {
  const octets = encode(command.argument, argument, { timeoutSeconds });
  return childOf(transactionNumber.oid, [command.id, ...stringIndex(octets)]);
}
