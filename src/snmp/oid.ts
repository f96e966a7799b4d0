/** Numbers joined by dots, with no leading dot. */
export type Oid = string;

export const MAX_OID_LENGTH = 128;

const DOT = 0x2e;
const ZERO = 0x30;

/** Splitting the text would take three times as long, for every name of every request. */
export function arcsOf(oid: Oid): number[] {
  if (oid === "") return [];
  const arcs: number[] = [];
  let arc = 0;
  for (let at = 0; at < oid.length; at++) {
    const code = oid.charCodeAt(at);
    if (code === DOT) arcs.push(arc);
    arc = code === DOT ? 0 : code >= ZERO && code <= ZERO + 9 ? arc * 10 + code - ZERO : NaN;
  }
  arcs.push(arc);
  return arcs;
}

export function childOf(oid: Oid, arcs: Iterable<number>): Oid {
  return [oid, ...arcs].join(".");
}

/** Whether `oid` lies strictly below `root`. */
export function isBelow(oid: Oid, root: Oid): boolean {
  return oid[root.length] === "." && oid.startsWith(root);
}

/** Whether `oid` is `root`, or lies below it. */
export function isWithin(oid: Oid, root: Oid): boolean {
  return oid === root || isBelow(oid, root);
}

/** The numbers that follow `root` in an OID below it. */
export function indexBelow(oid: Oid, root: Oid): number[] {
  return arcsOf(oid.slice(root.length + 1));
}

/** The order in which an agent serves OIDs and table rows. */
export function compareArcs(a: readonly number[], b: readonly number[]): number {
  for (let at = 0; at < a.length && at < b.length; at++) {
    const difference = (a[at] ?? 0) - (b[at] ?? 0);
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}

export function compareOids(a: Oid, b: Oid): number {
  return compareArcs(arcsOf(a), arcsOf(b));
}

/** Whether either is the other, or lies below it. */
export function overlap(a: Oid, b: Oid): boolean {
  return isWithin(a, b) || isWithin(b, a);
}
