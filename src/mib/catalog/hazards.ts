import type { MibHazards } from "../../family.ts";
import { compareOids, isWithin, overlap, type Oid } from "../../snmp/oid.ts";
import { objectsOf, type MibObject, type Module, type Named, type Table } from "../language/model.ts";

function isWithinAny({ oid }: { oid: Oid }, roots: readonly Oid[]): boolean {
  return roots.some((root) => isWithin(oid, root));
}

/** Holds MIB modules against what another family knows to be dangerous in its own. */
export class Hazards {
  constructor(readonly description: MibHazards) {}

  covers(item: Named): boolean {
    return isWithin(item.oid, this.description.subtree);
  }

  /** The name counts too, because the MIB gives no objects when a module that it imports is missing. */
  areIn(module: Module): boolean {
    return module.name === this.description.module || objectsOf(module).some((object) => this.covers(object));
  }

  isCredential(item: { oid: Oid }): boolean {
    return isWithinAny(item, this.description.credentials);
  }

  withoutDanger(module: Module): Module {
    const { dangerous } = this.description;
    // A column's or a table's rows lie below it, so one that a careless MIB puts above a dangerous object reaches it too.
    const isSafe = (item: Named): boolean => !dangerous.some((danger) => overlap(danger, item.oid));
    return { ...module, scalars: module.scalars.filter(isSafe), tables: module.tables.filter(isSafe) };
  }

  refusesGetNext(table: Table): boolean {
    return isWithinAny(table, this.description.keyedTables);
  }

  typedFieldFor(kind: string, table: Table): string | undefined {
    return kind === this.description.kind ? this.description.typedFields.get(table.oid) : undefined;
  }

  /**
   * A walk's last GETNEXT lands on whatever follows the table, and any table may be empty. So a walk is safe only if the
   * agent has one of these scalars, which lie between the table and the next dangerous object. The nearest to that object
   * comes first. Undefined where there is nothing to guard against: the subtree is taken to begin with a harmless scalar.
   */
  backstopsOf(modules: readonly Module[], table: Table): MibObject[] | undefined {
    const danger = this.description.dangerous.toSorted(compareOids).find((oid) => compareOids(table.oid, oid) < 0);
    if (!danger || !this.covers(table)) return undefined;
    return modules
      .flatMap(({ scalars }) => scalars)
      .filter(({ oid }) => compareOids(table.oid, oid) < 0 && compareOids(oid, danger) < 0)
      .filter((scalar) => scalar.readable && !this.isCredential(scalar))
      .sort((a, b) => compareOids(b.oid, a.oid));
  }
}
