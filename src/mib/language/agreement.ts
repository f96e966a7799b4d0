// What two copies of an imported definition mean between them. Undefined where either could give a wrong value.
import { isNumber } from "./fit.ts";
import type { IndexPart, MibObject, Range, Syntax } from "./model.ts";
import { fixedSizeOf, isNetworkAddress } from "./syntax.ts";

/** It has the labels, ranges and sizes of both. */
export function agreedSyntax(a: Syntax, b: Syntax): Syntax | undefined {
  const base = baseOf(a, b);
  const labels = base && agreedLabels(a.labels, b.labels);
  if (!labels) return undefined;
  const [hint, other] = new Set([a.hint, b.hint].filter(Boolean));
  const isHintDisputed = a.isHintDisputed || b.isHintDisputed || (other !== undefined && base.kind !== "text");
  return { ...base, labels, ranges: wider(a.ranges, b.ranges), sizes: wider(a.sizes, b.sizes), hint, isHintDisputed };
}

/** In an index, a string of fixed size has no length before it, and a NetworkAddress has its kind. */
export function spellIndexAlike(a: Syntax, b: Syntax): boolean {
  return fixedSizeOf(a) === fixedSizeOf(b) && isNetworkAddress(a) === isNetworkAddress(b);
}

/** It is one of the two, since a column gets its table only once its module is built. */
export function agreedObject(a: MibObject, b: MibObject): MibObject | undefined {
  if (a.oid !== b.oid || !agreedSyntax(a.syntax, b.syntax)) return undefined;
  return b.syntax.labels.size > a.syntax.labels.size ? b : a;
}

export function agreedPart(a: IndexPart, b: IndexPart): IndexPart | undefined {
  const alike = a.object?.oid === b.object?.oid && a.implied === b.implied && spellIndexAlike(a.syntax, b.syntax);
  const syntax = alike ? agreedSyntax(a.syntax, b.syntax) : undefined;
  return syntax && { ...a, syntax: { ...syntax, indexFlaw: a.syntax.indexFlaw ?? b.syntax.indexFlaw } };
}

export function agreedIndex(a: readonly IndexPart[], b: readonly IndexPart[]): IndexPart[] | undefined {
  const parts = a.map((part, at) => b[at] && agreedPart(part, b[at]));
  return a.length === b.length && parts.every((part) => part !== undefined) ? parts : undefined;
}

/** The one whose kind can stand for both. */
function baseOf(a: Syntax, b: Syntax): Syntax | undefined {
  if (a.kind === b.kind) return a;
  const either = (kind: Syntax["kind"]): Syntax | undefined => [a, b].find((one) => one.kind === kind);
  // A number reads the same whichever of SNMP's types carries it.
  if (isNumber(a) && isNumber(b)) return either("enum") ?? either("counter64") ?? either("unsigned");
  // A copy in SMIv1 has plain octets for bits, and no DISPLAY-HINT for text. The field still shows text as text.
  const plain = a.type === b.type ? either("octets") : undefined;
  return plain && (either("bits") ?? plain);
}

/** SMIv2 dropped the hyphens that SMIv1 allowed. */
const bare = (label: string): string => label.toLowerCase().replace(/[-_]/g, "");

/** Adds the labels of the numbers that `ours` lacks, unless the other editions disagree about them. */
export function withNewerLabels(ours: Syntax["labels"], editions: readonly Syntax["labels"][]): Syntax["labels"] {
  const known = new Set(ours.values());
  const added = editions
    .flatMap((labels) => [...labels])
    .filter(([label, number]) => !known.has(number) && !ours.has(label));
  const isAgreed = ([label, number]: [string, number]): boolean =>
    added.every(([other, its]) => (bare(other) === bare(label)) === (its === number));
  return new Map([...ours, ...added.filter(isAgreed)]);
}

function agreedLabels(a: Syntax["labels"], b: Syntax["labels"]): Syntax["labels"] | undefined {
  const names = new Set([...a.keys()].map(bare));
  const numbers = new Set(a.values());
  const pairs = new Set([...a].map(([label, number]) => `${bare(label)} ${number}`));
  const added = [...b].filter(([label, number]) => !pairs.has(`${bare(label)} ${number}`));
  if (added.some(([label, number]) => names.has(bare(label)) || numbers.has(number))) return undefined;
  return new Map([...a, ...added]);
}

function wider(a: readonly Range[], b: readonly Range[]): Range[] {
  if (a.length === 0 || b.length === 0) return [];
  const isIn = ([least, most]: Range, ranges: readonly Range[]): boolean =>
    ranges.some(([floor, ceiling]) => floor <= least && most <= ceiling);
  const added = b.filter((range) => !isIn(range, a));
  return [...a.filter((range) => !isIn(range, added)), ...added];
}
