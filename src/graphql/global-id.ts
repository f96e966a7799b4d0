import { GatewayError, orError } from "../errors.ts";

/** The types that `node` can fetch. */
export const nodeTypes = new Set<string>();

export function badId(): GatewayError {
  return new GatewayError("BAD_USER_INPUT", "That is not an id from this gateway", { field: ["id"] });
}

export function encodeId(typename: string, id: string | number | bigint): string {
  return Buffer.from(`${typename}:${id}`).toString("base64url");
}

export function decodeId(globalId: string): { typename: string; id: string } {
  const [, typename = "", id = ""] = /^(\w+):(.+)$/s.exec(Buffer.from(globalId, "base64url").toString()) ?? [];
  if (!nodeTypes.has(typename)) throw badId();
  return { typename, id };
}

/** What an id holds. Null unless it is one of this type. */
export function idOfType(typename: string, globalId: string): string | null {
  const named = orError(() => decodeId(globalId));
  return !(named instanceof GatewayError) && named.typename === typename ? named.id : null;
}
