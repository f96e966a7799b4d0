import type { Link } from "./link.ts";
import { childOf, compareArcs, indexBelow, isBelow, type Oid } from "./oid.ts";
import { circle, follow, tooManyRows, type Cursor, type Leaf, type WalkOptions } from "./walk-steps.ts";

export { tooManyRows, type Leaf, type WalkOptions };

/** A subtree to walk: a column, or the rows of a column that share the start of their index. */
export interface Branch {
  root: Oid;
  /** Start after this index. */
  after?: readonly number[];
  /** How long a value is expected to be. */
  bytes: number;
}

/** Walks the branches side by side, as many to a request as fit, and gives each one's leaves in order. */
export async function walk(link: Link, branches: readonly Branch[], options: WalkOptions): Promise<Leaf[][]> {
  const { first = Infinity, maxRows } = options;
  const { sortedRows } = link.traits;
  if (first === 0) return branches.map(() => []);
  const anyRow = first === 1 && branches.every(({ after }) => !after?.length);
  if (sortedRows === undefined || anyRow) return follow(link, branches.map(cursorOf), options);

  // Any row may come last, so a page takes the whole branch. That still ends at the first step outside it.
  const found = await gather(link, branches, { ...options, first: undefined, maxRows: sortedRows });
  return found.map((leaves, at) => {
    const page = leaves
      .filter(({ index }) => compareArcs(index, branches[at]?.after ?? []) > 0)
      .sort((a, b) => compareArcs(a.index, b.index))
      .slice(0, first);
    if (page.length > maxRows) throw tooManyRows(maxRows);
    return page;
  });
}

function cursorOf({ root, after = [], bytes }: Branch, branch: number): Cursor {
  return { branch, root, oid: childOf(root, after), bytes, leaves: [], done: false };
}

/** Every leaf of branches whose rows come in any order, even among those of one another. */
async function gather(link: Link, branches: readonly Branch[], options: WalkOptions): Promise<Leaf[][]> {
  const found = branches.map(({ root, bytes }) => ({ root, bytes, leaves: new Map<Oid, Leaf>() }));
  let cursors = found.map((branch, at): Cursor => ({ ...cursorOf(branch, at), seen: new Set() }));
  const successors = new Map<Oid, Oid>();
  while (cursors.length > 0) {
    await follow(link, cursors, options);
    for (const cursor of cursors) noteSteps(successors, cursor);
    for (const { branch, root, leaves } of cursors) {
      for (const leaf of leaves) found[branch]?.leaves.set(childOf(root, leaf.index), leaf);
    }
    const exits = cursors.flatMap(({ exit }) => exit ?? []);
    cursors = [];
    for (const [at, { root, bytes, leaves }] of found.entries()) {
      for (const { oid, value } of exits) {
        if (!isBelow(oid, root) || leaves.has(oid)) continue;
        const after = indexBelow(oid, root);
        leaves.set(oid, { index: after, value });
        cursors.push({ ...cursorOf({ root, after, bytes }, at), seen: new Set([oid]) });
      }
      if (leaves.size > options.maxRows) throw tooManyRows(options.maxRows);
    }
  }
  return found.map(({ leaves }) => [...leaves.values()]);
}

/** A circle may pass through several branches, and to each it looks like its end. */
function noteSteps(successors: Map<Oid, Oid>, { seen = new Set(), exit }: Cursor): void {
  const path = exit ? [...seen, exit.oid] : [...seen];
  for (const [at, oid] of path.slice(1).entries()) successors.set(path[at] as Oid, oid);
  const passed = new Set<Oid>();
  for (let oid = path.at(-1); oid !== undefined; oid = successors.get(oid)) {
    if (passed.has(oid)) throw circle();
    passed.add(oid);
  }
}
