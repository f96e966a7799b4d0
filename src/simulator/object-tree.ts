import type { Status } from "../snmp/message.ts";
import { arcsOf, childOf, compareArcs, indexBelow, isWithin, type Oid } from "../snmp/oid.ts";
import type { Value, Varbind } from "../snmp/value.ts";
import { firstAbove } from "./rows.ts";

/** What an agent serves. Each method may throw a Refusal. */
export interface ObjectTree {
  /** `noSuchObject` or `noSuchInstance` for what it lacks. */
  get(oid: Oid): Value;
  next(oid: Oid): Varbind | undefined;
  /** Makes all of the changes, or none. */
  set(varbinds: readonly Varbind[]): void;
}

/** An SNMP error status in place of an answer, or no reply at all. */
export class Refusal extends Error {
  /** The varbind at fault, from 1. */
  index = 0;

  constructor(readonly status: Status | "silence") {
    super(status);
  }
}

/** Does the work for each varbind in turn, and marks a Refusal with the one at fault. */
export function forEachVarbind<T>(varbinds: readonly Varbind[], work: (varbind: Varbind, at: number) => T): T[] {
  return varbinds.map((varbind, at) => {
    try {
      return work(varbind, at);
    } catch (error) {
      if (error instanceof Refusal) error.index = at + 1;
      throw error;
    }
  });
}

/** One varbind of a SET, and its neighbours. */
export interface Assignment {
  index: number[];
  value: Value;
  before: readonly Varbind[];
  after: readonly Varbind[];
}

/** A scalar or a column. No branch lies below another. */
export interface Branch {
  oid: Oid;
  get(index: number[]): Value | undefined;
  /** The first instance after `index`. A walk skips a branch that lacks this. */
  next?(index: number[]): { index: readonly number[]; value: Value } | undefined;
  /** Checks an assignment, and gives the function that carries it out. */
  prepare?(assignment: Assignment): () => void;
}

export function treeOf(unsorted: readonly Branch[]): ObjectTree {
  const sorted = unsorted.map((branch) => ({ branch, arcs: arcsOf(branch.oid) }));
  sorted.sort((a, b) => compareArcs(a.arcs, b.arcs));
  const branches = sorted.map(({ branch }) => branch);

  /** The branch that holds `oid`, if any, and the position of the first one after it. */
  const locate = (oid: Oid): { holder?: Branch; following: number } => {
    const following = firstAbove(sorted, ({ arcs }) => arcs, arcsOf(oid));
    const last = branches[following - 1];
    return { holder: last && isWithin(oid, last.oid) ? last : undefined, following };
  };

  return {
    get(oid) {
      const { holder } = locate(oid);
      if (!holder) return { type: "noSuchObject" };
      return holder.get(indexBelow(oid, holder.oid)) ?? { type: "noSuchInstance" };
    },
    next(oid) {
      const { holder, following } = locate(oid);
      for (let at = holder ? following - 1 : following; at < branches.length; at++) {
        const branch = branches[at] as Branch;
        const leaf = branch.next?.(branch === holder ? indexBelow(oid, branch.oid) : []);
        if (leaf) return { oid: childOf(branch.oid, leaf.index), value: leaf.value };
      }
      return undefined;
    },
    set(varbinds) {
      const commits = forEachVarbind(varbinds, ({ oid, value }, at) => {
        const { holder } = locate(oid);
        if (!holder?.prepare) throw new Refusal("notWritable");
        const index = indexBelow(oid, holder.oid);
        return holder.prepare({ index, value, before: varbinds.slice(0, at), after: varbinds.slice(at + 1) });
      });
      for (const commit of commits) commit();
    },
  };
}
