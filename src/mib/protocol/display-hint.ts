// DISPLAY-HINT, as RFC 2579 defines it in section 3.1. A hint that breaks its grammar counts as none.
import { textOf } from "../../snmp/value.ts";

const radixes: Record<string, number> = { x: 16, d: 10, o: 8, b: 2 };

/** How many of a number's digits come after the point. */
export function decimalsOf(hint = ""): number {
  return Number(/^d-(\d\d?)$/.exec(hint)?.[1] ?? 0);
}

/** Whether the hint shows a number in any other way than as its decimal digits. */
export function changesNumber(hint = ""): boolean {
  return /^[xob]$/.test(hint) || decimalsOf(hint) > 0;
}

export function numberByHint(number: bigint, hint = ""): string {
  const decimals = decimalsOf(hint);
  if (decimals === 0) return number.toString(changesNumber(hint) ? radixes[hint] : 10);
  const digits = String(number < 0n ? -number : number).padStart(decimals + 1, "0");
  return `${number < 0n ? "-" : ""}${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

interface Specification {
  /** Whether the next octet says how often it applies. */
  repeats: boolean;
  length: number;
  format: string;
  separator: string;
  terminator: string;
}

const parsed = new Map<string, Specification[] | undefined>();

function parse(hint: string): Specification[] | undefined {
  const matches = [...hint.matchAll(/(\*?)(\d+)([xdoat])([^\d*]?)([^\d*]?)/gy)];
  const specifications = matches.map(([, star, length, format = "", separator = "", terminator = ""]) => {
    return { repeats: star === "*", length: Number(length), format, separator, terminator };
  });
  const last = specifications.at(-1);
  const isSound =
    matches.map(([text]) => text).join("") === hint &&
    specifications.every(({ repeats, terminator }) => repeats || !terminator);
  // The last one applies to whatever is left, which it could never use up if it took no octet.
  return isSound && last && (last.repeats || last.length > 0) ? specifications : undefined;
}

/** Undefined if the hint is not one for octets. */
export function octetsByHint(octets: Buffer, hint: string): string | undefined {
  if (!parsed.has(hint)) parsed.set(hint, parse(hint));
  const specifications = parsed.get(hint);
  if (!specifications) return undefined;
  let [text, pending, at] = ["", "", 0];
  for (let step = 0; at < octets.length; step++) {
    const { repeats, length, format, separator, terminator } = (specifications[step] ??
      specifications.at(-1)) as Specification;
    const count = repeats ? (octets[at++] ?? 0) : 1;
    for (let done = 1; done <= count && at < octets.length; done++) {
      text += pending + formatted(octets.subarray(at, (at += length)), format);
      pending = done === count && terminator ? "" : separator;
    }
    // Neither a separator nor a terminator ends the text, so each waits for what follows it.
    pending += terminator;
  }
  return text;
}

function formatted(octets: Buffer, format: string): string {
  if (octets.length === 0) return "";
  if (format === "a") return textOf(octets);
  // Streaming holds back a character that the length has cut short, which the RFC says to drop.
  if (format === "t") return new TextDecoder().decode(octets, { stream: true }).replace(/\0.*/s, "");
  const hex = octets.toString("hex");
  return format === "x" ? hex : BigInt(`0x${hex}`).toString(radixes[format]);
}
