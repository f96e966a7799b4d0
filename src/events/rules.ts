import type { SequenceCheck } from "../fleet/cache/sequence-check.ts";
import type { Device } from "../fleet/device.ts";
import type { Oid } from "../snmp/oid.ts";
import type { Trap } from "../snmp/trap.ts";
import type { AlarmUpdate } from "../store/alarm.ts";
import type { Operation } from "../store/operation-log.ts";
import type { EventPayload } from "./event.ts";
import type { Poll } from "./poll.ts";

/** What one family makes of polls, traps and outcomes. The core itself finds lost, found and restarted agents. */
export interface EventRules {
  comparison?: Comparison;
  /** What exists only in this trap, which is from a device of the family. */
  eventOfTrap(device: Device, trap: Trap): EventPayload | undefined;
  /** Told of every trap, with the devices that may have sent it. */
  onTrap?(devices: readonly string[], trap: Trap): void;
  /** Asked of every operation that gets an outcome. One operation gives one such event at most. */
  eventOfOutcome?(operation: Operation): EventPayload | undefined;
}

/** What a poll compares with the baseline. */
export interface Comparison {
  /** The sequence numbers that the poll begins by reading. */
  numbersOf(poll: Poll): readonly Oid[];
  /** If one of these moves during the poll, the tables that it has read may not belong together. */
  steadyNumbers: readonly Oid[];
  /** Reads what the numbers show to have changed. `check` reads `numbersOf` again. */
  compare(poll: Poll, check: () => Promise<SequenceCheck>): Promise<void>;
  /** What this trap says that can spare a poll some reading. It may travel to another gateway, as JSON. */
  noticeIn?(trap: Trap): unknown;
  takeNotice?(device: string, notice: unknown): void;
  /** What the poll means for the alarms' records, if anything. With `all`, it lists the alarms that stand. */
  alarmsOf?(poll: Poll, all: boolean): Promise<Omit<AlarmUpdate, "at"> | undefined>;
}

/** By kind of device. */
export type EventRulesByKind = ReadonlyMap<string, EventRules>;
