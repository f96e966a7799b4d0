// Plausible values for any syntax, as the text that `parseInput` takes and checks.
import type { Random } from "../../simulator/random.ts";
import type { Range, Syntax } from "../language/model.ts";
import { isDateAndTime } from "../protocol/date-and-time.ts";
import { isAddressType, isInetAddress } from "../protocol/inet-address.ts";
import { mayHoldFloat } from "../protocol/readable.ts";

export const DEFAULT_ROWS = 4;

const HEALTHY =
  /^(up|ok|on|active|valid|enabled?|normal|running|operational|forwarding|learned|no-?(alarm|defect|error)s?)$/i;
const WORDS = ["north", "south", "east", "west", "main", "spare", "uplink", "annex"];
/** The usual size of a number, by the end of its name. */
const USUAL: [RegExp, number[]][] = [
  [/speed$/i, [10_000_000, 100_000_000, 155_520_000]],
  [/mtu$/i, [1500, 9180]],
];

interface Sampled {
  name: string;
  syntax: Syntax;
}

/** The nearest number that the ranges allow. */
function nearest(ranges: readonly Range[], wanted: number): number {
  const candidates = ranges.map(([least, most]) => Math.min(Math.max(wanted, least), most));
  return candidates.sort((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted))[0] ?? wanted;
}

/** Text of an allowed length. Its end is what tells it from others, so it is cut at the start. */
function fitted(syntax: Syntax, text: string): string {
  const length = nearest(syntax.sizes, text.length);
  return text.slice(Math.max(0, text.length - length)).padStart(length, "x");
}

function hexOf(syntax: Syntax, hex: string): string {
  const digits = 2 * nearest(syntax.sizes, hex.length / 2);
  return hex.slice(Math.max(0, hex.length - digits)).padStart(digits, "0");
}

/** As hex, and of a form that the type gives a meaning. */
function octetsFor(syntax: Syntax, number: number): string {
  const hex = (value: number, octets: number): string => value.toString(16).padStart(2 * octets, "0");
  if (isInetAddress(syntax)) return `0a${hex(number, 3)}`;
  if (isDateAndTime(syntax)) {
    const time = [1 + (Math.floor(number / 28) % 12), 1 + (number % 28), number % 24, number % 60, 0, 0];
    return `07e4${Buffer.from(time).toString("hex")}${nearest(syntax.sizes, 8) > 8 ? "2b0000" : ""}`;
  }
  if (!mayHoldFloat(syntax)) return `02005e${hex(number, 3)}`;
  const float = Buffer.alloc(syntax.type === "opaque" || nearest(syntax.sizes, 4) === 4 ? 4 : 8);
  if (float.length === 4) float.writeFloatBE(number / 4);
  else float.writeDoubleBE(number / 4);
  return (syntax.type === "opaque" ? "9f7804" : "") + float.toString("hex");
}

/** The value of a part of an index. It differs for each `ordinal`, from 0, for as long as the syntax has values left. */
export function sampleKey({ syntax }: Sampled, ordinal: number): string {
  const number = ordinal + 1;
  if (isAddressType(syntax) && syntax.labels.has("ipv4")) return "ipv4";
  switch (syntax.kind) {
    case "enum":
    case "bits":
      return [...syntax.labels.keys()][ordinal % syntax.labels.size] ?? "";
    case "text":
      return fitted(syntax, `${WORDS[ordinal % WORDS.length]}-${number}`);
    case "mac":
    case "octets":
      return hexOf(syntax, octetsFor(syntax, number));
    case "ipAddress":
      return [10, (number >> 16) & 0xff, (number >> 8) & 0xff, number & 0xff].join(".");
    case "oid":
      return `1.3.6.1.3.${number}`;
    default: {
      const first = nearest(syntax.ranges, 1);
      const last = syntax.ranges.find(([least, most]) => first >= least && first <= most)?.[1] ?? Infinity;
      return String(first + (ordinal % (last - first + 1)));
    }
  }
}

/** `seconds` is how long the simulator has run, by which counters advance. */
export function sampleValue(object: Sampled, random: Random, seconds: number): string {
  const { name, syntax } = object;
  if (syntax.type === "counter" || syntax.type === "counter64") {
    const rate = /err|discard|drop|fail|reject|lost|bad/i.test(name) ? 0.02 : /octets|cells/i.test(name) ? 9000 : 20;
    const count = Math.floor((random.between(1000, 90_000) + seconds) * rate * (random.between(50, 150) / 100));
    return String(syntax.type === "counter" ? nearest(syntax.ranges, count % 2 ** 32) : count);
  }
  if (isAddressType(syntax) || isInetAddress(syntax) || isDateAndTime(syntax) || mayHoldFloat(syntax)) {
    return sampleKey(object, random.between(0, 0xfffe));
  }
  switch (syntax.kind) {
    case "enum": {
      const labels = [...syntax.labels.keys()].filter((label) => label !== "invalid" || syntax.labels.size === 1);
      const healthy = labels.find((label) => HEALTHY.test(label));
      return healthy && random.chance(0.85) ? healthy : random.pick(labels);
    }
    case "bits":
      return [...syntax.labels.keys()].filter(() => random.chance(0.3)).join();
    case "integer":
    case "unsigned": {
      const usual = USUAL.find(([ending]) => ending.test(name))?.[1];
      return String(nearest(syntax.ranges, usual ? random.pick(usual) : random.between(1, 100)));
    }
    case "octets":
      // SMIv1 MIBs often keep text in plain octets.
      if (!/(name|descr|version|string)$/i.test(name)) return sampleKey(object, random.between(0, 0xfffe));
      return `text:${fitted(syntax, `${random.pick(WORDS)}-${random.between(1, 99)}`)}`;
    default:
      return sampleKey(object, random.between(0, syntax.kind === "text" ? 98 : 0xfffe));
  }
}
