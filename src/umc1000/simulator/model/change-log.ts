// How the agent tells managers that something has changed: sequence numbers, history rows and traps.
import { Rows } from "../../../simulator/rows.ts";
import { SCALAR } from "../../../snmp/objects.ts";
import { childOf } from "../../../snmp/oid.ts";
import type { Varbind } from "../../../snmp/value.ts";
import type { RecordOf } from "../../protocol/command.ts";
import type { getAllSequenceNumbers } from "../../protocol/commands/agent.ts";
import { packFragments } from "../../protocol/fragment.ts";
import { integer, type MibObject } from "../../protocol/object.ts";
import { autonomousEvent } from "../../protocol/objects/histories.ts";
import { following, sequences, stepsBetween, type SequenceName } from "../../protocol/objects/sequences.ts";
import { TERMINAL_NUMBERS } from "../../protocol/place.ts";
import { traps, type Trap } from "../../protocol/traps.ts";

export const sequenceNames = Object.keys(sequences) as SequenceName[];

/** The MIB's DbActionType. */
export const [UPDATED, DELETED] = [0, 1];
export const actionOf = (data: unknown): number => (data === null ? DELETED : UPDATED);

export interface HistoryRow {
  number: number;
  data: Buffer;
}

const trapOf = new Map(Object.values<Trap>(traps).map((trap) => [trap.sequence, trap]));

export function historyColumnOf(name: SequenceName): MibObject<Buffer> | undefined {
  // The MIB speaks of a trap for autonomous events, and defines none.
  return name === "autonomousEvents" ? autonomousEvent : trapOf.get(name)?.history;
}

export function varbindOf<T>(object: MibObject<T>, index: readonly number[], value: T): Varbind {
  return { oid: childOf(object.oid, index), value: object.encode(value) };
}

function eachSequence<T>(make: () => T): Record<SequenceName, T> {
  return Object.fromEntries(sequenceNames.map((name) => [name, make()])) as Record<SequenceName, T>;
}

export class ChangeLog {
  numbers = eachSequence(() => 0);
  readonly histories = eachSequence(() => new Rows<HistoryRow>(({ number }) => [number]));
  trapsSent = 0;
  onTrap?: (trap: Trap | "coldStart", varbinds: Varbind[]) => void;
  private readonly alarmNumbers = new Map<number, number>();
  private start = 0;

  constructor(private readonly historyRows: number) {}

  reset(start: number): void {
    this.start = start;
    this.numbers = eachSequence(() => start);
    this.alarmNumbers.clear();
    this.trapsSent = 0;
    for (const name of sequenceNames) this.histories[name].all = [];
  }

  /** Moves a sequence number, keeps `data` as its history row, and sends its trap. */
  move(name: SequenceName, data?: Buffer, more: Varbind[] = []): void {
    const number = (this.numbers[name] = following(this.numbers[name]));
    const history = this.histories[name];
    if (data) history.put({ number, data });
    history.remove((row) => stepsBetween(row.number, number) >= this.historyRows);

    const trap = trapOf.get(name);
    const counter = trap?.variables[0]?.oid;
    if (!trap || !counter) return;
    const oid = childOf(counter, counter === sequences[name].oid ? SCALAR : [number]);
    const row = trap.history ? [varbindOf(trap.history, [number], data ?? Buffer.concat(packFragments([])))] : [];
    this.onTrap?.(trap, [{ oid, value: integer.encode(number) }, ...row, ...more]);
  }

  /** One move for each history row that the records fill, and none for no records. */
  moveFor(name: SequenceName, records: Buffer[]): void {
    if (records.length > 0) for (const fragment of packFragments(records)) this.move(name, fragment);
  }

  alarmNumber(terminal: number): number {
    return this.alarmNumbers.get(terminal) ?? this.start;
  }

  moveAlarms(terminal: number): void {
    this.alarmNumbers.set(terminal, following(this.alarmNumber(terminal)));
  }

  all(): RecordOf<typeof getAllSequenceNumbers> {
    const alarms = TERMINAL_NUMBERS.map((terminal) => this.alarmNumber(terminal));
    return { ...this.numbers, trapsSent: this.trapsSent, alarms, alarmTable: 0 };
  }
}
