import { isIP, isIPv4 } from "node:net";
import { GatewayError } from "../../errors.ts";
import { arcsOf, MAX_OID_LENGTH } from "../../snmp/oid.ts";
import type { Value } from "../../snmp/value.ts";
import type { Range, Syntax } from "../language/model.ts";
import { MOST_INT32, MOST_UINT32 } from "../language/syntax.ts";
import { labelOf } from "./cell.ts";
import { isFixedAddress, isInetAddress } from "./inet-address.ts";

const MOST_OCTETS = 65_535;

/**
 * Reads a value written as it is served, and checks it against its syntax. An enum takes a label or its number, bits a
 * list of labels, and octets hex or `text:` and then text. No error repeats the input, which may be a credential.
 */
export function parseInput({ name, syntax }: { name: string; syntax: Syntax }, text: string): Value {
  const refuse = (wanted: string): never => {
    throw new GatewayError("BAD_USER_INPUT", `${name} takes ${wanted}`);
  };
  const trimmed = text.trim();
  switch (syntax.type) {
    case "counter64":
      if (/^\d{1,20}$/.test(trimmed) && BigInt(trimmed) < 2n ** 64n)
        return { type: "counter64", value: BigInt(trimmed) };
      return refuse(`a whole number in 0..${2n ** 64n - 1n}`);
    case "ipAddress":
      return isIPv4(trimmed) ? { type: "ipAddress", value: trimmed } : refuse("an IPv4 address");
    case "oid":
      return { type: "oid", value: oidFrom(trimmed) ?? refuse("an object identifier, as numbers joined by dots") };
    case "octets":
    case "opaque": {
      const value = octetsFrom(syntax, text, refuse);
      const sizes = clamped(syntax.sizes, [0, MOST_OCTETS]);
      return includes(sizes, value.length) ? { type: syntax.type, value } : refuse(`${describe(sizes)} octets`);
    }
    default:
      return { type: syntax.type, value: numberFrom(syntax, trimmed, refuse) };
  }
}

type Refuse = (wanted: string) => never;

function numberFrom(syntax: Syntax, text: string, refuse: Refuse): number {
  const number = syntax.labels.get(text) ?? (/^[-+]?\d+$/.test(text) ? Number(text) + 0 : NaN);
  if (syntax.kind === "enum" && labelOf(syntax, number) === undefined) refuse(`one of ${labelsOf(syntax)}`);
  const ranges = clamped(syntax.ranges, syntax.kind === "unsigned" ? [0, MOST_UINT32] : [-MOST_INT32 - 1, MOST_INT32]);
  return includes(ranges, number) ? number : refuse(`a whole number in ${describe(ranges)}`);
}

function octetsFrom(syntax: Syntax, text: string, refuse: Refuse): Buffer {
  if (syntax.kind === "text") return text.includes("\0") ? refuse("text without NUL") : Buffer.from(text);
  if (syntax.kind === "bits") return bitsFrom(syntax, text, refuse);
  if (syntax.kind === "ipAddress")
    return isIPv4(text.trim()) ? Buffer.from(arcsOf(text.trim())) : refuse("an IPv4 address");
  if (syntax.kind === "octets" && text.startsWith("text:")) return Buffer.from(text.slice("text:".length));
  // An address as its text shows it would pass for hex: 10.20.30.40 would be sent as 16.32.48.64.
  if ((isInetAddress(syntax) || isFixedAddress(syntax)) && isIP(text.trim()) && /\.|::/.test(text)) {
    return refuse("an address in hex, such as c0000201 for 192.0.2.1");
  }
  const groups = text
    .trim()
    .replace(/^0x/i, "")
    .split(/[ :.-]/);
  if (groups.every((group) => group.length % 2 === 0 && !/[^\da-f]/i.test(group)))
    return Buffer.from(groups.join(""), "hex");
  return refuse(
    syntax.kind === "mac" ? "an address such as 00:22:b0:75:bb:c0" : 'pairs of hex digits, or "text:" and then text',
  );
}

function bitsFrom(syntax: Syntax, text: string, refuse: Refuse): Buffer {
  const bits = (text.match(/[^\s,]+/g) ?? []).map((word) => {
    if (syntax.mayBeBinary) return /^\d{1,5}$/.test(word) ? Number(word) : refuse("numbers of bits, joined by commas");
    return syntax.labels.get(word) ?? refuse(`any of ${labelsOf(syntax)}, joined by commas`);
  });
  const last = [...syntax.labels.values(), ...bits].reduce((a, b) => Math.max(a, b), 0);
  const least = syntax.sizes[0]?.[0] ?? 0;
  const octets = Buffer.alloc(Math.min(MOST_OCTETS, Math.max(least, Math.floor(last / 8) + 1)));
  for (const bit of bits) octets[bit >> 3] = (octets[bit >> 3] ?? 0) | (0x80 >> (bit % 8));
  return octets;
}

function oidFrom(text: string): string | undefined {
  const parts = text.replace(/^\./, "").split(".");
  if (parts.length < 2 || parts.length > MAX_OID_LENGTH || !parts.every((part) => /^\d+$/.test(part))) return undefined;
  const arcs = arcsOf(parts.join("."));
  const [top = 0, second = 0] = arcs;
  const fits = (top === 2 || (top < 2 && second < 40)) && arcs.every((arc) => arc <= MOST_UINT32);
  return fits ? arcs.join(".") : undefined;
}

function clamped(ranges: readonly Range[], [floor, ceiling]: Range): Range[] {
  if (ranges.length === 0) return [[floor, ceiling]];
  return ranges.map(([least, most]) => [Math.max(least, floor), Math.min(most, ceiling)]);
}

function includes(ranges: Range[], number: number): boolean {
  return ranges.some(([least, most]) => number >= least && number <= most);
}

function describe(ranges: Range[]): string {
  return ranges.map(([least, most]) => (least === most ? least : `${least}..${most}`)).join(" or ");
}

function labelsOf({ labels }: Syntax): string {
  return [...labels].map(([label, number]) => `${label}(${number})`).join(", ");
}
