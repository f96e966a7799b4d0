// A copy holds decoded values. Its id names the definitions that decoded them, since a reload or another gateway may have others.
import { crc32 } from "node:zlib";
import type { MibObject, Syntax, Table } from "../language/model.ts";

const checksums = new WeakMap<MibObject | Table, string>();

export function checksumOf(item: MibObject | Table): string {
  const checksum = checksums.get(item) ?? crc32(JSON.stringify(factsOf(item))).toString(36);
  checksums.set(item, checksum);
  return checksum;
}

function factsOf(item: MibObject | Table): unknown[] {
  if ("syntax" in item) return [item.name, item.oid, item.readable, formOf(item.syntax)];
  const index = item.index.map(({ name, implied, syntax }) => [name, implied, formOf(syntax)]);
  return [item.oid, index, item.columns.map(factsOf)];
}

function formOf({ kind, type, names, labels, ranges, sizes, hint, mayBeBinary }: Syntax): unknown[] {
  return [kind, type, names, [...labels], ranges, sizes, hint, mayBeBinary];
}
