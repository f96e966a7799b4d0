// Which tables' rows lead to each other. Hundreds of tables may share ifIndex, so they make stars and not all pairs.
import { isBelow } from "../../snmp/oid.ts";
import type { Table } from "../language/model.ts";
import { indexIdentity } from "../protocol/shared-index.ts";
import type { TableType } from "./table.ts";

/** Several modules may describe the table that owns an index, as RFC1213-MIB and IF-MIB do. This many lead to all. */
const MOST_CENTRES = 2;
/** Up to this many tables of one module all lead to each other. */
const MOST_NEIGHBOURS = 8;

type Joinable = [type: TableType, edition: Table];

export function joinTables(types: readonly TableType[]): void {
  const all = types.flatMap((type) => type.editions.map((edition): Joinable => [type, edition]));
  for (const group of groupsOf(all, ([, edition]) => indexIdentity(edition))) joinGroup(group);
}

function joinGroup(group: readonly Joinable[]): void {
  const owners = group.filter(([, { index, entry }]) =>
    index.some(({ object }) => object && isBelow(object.oid, entry.oid)),
  );
  const centres = owners.length > 0 ? owners : group.slice(0, 1);
  for (const one of group) {
    const isImported = ([, { module }]: Joinable): boolean =>
      one[1].index.some(({ object }) => object?.module === module);
    const centre = centres.find((other) => other !== one && isImported(other)) ?? centres[0];
    if (centre) joinBoth(one, centre);
    for (const other of centres.slice(0, MOST_CENTRES)) lead(other, one);
  }
  const byRow = new Map(group.map((one) => [one[1].entry.oid, one]));
  for (const one of group) {
    const base = byRow.get(one[1].augments ?? "");
    if (base && !centres.includes(base)) joinBoth(one, base);
  }
  for (const neighbours of groupsOf(group, ([type]) => type.moduleKey)) {
    const ends = neighbours.length <= MOST_NEIGHBOURS ? neighbours : neighbours.slice(0, 1);
    for (const one of neighbours) for (const other of ends) joinBoth(one, other);
  }
}

function groupsOf(all: readonly Joinable[], keyOf: (one: Joinable) => string | undefined): Iterable<Joinable[]> {
  const groups = new Map<string, Joinable[]>();
  for (const one of all) {
    const key = keyOf(one);
    if (key === undefined) continue;
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    // A table's editions come one after the other, and count once.
    if (group.at(-1)?.[0] !== one[0]) group.push(one);
  }
  return groups.values();
}

function joinBoth(a: Joinable, b: Joinable): void {
  lead(a, b);
  lead(b, a);
}

function lead([from, own]: Joinable, [to, other]: Joinable): void {
  if (from !== to && own.oid !== other.oid) from.joined.add(to);
}
