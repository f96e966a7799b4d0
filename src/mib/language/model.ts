import { GatewayError } from "../../errors.ts";
import type { Oid } from "../../snmp/oid.ts";
import type { Flaw } from "./flaw.ts";
import { bestNamed } from "./module-name.ts";

export type Range = readonly [least: number, most: number];

export interface Syntax {
  /** "integer" and "enum" fit 32 signed bits. "unsigned" is any other number below 2^32. */
  kind: "integer" | "enum" | "unsigned" | "counter64" | "text" | "mac" | "octets" | "bits" | "ipAddress" | "oid";
  /** The type of its `Value` on the wire. */
  type: "integer" | "counter" | "gauge" | "timeTicks" | "counter64" | "octets" | "opaque" | "ipAddress" | "oid";
  /** The types that it derives from, its own first: `["RowStatus", "INTEGER"]`. */
  names: readonly string[];
  /** An enum's values, or the positions of bits. */
  labels: ReadonlyMap<string, number>;
  /** Empty where the MIB sets no limit, as is `sizes`. */
  ranges: readonly Range[];
  sizes: readonly Range[];
  /** The DISPLAY-HINT of the nearest of its types that has one. */
  hint?: string;
  /** Copies of its type agree about its values, but not about how they are shown. */
  isHintDisputed?: boolean | undefined;
  /** The object's UNITS. */
  units?: string;
  /** Its `kind` is only that of its field. The device's own files say no more than that it is octets. */
  mayBeBinary?: boolean;
  /** Why it cannot be in an index: copies of its type agree about its values, but spell them differently there. */
  indexFlaw?: Flaw;
}

export interface Named {
  name: string;
  module: string;
  oid: Oid;
  description: string;
  /** It is served only because a mistake in its files was overlooked, or a missing file made up for. */
  forgiven?: boolean;
}

/** A scalar or a column. Its `oid` has no instance. */
export interface MibObject extends Named {
  syntax: Syntax;
  readable: boolean;
  writable: boolean;
  table?: Table;
}

export interface IndexPart {
  /** The object's name, with `_2` if the row has it already. SMIv1 may give a bare type instead, which is named for its place: `index2`. */
  name: string;
  syntax: Syntax;
  implied: boolean;
  /** It may belong to another table, or another module. */
  object?: MibObject;
}

export interface Table extends Named {
  entry: Named;
  /** Empty where the files do not tell. Its rows then have only their instance. */
  index: IndexPart[];
  /** Where `index` is empty: the names that were to make it, as far as they are known. One may be a credential. */
  lostIndex?: string[] | undefined;
  /** The row that its own AUGMENTS. */
  augments?: Oid | undefined;
  /** In the order of their OIDs, whatever their access. */
  columns: MibObject[];
}

/** `oid` is the SNMPv2 form, and `enterprise` and `number` the SNMPv1 form, whichever the MIB was written in. */
export interface Notification extends Named {
  enterprise: Oid;
  number: number;
  variables: MibObject[];
}

export interface Module {
  name: string;
  description: string;
  scalars: MibObject[];
  tables: Table[];
  notifications: Notification[];
}

/** Gives an object, and its table's index, the syntax in which callers read and write them. */
export type AsWritten = (object: MibObject) => MibObject;

export function isEmpty({ scalars, tables, notifications }: Module): boolean {
  return scalars.length + tables.length + notifications.length === 0;
}

export function objectsOf(module: Module): MibObject[] {
  return [...module.scalars, ...module.tables.flatMap(({ columns }) => columns)];
}

/** What is forgiven takes its name after the rest, so that forgiving more never renames a field. */
export function withoutForgiven(module: Module): Module {
  const isSound = ({ forgiven }: Named): boolean => !forgiven;
  if (module.tables.every(isSound) && objectsOf(module).every(isSound)) return module;
  const tables = module.tables.filter(isSound).map((table) => ({ ...table, columns: table.columns.filter(isSound) }));
  return { ...module, scalars: module.scalars.filter(isSound), tables };
}

export function inIndex(table: Table, column: MibObject): boolean {
  return table.index.some(({ object }) => object === column);
}

/** Those of the columns that must come from the agent, since a row's index does not give them. */
export function storedColumns(table: Table, columns: readonly MibObject[] = table.columns): MibObject[] {
  return columns.filter((column) => column.readable && !inIndex(table, column));
}

/** Finds `Module::object`, or a bare name that stands for one object in these modules. */
export function findObject(modules: readonly Module[], reference: string): MibObject {
  const at = reference.indexOf("::");
  const name = at < 0 ? reference : reference.slice(at + 2);
  const searched = at < 0 ? modules : bestNamed(reference.slice(0, at), modules, (module) => module.name);
  if (searched.length === 0) {
    const known = modules.map((module) => module.name).join(", ");
    throw new GatewayError("BAD_USER_INPUT", `The device has no such module. It has ${known}`);
  }
  const found = searched.flatMap(objectsOf).filter((object) => object.name === name);
  const [object] = found;
  if (!object) throw new GatewayError("BAD_USER_INPUT", `There is no scalar or column named ${reference}`);
  if (found.some(({ oid }) => oid !== object.oid)) {
    const choices = found.map(({ module }) => `${module}::${name}`).join(" or ");
    throw new GatewayError("BAD_USER_INPUT", `Several modules define ${name}. Write ${choices}`);
  }
  return object;
}
