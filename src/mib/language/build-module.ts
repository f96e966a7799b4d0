import { compareArcs, compareOids, type Oid } from "../../snmp/oid.ts";
import { buildNotification } from "./build-notification.ts";
import { buildTable, type Branch } from "./build-table.ts";
import { Flaw, orFlaw, type Flaws } from "./flaw.ts";
import type { Module } from "./model.ts";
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

  const addTable = (table: Branch | undefined, row: Branch | undefined): void => {
    module.tables.push(...buildTable(table, row, resolver, flaws));
  };
  for (const branch of arranged(objects, resolver)) {
    const { name } = branch.definition;
    if (isTable(branch)) {
      const rows = branch.below.filter((one) => isRow(one.definition) || one.below.length > 0);
      for (const row of rows) addTable(branch, row);
      if (branch.below.length === 0) flaws.add(new Flaw(name, "The table has no row"), name.text);
      else if (rows.length === 0) addTable(branch, undefined);
      for (const {
        definition: { name: stray },
      } of rows.length > 0 ? branch.below.filter((one) => !rows.includes(one)) : []) {
        flaws.add(new Flaw(stray, `${stray.text} is in ${name.text}, but not in its row`), stray.text);
      }
    } else if (branch.below.length > 0) {
      addTable(undefined, branch);
    } else {
      module.scalars.push(...flaws.attempt(name.text, () => scalarOf(branch, resolver)));
    }
  }
  return module;
}

function isTable({ definition }: Branch): boolean {
  return definition.type.name.text === "SEQUENCE OF";
}

function scalarOf(branch: Branch, resolver: Resolver): Module["scalars"][number] {
  const { name } = branch.definition;
  if (isRow(branch.definition)) throw new Flaw(name, `${name.text} has an index, but is not the row of a table`);
  return resolver.object(branch);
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
