// What a UMC1000's MIB does not say about reading it safely.
import { objectsOf, type MibObject, type Module, type Named, type Table } from "../language/model.ts";
import { compareOids, isBelow, isWithin, type Oid } from "../../snmp/oid.ts";
import { UMC1000 } from "../../umc1000/protocol/object.ts";
import { dangerousSubtrees } from "../../umc1000/protocol/objects/system.ts";

const inUmc1000 = (...oids: Oid[]): Oid[] => oids.map((oid) => `${UMC1000}.${oid}`);

/** The community, user security and the generic database, with the change tables that repeat their records. */
const credentials = inUmc1000("9.1.1", "1.2.6.1.2", "1.17.2", "1.17.3", "1.18.2", "1.18.3");
/** Plug-in provisioning, alarm strings, TL1, the generic database and the name tables. A walk finds them empty. */
const refusingGetNext = inUmc1000("1.3.1", "1.3.6", "1.3.9", "1.18.2", "11.1", "11.2");
const typedFields = new Map([
  [`${UMC1000}.1.8.2`, "System.provisioning"],
  [`${UMC1000}.4.2`, "System.acoLinks"],
  [`${UMC1000}.10.3`, "System.links"],
]);

function isWithinAny({ oid }: { oid: Oid }, roots: readonly Oid[]): boolean {
  return roots.some((root) => isWithin(oid, root));
}

export function isOfUmc1000(item: Named): boolean {
  return isWithinAny(item, [UMC1000]);
}

/** The name counts too, because the MIB gives no objects when a module that it imports is missing. */
export function describesUmc1000(module: Module): boolean {
  return module.name === "UMC1000-MIB" || objectsOf(module).some(isOfUmc1000);
}

export function isUmc1000Credential(item: { oid: Oid }): boolean {
  return isWithinAny(item, credentials);
}

export function withoutDanger(module: Module): Module {
  // A column's or a table's rows lie below it, so one that a careless MIB puts above a dangerous object reaches it too.
  const isSafe = (item: Named): boolean =>
    !isWithinAny(item, dangerousSubtrees) && !dangerousSubtrees.some((danger) => isBelow(danger, item.oid));
  return { ...module, scalars: module.scalars.filter(isSafe), tables: module.tables.filter(isSafe) };
}

export function refusesGetNext(table: Table): boolean {
  return isWithinAny(table, refusingGetNext);
}

export function typedFieldFor(table: Table): string | undefined {
  return typedFields.get(table.oid);
}

/**
 * A walk's last GETNEXT lands on whatever follows the table, and any table may be empty. So a walk is safe only if the
 * agent has one of these scalars, which lie between the table and the next dangerous object. The nearest to that object
 * comes first. Undefined where there is nothing to guard against: what precedes the UMC1000's objects meets its clock.
 */
export function backstopsOf(modules: readonly Module[], table: Table): MibObject[] | undefined {
  const danger = dangerousSubtrees.toSorted(compareOids).find((oid) => compareOids(table.oid, oid) < 0);
  if (!danger || !isOfUmc1000(table)) return undefined;
  return modules
    .flatMap(({ scalars }) => scalars)
    .filter(({ oid }) => compareOids(table.oid, oid) < 0 && compareOids(oid, danger) < 0)
    .filter((scalar) => scalar.readable && !isUmc1000Credential(scalar))
    .sort((a, b) => compareOids(b.oid, a.oid));
}
