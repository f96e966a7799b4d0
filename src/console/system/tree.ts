import type { SystemTreeQuery } from "../api/operations.generated.ts";

type System = NonNullable<SystemTreeQuery["system"]>;
export type Terminal = NonNullable<System["terminals"]>[number];
export type Span = NonNullable<System["spans"]>[number];

export interface Branch {
  terminal: Terminal;
  /** Those to the terminal that feeds it, and any to a terminal that is elsewhere in the tree. */
  spans: Span[];
  branches: Branch[];
}

/** The exchange's tree comes first. A terminal whose place is unknown starts one of its own, so that none is left out. */
export function treesOf(terminals: readonly Terminal[], spans: readonly Span[]): Branch[] {
  const placed = new Set<number>();
  function grow(terminal: Terminal): Branch[] {
    const { number } = terminal;
    if (placed.has(number)) return [];
    placed.add(number);
    const endsOf = ({ near, far }: Span): number[] => [near.location.terminal, far.location.terminal];
    // Each span is shown once, at whichever of its ends is placed last.
    const own = spans.filter((span) => endsOf(span).includes(number) && endsOf(span).every(isSettled));
    const fed = terminals.filter(({ lastKnownUpstream }) => lastKnownUpstream?.number === number);
    return [{ terminal, spans: own, branches: fed.flatMap(grow) }];
  }
  const isSettled = (end: number): boolean => placed.has(end) || !terminals.some(({ number }) => number === end);
  const roots = terminals.filter(({ lastKnownUpstream }) => !lastKnownUpstream);
  return [...roots, ...terminals].flatMap(grow);
}
