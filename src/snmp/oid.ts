/** Numbers joined by dots, with no leading dot. */
export type Oid = string;

export const MAX_OID_LENGTH = 128;

export function arcsOf(oid: Oid): number[] {
  return oid === "" ? [] : oid.split(".").map(Number);
}

export function childOf(oid: Oid, arcs: Iterable<number>): Oid {
  return [oid, ...arcs].join(".");
}

/** Whether `oid` lies strictly below `root`. */
export function isBelow(oid: Oid, root: Oid): boolean {
  return oid[root.length] === "." && oid.startsWith(root);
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
