// What the UMC1000's traps say. Each function gives undefined for another trap, or for one that it cannot read.
import { GatewayError, orError } from "../../errors.ts";
import { indexBelow, isWithin } from "../../snmp/oid.ts";
import type { Trap as Received } from "../../snmp/trap.ts";
import { changesIn, type RecordChange } from "./change-rows.ts";
import { decode } from "./codec.ts";
import { recordActions } from "./codes.ts";
import { UMC1000, type MibObject } from "./object.ts";
import { alarmDetails, alarmRecord, alarmTl1, occurrenceInIndex } from "./objects/alarms.ts";
import { CHARACTERISTICS_BLOCK, loopResultRecord } from "./objects/diagnostics.ts";
import { alarmSequence, type SequenceName } from "./objects/sequences.ts";
import type { AlarmRow } from "./read-alarms.ts";
import { terminalInfoTable } from "./tables.ts";
import { alarmOccurrence, alarmTerminal, softwareMessage, traps, type Trap } from "./traps.ts";

export interface AlarmNotice {
  /** The terminal's sequence number of alarms. */
  number: number | undefined;
  category: number;
  alarm: AlarmRow & { tl1: string | null };
}

/** What one move of a provisioning table's sequence number was about. */
export interface ChangeNotice {
  table: SequenceName;
  number: number;
  changes: RecordChange[];
}

export interface SoftwareMessage {
  text: string;
  /** In hex. These two are missing where the trap lacked them, and from the events of an earlier release. */
  time?: string;
  type?: string;
}

export function isTrap(received: Received, { number }: Trap): boolean {
  return received.oid === `${UMC1000}.0.${number}`;
}

function variable<T>({ varbinds }: Received, object: MibObject<T>): { value: T; index: number[] } | undefined {
  const found = varbinds.find(({ oid }) => isWithin(oid, object.oid));
  if (!found) return undefined;
  const value = orError(() => object.decode(found.value));
  if (value instanceof GatewayError) return undefined;
  return { value, index: found.oid === object.oid ? [] : indexBelow(found.oid, object.oid) };
}

export function alarmNoticeIn(trap: Received): AlarmNotice | undefined {
  const details = isTrap(trap, traps.alarm) ? variable(trap, alarmDetails) : undefined;
  const terminal = variable(trap, alarmTerminal)?.value;
  if (!details || terminal === undefined) return undefined;
  // A passing event has no row, so the instance of its variables may be anything.
  const instance = details.index.slice(1);
  const isRow = Buffer.isBuffer(orError(() => occurrenceInIndex(instance)));
  const index = isRow ? instance : [...(variable(trap, alarmOccurrence)?.value ?? [])];
  const notice = orError(() => ({
    number: variable(trap, alarmSequence)?.value,
    category: decode(alarmRecord, details.value).category,
    alarm: {
      terminal,
      index,
      occurrence: occurrenceInIndex(index).toString("hex"),
      details: details.value.toString("hex"),
      tl1: variable(trap, alarmTl1)?.value ?? null,
    },
  }));
  return notice instanceof GatewayError ? undefined : notice;
}

export function changeNoticeIn(trap: Received): ChangeNotice | undefined {
  const { sequence: table, counter, history } = Object.values<Trap>(traps).find((one) => isTrap(trap, one)) ?? {};
  const number = counter && variable(trap, counter)?.value;
  if (!table || number === undefined) return undefined;
  if (table === "terminalInfo") {
    const terminal = variable(trap, terminalInfoTable.first)?.value;
    return terminal ? { table, number, changes: [{ action: recordActions.SET, terminal }] } : undefined;
  }
  const row = history && variable(trap, history)?.value;
  const changes = row && orError(() => changesIn(table, row));
  return !changes || changes instanceof GatewayError ? undefined : { table, number, changes };
}

export function softwareMessageIn(trap: Received): SoftwareMessage | undefined {
  const text = isTrap(trap, traps.softwareMessage) ? variable(trap, softwareMessage.text)?.value : undefined;
  const hexOf = (object: MibObject<Buffer>): string | undefined =>
    variable(trap, object)?.value.toString("hex", 0, object.bytes);
  return text === undefined
    ? undefined
    : { text, time: hexOf(softwareMessage.time), type: hexOf(softwareMessage.type) };
}

/** The status in the record of a loop's characteristics, where 0 means valid. */
export function loopStatusIn(bytes: Buffer): number | undefined {
  const record = orError(() => decode(loopResultRecord, bytes));
  return record instanceof GatewayError || record.start !== CHARACTERISTICS_BLOCK ? undefined : record.status;
}
