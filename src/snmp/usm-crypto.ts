// SNMPv3's digests and ciphers, which are net-snmp's.
import { getCiphers } from "node:crypto";
import snmp, { type AuthProtocols, type PrivProtocols } from "net-snmp";
import { GatewayError } from "../errors.ts";
import type { UsmUser } from "./agent-address.ts";
import { unreadable } from "./ber.ts";

/** The side of a conversation whose clock counts: the agent, or for an inform its receiver. */
export interface Engine {
  id: Buffer;
  boots: number;
  /** Seconds since the latest boot. */
  time: number;
}

interface LibraryEngine {
  engineID: Buffer;
  engineBoots: number;
  engineTime: number;
}

const { Authentication } = snmp;
// The published types lack these two functions.
const Encryption = snmp.Encryption as unknown as {
  encryptPdu(
    cipher: PrivProtocols,
    plain: Buffer,
    key: string,
    hash: Hash,
    engine: LibraryEngine,
  ): { encryptedPdu: Buffer; msgPrivacyParameters: Buffer };
  decryptPdu(
    cipher: PrivProtocols,
    secret: Buffer,
    salt: Buffer,
    key: string,
    hash: Hash,
    engine: LibraryEngine,
  ): Buffer;
};

type Hash = Exclude<AuthProtocols, AuthProtocols.none>;

function hashOf({ authProtocol = "sha" }: UsmUser): Hash {
  return snmp.AuthProtocols[authProtocol];
}

function cipherOf({ privProtocol = "aes" }: UsmUser): PrivProtocols {
  if (privProtocol === "des" && !getCiphers().includes("des-cbc")) {
    const advice = "Start the gateway with NODE_OPTIONS=--openssl-legacy-provider, or move the device to AES";
    throw new GatewayError("NOT_SUPPORTED", `This Node.js has DES turned off. ${advice}`);
  }
  return snmp.PrivProtocols[privProtocol];
}

function toLibrary({ id, boots, time }: Engine): LibraryEngine {
  return { engineID: id, engineBoots: boots, engineTime: time };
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

export function encrypt(plain: Buffer, user: UsmUser, engine: Engine): { data: Buffer; salt: Buffer } {
  const result = Encryption.encryptPdu(cipherOf(user), plain, user.privKey ?? "", hashOf(user), toLibrary(engine));
  return { data: result.encryptedPdu, salt: result.msgPrivacyParameters };
}

export function decrypt(data: Buffer, salt: Buffer, user: UsmUser, engine: Engine): Buffer {
  const cipher = cipherOf(user);
  try {
    return Encryption.decryptPdu(cipher, data, salt, user.privKey ?? "", hashOf(user), toLibrary(engine));
  } catch {
    throw unreadable("it cannot be decrypted");
  }
}
