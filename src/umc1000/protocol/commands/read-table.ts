import { constant, ranged, type Codec } from "../codec.ts";
import { defineCommand, timeout, type Command } from "../command.ts";
import { MAX_TERMINALS } from "../place.ts";

/** A terminal of 0 means every terminal. Only some dumps take one; the others ignore it. */
export type Dump<Row> = Command<"read", { terminal: number }, Row> & { table: number; byTerminal: boolean };

export function dumpOf<Row>(table: number, record: Codec<Row>): Dump<Row> {
  const byTerminal = [10, 20, 120].includes(table);
  const terminal: Codec<number> = byTerminal ? ranged(0, MAX_TERMINALS) : { read: () => 0, write: () => {} };
  const argument = { table: constant(table), timeout, terminal };
  return { ...defineCommand({ id: 1, effect: "read", argument, record }), table, byTerminal };
}
