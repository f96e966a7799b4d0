// SNMPv3's digests, which are net-snmp's.
import snmp, { type AuthProtocols } from "net-snmp";
import type { UsmUser } from "./agent-address.ts";

/** The side of a conversation whose clock counts: the agent, or for an inform its receiver. */
export interface Engine {
  id: Buffer;
  boots: number;
  /** Seconds since the latest boot. */
  time: number;
}

const { Authentication } = snmp;

export type Hash = Exclude<AuthProtocols, AuthProtocols.none>;

export function hashOf({ authProtocol = "sha" }: UsmUser): Hash {
  return snmp.AuthProtocols[authProtocol];
}

export function digestBytes(user: UsmUser): number {
  return Authentication.getParametersLength(hashOf(user));
}

/** Fills `digest`, which is a view of the datagram's own zeroed field. */
export function sign(datagram: Buffer, digest: Buffer, user: UsmUser, engine: Engine): void {
  Authentication.writeParameters(datagram, hashOf(user), user.authKey ?? "", engine.id, digest);
}

export function isSigned(datagram: Buffer, digest: Buffer, user: UsmUser, engine: Engine): boolean {
  if (!user.authKey) return false;
  if (Authentication.isAuthentic(datagram, hashOf(user), user.authKey, engine.id, digest)) return true;
  // net-snmp keeps a key for every engine id that it has seen, and anyone can make those up.
  const entry = Authentication.computeCacheKey(hashOf(user), user.authKey, engine.id);
  Reflect.deleteProperty(Authentication.authToKeyCache, entry);
  return false;
}
