import { SCALAR } from "../../../snmp/objects.ts";
import { encode } from "../../protocol/codec.ts";
import { alarmCategories, nameOf, severities, terminalStatuses } from "../../protocol/codes.ts";
import { stringIndex } from "../../protocol/object.ts";
import {
  alarmDetails,
  alarmRecord,
  alarmTl1,
  complement,
  occurrence,
  type AlarmRecord,
  type Location,
} from "../../protocol/objects/alarms.ts";
import { alarmSequence } from "../../protocol/objects/sequences.ts";
import { alarmOccurrence, alarmTableSequence, alarmTerminal, traps } from "../../protocol/traps.ts";
import { alarmKinds, type Severity } from "./alarm-kinds.ts";
import { varbindOf } from "./change-log.ts";
import type { State } from "./state.ts";
import { existing, type Alarm } from "./tables.ts";

export interface NewAlarm {
  /** Null is the MIB's "invalid data". Such an alarm belongs to terminal 1. */
  location: Location | null;
  /** By default, the usual one for its number. */
  severity?: Severity | number;
  number?: number;
  userText?: string;
  /** When it happened by the device's clock, in milliseconds since 1970. By default, now. */
  at?: number;
}

const ENVIRONMENTAL = 50;
const ORDERS = 256;

export function raiseAlarm(system: State, given: NewAlarm): Alarm {
  const alarm = system.tables.alarms.put(newAlarm(system, given, alarmCategories.SET));
  announce(system, alarm);
  return alarm;
}

export function clearAlarm(system: State, alarm: Alarm): void {
  if (system.tables.alarms.remove((row) => row === alarm).length === 0) return;
  const cleared = { ...alarm, category: alarmCategories.CLEAR };
  announce(system, { ...cleared, tl1: tl1Of(cleared) });
}

/** Something that a trap reports and no table keeps. */
export function passingEvent(system: State, given: NewAlarm): Alarm {
  const event = newAlarm(system, { severity: "EVENT", number: 80, ...given }, alarmCategories.EVENT);
  announce(system, event);
  return event;
}

export function updateStatuses({ tables, log }: Pick<State, "tables" | "log">): void {
  let changed = false;
  for (const terminal of tables.terminals.all) {
    const own = tables.alarms.all.filter((alarm) => alarm.terminal === terminal.terminal);
    const worst = (["CRITICAL", "MAJOR", "MINOR"] as const).find((name) =>
      own.some(({ severity }) => severity === severities[name]),
    );
    const status = terminalStatuses[tables.reaches(terminal.terminal) ? (worst ?? "NORMAL") : "UNREACHABLE"];
    changed ||= status !== terminal.status;
    terminal.status = status;
  }
  if (changed) log.move("terminalStatus");
}

export function occurrenceIndexOf(alarm: Pick<Alarm, "occurrence">): Buffer {
  return complement(encode(occurrence, alarm.occurrence));
}

function newAlarm(system: State, given: NewAlarm, category: number): Alarm {
  const { location, number = ENVIRONMENTAL, userText = "" } = given;
  const { terminal = 1, shelf = 0, slot = 0 } = location ?? {};
  const severity = given.severity ?? alarmKinds[number]?.severity ?? "MINOR";
  const { tag, ...time } = freeMoment(system, terminal, given.at ?? system.time.now());
  const record: AlarmRecord = {
    number,
    category,
    severity: typeof severity === "number" ? severity : severities[severity],
    pluginType: system.tables.plugin({ terminal, shelf, slot })?.type ?? 0,
    misc: Buffer.alloc(4),
    location,
    ...time,
    terminalName: existing(system.tables.terminals, "terminal", [terminal]).name,
    userText,
  };
  return { ...record, terminal, tag, tl1: tl1Of(record) };
}

/** No two alarms share a moment, not even after one has cleared. A second that is full spills into the next. */
function freeMoment(system: State, terminal: number, instant: number): Pick<Alarm, "occurrence" | "tag"> {
  const second = Math.floor(instant / 1000);
  if (system.tables.lastAlarm.second !== second) system.tables.lastAlarm = { second, count: 0 };
  for (;;) {
    const count = system.tables.lastAlarm.count++;
    const time = { ...system.time.show((second + Math.floor(count / ORDERS)) * 1000), order: count % ORDERS };
    const octets = occurrenceIndexOf({ occurrence: time });
    const tag = system.firmware.alarmIndexPrefix ? stringIndex(octets) : [...octets];
    if (!system.tables.alarms.find([terminal, ...tag])) return { occurrence: time, tag };
  }
}

function announce(system: State, alarm: Alarm): void {
  const { log, tables } = system;
  const index = tables.alarms.indexOf(alarm);
  log.moveAlarms(alarm.terminal);
  if (tables.reaches(alarm.terminal)) {
    log.onTrap?.(traps.alarm, [
      varbindOf(alarmTableSequence, SCALAR, 0),
      varbindOf(alarmSequence, [alarm.terminal], log.alarmNumber(alarm.terminal)),
      varbindOf(alarmTerminal, index, alarm.terminal),
      varbindOf(alarmOccurrence, index, occurrenceIndexOf(alarm)),
      varbindOf(alarmTl1, index, alarm.tl1),
      varbindOf(alarmDetails, index, encode(alarmRecord, alarm)),
    ]);
  }
  updateStatuses(system);
}

const notificationCodes: Record<string, string> = { CRITICAL: "CR", MAJOR: "MJ", MINOR: "MN" };

function tl1Of({ number, category, severity, location, occurrence: time, userText }: AlarmRecord): string {
  const { text = "Unlisted alarm", condition = "MISC" } = alarmKinds[number] ?? {};
  const { terminal = 1, shelf, slot, circuit, group } = location ?? {};
  const place = [
    terminal === 1 ? "LET" : `RST${terminal - 1}`,
    group === undefined ? shelf : `GRP${group}`,
    slot,
    circuit,
  ];
  const code = category === alarmCategories.CLEAR ? "CL" : (notificationCodes[nameOf(severities, severity)] ?? "NA");
  const dashed = (...numbers: number[]): string => numbers.map((n) => String(n).padStart(2, "0")).join("-");
  const when = `${dashed(time.month, time.day)},${dashed(time.hour, time.minute, time.second)}`;
  const effect = severity <= severities.MAJOR ? "SA" : "NSA";
  const aid = place.filter((part) => part !== undefined).join("-");
  return `"${aid}:${code},${condition},${effect},${when}:\\"${userText || text}\\""`;
}
