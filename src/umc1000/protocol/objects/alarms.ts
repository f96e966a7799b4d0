import { badData } from "../../../errors.ts";
import { constant, counted, mapped, octets, struct, text, u16, u8, type ValueOf } from "../codec.ts";
import { defineObject, displayString, raw } from "../object.ts";
import { wallClock } from "../wall-clock.ts";

// The table is indexed by terminal and occurrence. Its dump has no documented format, so it is walked.
export const alarmTl1 = defineObject("umc1CurAlmTL1Message", "8.3.1.3", displayString(160));
export const alarmDetails = defineObject("umc1CurAlmDetails", "8.3.1.4", raw(56));
/** By alarm number. It refuses GETNEXT. */
export const alarmText = defineObject("umc1DsAlarmString", "11.2.1.2", displayString(40));

/** `order` tells apart the alarms of one second. */
export const occurrence = struct({ ...wallClock, order: u8 });

/** The index holds the complement of the occurrence, so that a walk meets the newest alarm first. */
export function complement(bytes: Iterable<number>): Buffer {
  return Buffer.from([...bytes].map((octet) => ~octet & 0xff));
}

/** The occurrence's eight octets. Agents differ on whether the index has a length before them. */
export function occurrenceInIndex(index: readonly number[]): Buffer {
  const numbers = index.length === 9 && index[0] === 8 ? index.slice(1) : index;
  if (numbers.length !== 8 || numbers.some((number) => number > 0xff)) {
    throw badData("An alarm's index is not the eight octets of a time");
  }
  return complement(numbers);
}

export interface Location {
  terminal: number;
  shelf?: number;
  slot?: number;
  circuit?: number;
  group?: number;
}

const GROUP = 5;
const levels = ["terminal", "shelf", "slot", "circuit"] as const;

/** The type says how many of the four octets count. Null for "invalid data", and for a type newer than we are. */
const location = mapped(
  struct({ type: u8, at: octets(4) }),
  ({ type, at }): Location | null => {
    const terminal = at.readUInt8(0);
    if (type === GROUP) return { terminal, group: at.readUInt16BE(1) };
    if (type < 1 || type > levels.length) return null;
    return { terminal, ...Object.fromEntries(levels.slice(0, type).map((level, depth) => [level, at[depth]])) };
  },
  (place) => {
    if (place?.group !== undefined) {
      return { type: GROUP, at: Buffer.from([place.terminal, place.group >> 8, place.group & 0xff, 0]) };
    }
    const numbers = levels.map((level) => place?.[level]);
    return {
      type: numbers.filter((number) => number !== undefined).length,
      at: Buffer.from(numbers.map((n) => n ?? 0)),
    };
  },
);

/** The octets of `alarmDetails`. */
export const alarmRecord = struct({
  version: constant(1),
  number: u16,
  category: u8,
  severity: u8,
  pluginType: u16,
  misc: octets(4),
  location,
  occurrence,
  terminalName: text(counted()),
  userText: text(counted()),
});

export type AlarmRecord = ValueOf<typeof alarmRecord>;
