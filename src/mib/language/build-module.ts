import { compareArcs, compareOids, type Oid } from "../../snmp/oid.ts";
import { buildNotification } from "./build-notification.ts";
import { buildObject, buildTable, type Branch } from "./build-table.ts";
import { Flaw, orFlaw, type Flaws } from "./flaw.ts";
import type { Module, Table } from "./model.ts";
import { isRow } from "./parse-definition.ts";
import type { ModuleText } from "./parse-modules.ts";
import type { Resolver } from "./resolver.ts";

export function buildModule(text: ModuleText, resolver: Resolver, flaws: Flaws): Module {
  const module: Module = { name: text.name.text, description: "", scalars: [], tables: [], notifications: [] };
  const objects: Branch[] = [];
  for (const [name, definition] of text.definitions) {
    if (definition instanceof Flaw || definition.kind === "type") continue;
    flaws.attempt(name, () => {
      const oid = resolver.oid({ module: text, definition });
      if (definition.kind === "identity") module.description = definition.description;
      if (definition.kind === "object") objects.push({ module: text, definition, oid, below: [] });
      if (definition.kind === "trap" || definition.kind === "notification") {
        module.notifications.push(buildNotification({ module: text, definition }, resolver, flaws));
      }
    });
  }

  for (const branch of arranged(objects, resolver)) {
    if (isTable(branch)) module.tables.push(...tablesOf(branch, resolver, flaws));
    else if (branch.below.length > 0) module.tables.push(...buildTable(undefined, branch, resolver, flaws));
    else module.scalars.push(...flaws.attempt(branch.definition.name.text, () => buildObject(branch, resolver)));
  }
  return module;
}

/** One for each of its rows. With no row, what lies below it is its columns. */
function tablesOf(table: Branch, resolver: Resolver, flaws: Flaws): Table[] {
  const { name } = table.definition;
  if (table.below.length === 0) {
    flaws.add(new Flaw(name, "The table has no row"), name.text);
    return [];
  }
  const rows = table.below.filter((one) => isRow(one.definition) || one.below.length > 0);
  if (rows.length === 0) return buildTable(table, undefined, resolver, flaws);
  const tables = rows.flatMap((row) => buildTable(table, row, resolver, flaws));
  const strays = table.below.filter((one) => !rows.includes(one)).map(({ definition }) => definition.name);
  for (const stray of strays)
    flaws.add(new Flaw(stray, `${stray.text} is in ${name.text}, but not in its row`), stray.text);
  return tables;
}

function isTable({ definition }: Branch): boolean {
  return definition.type.name.text === "SEQUENCE OF";
}

/** Neighbours mostly differ in their last arc alone, which spares taking their OIDs apart. */
function byOid({ definition: { oid: a }, oid }: Branch, { definition: { oid: b }, oid: other }: Branch): number {
  return a.parent && a.parent.text === b.parent?.text ? compareArcs(a.arcs, b.arcs) : compareOids(oid, other);
}

/** Puts each row below its table and each column below its row, and gives the rest, in the order of their OIDs. */
function arranged(objects: Branch[], resolver: Resolver): Branch[] {
  const holders = new Map<Oid, Branch>();
  return objects.sort(byOid).filter((branch) => {
    const holder = holders.get(branch.oid.slice(0, branch.oid.lastIndexOf(".")));
    const isValue = (): boolean => !(orFlaw(() => resolver.object(branch)) instanceof Flaw);
    if (isTable(branch) || isRow(branch.definition) || (holder ? isTable(holder) : !isValue()))
      holders.set(branch.oid, branch);
    if (!holder || isTable(branch)) return true;
    holder.below.push(branch);
    return false;
  });
}
