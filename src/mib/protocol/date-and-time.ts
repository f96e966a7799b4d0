// SNMPv2-TC's DateAndTime, in ISO 8601.
import { badData } from "../../errors.ts";
import type { Syntax } from "../language/model.ts";
import { spelledIn } from "./spelled.ts";

const HINT = "2d-1d-1d,1d:1d:1d.1d,1a1d:1d";
const SPELLED = /^(\d{4}|0)-(\d\d?)-(\d\d?)[,T ](\d\d?):(\d\d?):(\d\d?)(?:\.(\d))?(?:,?([-+])(\d\d?):(\d\d?)|(Z))?$/;

/** SMIv1 has no hints, so there the name must do, unless the sizes show a vendor's own type of that name. */
export function isDateAndTime({ names, hint, sizes }: Syntax): boolean {
  if (hint) return hint === HINT;
  return names.includes("DateAndTime") && sizes.every(([, most]) => [0, 8, 11].includes(most));
}

/** Null for zeros or nothing, by which MIBs say that there is no such time. */
export function dateAndTimeText(octets: Buffer): string | null {
  if (octets.subarray(0, 8).every((octet) => octet === 0) || /^0+$/.test(octets.toString("latin1"))) return null;
  const [year = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0, tenths = 0, ...zone] = fieldsOf(octets);
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = [31, isLeap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0;
  if (year > 9999 || day < 1 || day > days || hour > 23 || minute > 59 || second > 60 || tenths > 9) {
    throw badData("The agent sent a date or a time of day that does not exist");
  }
  const date = `${String(year).padStart(4, "0")}-${two(month)}-${two(day)}`;
  return `${date}T${two(hour)}:${two(minute)}:${two(second)}.${tenths}${offsetText(zone)}`;
}

function fieldsOf(octets: Buffer): number[] {
  // Some agents leave off the tenths.
  if ([7, 8, 11].includes(octets.length)) return [octets.readUInt16BE(), ...octets.subarray(2)];
  const match = SPELLED.exec(spelledIn(octets) ?? "");
  if (!match) throw badData(`The agent sent ${octets.length} octets that are no date and time`);
  const [tenths = 0, sign = match[11] && "+", hours = 0, minutes = 0] = match.slice(7);
  return [...match.slice(1, 7), tenths, sign?.charCodeAt(0) ?? 0, hours, minutes].map(Number);
}

function offsetText([direction = 0, hours = 0, minutes = 0]: number[]): string {
  // An agent that knows no zone may still send all eleven octets.
  if (direction + hours + minutes === 0) return "";
  const sign = String.fromCharCode(direction);
  if ((sign === "+" || sign === "-") && hours <= 14 && minutes <= 59) {
    // ISO 8601 has no -00:00.
    return `${hours + minutes === 0 ? "+" : sign}${two(hours)}:${two(minutes)}`;
  }
  throw badData("The agent sent a time with an offset from UTC that does not exist");
}

function two(number: number): string {
  return String(number).padStart(2, "0");
}
