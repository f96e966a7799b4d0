// What makes two calls the same operation.
import { createHash, scrypt } from "node:crypto";
import { promisify } from "node:util";
import type { Caller } from "../fleet/access.ts";

export function operationId(caller: Pick<Caller, "id">, key: string): string {
  return createHash("sha256")
    .update(JSON.stringify([caller.id, key]))
    .digest("hex")
    .slice(0, 32);
}

/**
 * A digest of the mutation and its input, whatever the order of its fields. Stored operations hold it, so the way it is
 * made must not change. It is a slow one, salted, where the input may hold a credential that could be guessed from it.
 */
export async function fingerprintOf(id: string, kind: string, input: object, slow: boolean): Promise<string> {
  const text = JSON.stringify([kind, canonical(input)]);
  if (!slow) return createHash("sha256").update(text).digest("hex");
  return ((await promisify(scrypt)(text, id, 32)) as Buffer).toString("hex");
}

/** A field that is null is one that was not given. */
function canonical(value: unknown): unknown {
  if (Buffer.isBuffer(value)) return value.toString("hex");
  if (Array.isArray(value)) return value.map(canonical);
  if (typeof value !== "object" || value === null) return value;
  const given = Object.entries(value).filter(([, inner]) => inner != null);
  return given.sort(([a], [b]) => (a < b ? -1 : 1)).map(([key, inner]) => [key, canonical(inner)]);
}
