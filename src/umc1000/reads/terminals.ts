import { hasCode, type GatewayError } from "../../errors.ts";
import type { DeviceView } from "../../fleet/device-view.ts";
import { readObject } from "../../fleet/objects.ts";
import { andThen, type MaybePromise } from "../../maybe-promise.ts";
import { nameOf, terminalStatuses as codes, type NameOf } from "../protocol/codes.ts";
import type { MibObject } from "../protocol/object.ts";
import { sequences } from "../protocol/objects/sequences.ts";
import { checkPlace } from "../protocol/place.ts";
import type { TerminalStatusRow } from "../protocol/tables.ts";
import { EVERY_TERMINAL, numbersOf, terminalStatuses } from "./tables.ts";

export interface Terminal {
  system: DeviceView;
  terminal: number;
}

export type TerminalStatus = NameOf<typeof codes>;

/** A list, and the terminals whose part of it the agent cannot see. */
export interface Listing<T> {
  items: T[];
  unreachable: number[];
}

export function statusRows(system: DeviceView): MaybePromise<TerminalStatusRow[]> {
  return system.read(terminalStatuses, EVERY_TERMINAL);
}

export function terminalsOf(system: DeviceView): MaybePromise<Terminal[]> {
  return andThen(statusRows(system), (rows) => rows.map(({ terminal }) => ({ system, terminal })));
}

export function findTerminal(system: DeviceView, terminal: number): MaybePromise<Terminal | null> {
  checkPlace({ terminal });
  return reportedTerminal({ system, terminal });
}

/** For a number that the device has given, which is not the caller's fault if it is out of range. */
export function reportedTerminal({ system, terminal }: Terminal): MaybePromise<Terminal | null> {
  return andThen(statusOf({ system, terminal }), (status) => status && { system, terminal });
}

/** Null for a terminal that the system has never known. */
export function statusOf({ system, terminal }: Terminal): MaybePromise<TerminalStatus | null> {
  return andThen(statusRows(system), (rows) => {
    const row = rows.find((candidate) => candidate.terminal === terminal);
    return row ? nameOf(codes, row.status) : null;
  });
}

export function unreachableIn(rows: readonly TerminalStatusRow[]): number[] {
  return rows.filter(({ status }) => status === codes.UNREACHABLE).map(({ terminal }) => terminal);
}

/** `what` completes "so … cannot be read". */
export function outOfReach(system: DeviceView, terminals: number[], what: string): GatewayError {
  const who = terminals.length === 1 ? `Terminal ${terminals[0]} is` : `Terminals ${terminals.join(", ")} are`;
  return system.error("DEVICE_UNREACHABLE", `${who} unreachable, so ${what} cannot be read`, { terminals });
}

/** One terminal's part of a list. While it is unreachable that is an error, unless the caller has accepted gaps. */
export async function listingOf<T>(
  place: Terminal,
  read: (place: Terminal) => MaybePromise<T[]>,
  reachableOnly?: boolean | null,
): Promise<Listing<T>> {
  try {
    return { items: await read(place), unreachable: [] };
  } catch (error) {
    if (!reachableOnly || !isOutOfReach(error)) throw error;
    return { items: [], unreachable: [place.terminal] };
  }
}

/** Whether it is a terminal that is lost, and not the agent. */
export function isOutOfReach(error: unknown): boolean {
  return hasCode(error, "DEVICE_UNREACHABLE") && error.details.terminals !== undefined;
}

/** The agent leaves out what it cannot reach, so finding nothing is an answer only while the terminal can be reached. */
export async function requireReach(place: Terminal, what: string): Promise<void> {
  if ((await statusOf(place)) === "UNREACHABLE") throw outOfReach(place.system, [place.terminal], what);
}

/** Spares the agent a question about a terminal that is already known to be out of its reach. */
export function refuseIfKnownUnreachable({ system, terminal }: Terminal, what: string): void {
  const rows = system.peek(terminalStatuses, EVERY_TERMINAL)?.value;
  const status = rows?.find((row) => row.terminal === terminal)?.status;
  if (status === codes.UNREACHABLE) throw outOfReach(system, [terminal], what);
}

const infoNumbers = numbersOf(sequences.terminalInfo);

/** One GET holds a column of every terminal, where the table's dump takes six round trips. */
export function terminalInfo<T>({ system, terminal }: Terminal, object: MibObject<T>): MaybePromise<T | null> {
  return readObject(system, { object, index: [terminal], provedBy: infoNumbers });
}
