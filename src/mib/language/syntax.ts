import type { Syntax } from "./model.ts";
import type { TypeText } from "./parse-type.ts";

export const MOST_INT32 = 2 ** 31 - 1;
export const MOST_UINT32 = 2 ** 32 - 1;

const baseTypes: [Syntax["kind"], Syntax["type"], ...names: string[]][] = [
  ["integer", "integer", "INTEGER", "Integer32"],
  ["unsigned", "counter", "Counter", "Counter32"],
  ["unsigned", "gauge", "Gauge", "Gauge32", "Unsigned32", "UInteger32"],
  ["unsigned", "timeTicks", "TimeTicks"],
  ["counter64", "counter64", "Counter64"],
  ["octets", "octets", "OCTET STRING"],
  ["octets", "opaque", "Opaque"],
  ["bits", "octets", "BITS", "BIT STRING"],
  ["ipAddress", "ipAddress", "IpAddress", "NetworkAddress"],
  ["oid", "oid", "OBJECT IDENTIFIER"],
];
const bases = new Map<string, Syntax>(
  baseTypes.flatMap(([kind, type, ...names]) =>
    names.map((name) => [name, { kind, type, names: [name], labels: new Map(), ranges: [], sizes: [] }] as const),
  ),
);

/** SNMP's own types mean the same wherever a module says that they come from. */
export function baseSyntax(name: string): Syntax | undefined {
  return bases.get(name);
}

const spelt = (name: string): string => name.toUpperCase().replace(/[-_ ]/g, "");
const otherNames = {
  UInteger: "Unsigned32",
  Unsigned: "Unsigned32",
  Unsigned64: "Counter64",
  NsapAddress: "OCTET STRING",
};
const bySpelling = new Map([
  ...[...bases].map(([name, syntax]) => [spelt(name), syntax] as const),
  ...Object.entries(otherNames).map(([name, base]) => [spelt(name), bases.get(base)] as const),
]);

/** For a name that nothing defines, such as `Timeticks` or `OctetString`. */
export function misspeltBase(name: string): Syntax | undefined {
  return bySpelling.get(spelt(name));
}

export function fixedSizeOf({ sizes: [size, other] }: Syntax): number | undefined {
  return size && !other && size[0] === size[1] ? size[0] : undefined;
}

export function allowsSize({ sizes }: Syntax, length: number): boolean {
  return sizes.length === 0 || sizes.some(([least, most]) => length >= least && length <= most);
}

export function isNetworkAddress({ names }: Syntax): boolean {
  return names.includes("NetworkAddress");
}

export function isTextHint(hint = ""): boolean {
  return /^\d+[at]$/.test(hint);
}

export function isMacHint(hint: string): boolean {
  return /^(1x\W?)+$/.test(hint);
}

export function narrowed(base: Syntax, { labels = base.labels, ranges, sizes }: TypeText): Syntax {
  if (labels === base.labels && !ranges && !sizes) return base;
  // Some write `DisplayString (0..32)` and mean its size.
  if (base.type === "octets" || base.type === "opaque") {
    const own = sizes ?? ranges;
    return own ? { ...base, labels, sizes: own, indexFlaw: undefined } : { ...base, labels };
  }
  const syntax = { ...base, labels, ranges: ranges ?? base.ranges };
  if (base.type !== "integer") return syntax;
  if (labels.size > 0) return { ...syntax, kind: "enum" };
  // SMIv1 had no Unsigned32, so its MIBs say `INTEGER (0..4294967295)`.
  const unsigned =
    ranges?.every(([least]) => least >= 0) && ranges.some(([, most]) => most > MOST_INT32 && most < Infinity);
  return unsigned ? { ...syntax, kind: "unsigned" } : syntax;
}

/** SMIv1 tells text and addresses from other strings by the type's name alone. SMIv2 adds a DISPLAY-HINT. */
export function named(base: Syntax, name: string, hint: string): Syntax {
  const syntax = { ...base, names: [name, ...base.names], hint: hint || base.hint };
  if (base.kind !== "octets") return syntax;
  if (name === "DisplayString" || isTextHint(hint)) return { ...syntax, kind: "text" };
  if (name === "PhysAddress" || name === "MacAddress") return { ...syntax, kind: "mac" };
  return syntax;
}
