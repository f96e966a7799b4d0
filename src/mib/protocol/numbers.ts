// Whole numbers, in whichever type the agent has put them.
import { badData } from "../../errors.ts";
import { numberOf, type Value } from "../../snmp/value.ts";
import type { Syntax } from "../language/model.ts";
import { MOST_INT32, MOST_UINT32 } from "../language/syntax.ts";
import { wrappedNumber } from "./opaque.ts";
import { spelledIn } from "./spelled.ts";

const WRAP = 2 ** 32;

/**
 * Whether a negative INTEGER, where none belongs, can only be a large number that has run into the sign. One of fewer
 * than four octets may also be a small number without its leading zero, or a mark for "unknown".
 */
export function hasOverflowed(number: number): boolean {
  return number < -(2 ** 23) && number >= -MOST_INT32 - 1;
}

/** Whether the MIB itself names this negative number, as opposed to allowing every integer. */
export function expectsNegative({ ranges, labels }: Syntax, number: number): boolean {
  const inRange = ranges.some(([least, most]) => least > -MOST_INT32 && least <= number && number <= most);
  return number < 0 && (inRange || [...labels.values()].includes(number));
}

export function signedOf(syntax: Syntax, value: Value): number {
  const number = Number(wholeIn(value, 4));
  if (number > MOST_INT32 && expectsNegative(syntax, number - WRAP)) return number - WRAP;
  return within(number, -MOST_INT32 - 1, MOST_INT32);
}

export function unsignedOf(value: Value): number {
  const number = Number(wholeIn(value, 4));
  return within(value.type === "integer" && hasOverflowed(number) ? number + WRAP : number, 0, MOST_UINT32);
}

export function counter64Of(value: Value): bigint {
  return within(BigInt(wholeIn(value, 8)), 0n, 2n ** 64n - 1n);
}

/** A string of up to `width` octets is refused, since it could be the number in binary as well as in digits. */
function wholeIn(value: Value, width: number): number | bigint {
  if (value.type === "counter64") return value.value;
  if (value.type === "opaque") {
    const number = wrappedNumber(value.value);
    if (typeof number === "bigint" || (number !== undefined && Number.isSafeInteger(number))) return number;
  }
  if (value.type === "octets" && value.value.length > width) {
    const text = spelledIn(value.value) ?? "";
    if (text.length > width && /^-?[1-9]\d{0,19}$/.test(text)) return BigInt(text);
  }
  return numberOf(value);
}

function within<T extends number | bigint>(number: T, least: T, most: T): T {
  if (number >= least && number <= most) return number;
  throw badData("The agent sent a number that the object's type cannot hold");
}
