import type { Table } from "../language/model.ts";

/** The same for tables whose rows of one instance are about one thing. A bare type in an index is nobody else's. */
export function indexIdentity({ index }: Table): string | undefined {
  if (index.length === 0 || index.some(({ object }) => !object)) return undefined;
  return index.map(({ object, implied }) => `${implied ? "IMPLIED " : ""}${object?.oid}`).join();
}

export function sharesIndex(a: Table, b: Table): boolean {
  const identity = indexIdentity(a);
  return identity !== undefined && identity === indexIdentity(b);
}
