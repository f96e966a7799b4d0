// Which object gives an InetAddress its type. A MIB has no clause for that.
import { compareOids } from "../../snmp/oid.ts";
import { inIndex, type MibObject, type Syntax, type Table } from "../language/model.ts";
import { isAddressType } from "./inet-address.ts";

interface Sibling {
  name: string;
  syntax: Syntax;
  object?: MibObject;
}

/**
 * Looks in the address's table, or among scalars. The type's name or the address's description may tell. Failing that,
 * RFC 4001 has the type come before the address.
 */
export function addressTypeOf(name: string, among: Table | readonly MibObject[]): Sibling | undefined {
  const siblings = "columns" in among ? rowOf(among) : groupOf(name, among);
  const at = siblings.findIndex((sibling) => sibling.name === name);
  const types = siblings.filter(({ syntax }) => isAddressType(syntax));
  const words = new Set(siblings[at]?.object?.description.split(/[^\w-]+/));
  const named = types.filter((type) => stemOf(type.name) === stemOf(name));
  const mentioned = types.filter((type) => words.has(type.name));
  // A trap carries only some scalars, so there the one before may be another address's.
  const isNear = (type: Sibling): boolean => "columns" in among || arcOf(type) + 1 === arcOf(siblings[at]);
  const before = types.findLast((type) => siblings.indexOf(type) < at && isNear(type));
  return [named, mentioned].find(({ length }) => length === 1)?.[0] ?? before;
}

const stemOf = (name: string): string => name.replace(/(Inet|Ip)?(Addr(ess)?)?(Type)?$/, "");
const arcOf = (sibling?: Sibling): number => Number(sibling?.object?.oid.split(".").at(-1));
const siblingOf = (object: MibObject): Sibling => ({ name: object.name, syntax: object.syntax, object });

function rowOf(table: Table): Sibling[] {
  return [...table.index, ...table.columns.filter((column) => !inIndex(table, column)).map(siblingOf)];
}

function groupOf(name: string, objects: readonly MibObject[]): Sibling[] {
  const parentOf = (object?: MibObject): string | undefined => object?.oid.replace(/\.\d+$/, "");
  const parent = parentOf(objects.find((object) => object.name === name));
  const group = objects.filter((object) => parentOf(object) === parent);
  return group.sort((a, b) => compareOids(a.oid, b.oid)).map(siblingOf);
}
