// Turns the descriptions of the MIB's objects into branches that an agent can serve.
import type { Branch } from "../../../simulator/object-tree.ts";
import type { Rows } from "../../../simulator/rows.ts";
import { SCALAR } from "../../../snmp/objects.ts";
import type { Oid } from "../../../snmp/oid.ts";
import { integer, type Syntax } from "../../protocol/object.ts";

export type Served<T> = Pick<Syntax<T>, "encode"> & { oid: Oid };

export function scalar<T>(object: Served<T>, read: () => T): Branch {
  return {
    oid: object.oid,
    get: (index) => (index.length === 1 && index[0] === 0 ? object.encode(read()) : undefined),
    next: (index) => (index.length === 0 ? { index: SCALAR, value: object.encode(read()) } : undefined),
  };
}

export function column<Row, T>(object: Served<T>, rows: Rows<Row>, read: (row: Row) => T): Branch {
  return {
    ...keyed(object, (index) => {
      const row = rows.get(index);
      return row === undefined ? undefined : read(row);
    }),
    next(index) {
      const row = rows.after(index);
      return row === undefined ? undefined : { index: rows.indexOf(row), value: object.encode(read(row)) };
    },
  };
}

/** A column that refuses GETNEXT. */
export function keyed<T>(object: Served<T>, read: (index: number[]) => T | undefined): Branch {
  return {
    oid: object.oid,
    get(index) {
      const value = read(index);
      return value === undefined ? undefined : object.encode(value);
    },
  };
}

/** Another column of the same table. */
export function sibling(object: { oid: Oid }, number: number): Oid {
  return object.oid.replace(/\d+$/, String(number));
}

/** A table's first `count` columns, which repeat the numbers of its index. `object` is any of its columns. */
export function indexColumns<Row>(object: { oid: Oid }, rows: Rows<Row>, count: number): Branch[] {
  return Array.from({ length: count }, (_, at) =>
    column({ ...integer, oid: sibling(object, at + 1) }, rows, (row) => rows.indexOf(row)[at] ?? 0),
  );
}

/** A column for each of `objects`, filled from the row's field of the same name. */
export function fieldColumns<Row, Held extends Row>(
  objects: { [K in keyof Row]?: Served<Row[K]> },
  rows: Rows<Held>,
): Branch[] {
  const entries = Object.entries(objects) as [keyof Row, Served<Row[keyof Row]>][];
  return entries.map(([key, object]) => column(object, rows, (row) => row[key]));
}

/** The octets of an index that is one string with its length before it. */
export function stringIn([length, ...octets]: readonly number[]): Buffer | undefined {
  return length === octets.length && octets.every((octet) => octet <= 0xff) ? Buffer.from(octets) : undefined;
}
