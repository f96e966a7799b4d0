// SNMPv3's ciphers. net-snmp makes the keys, but has no AES-192, and a DES that Node has turned off.
import { createCipheriv, createDecipheriv, randomBytes } from "node:crypto";
import snmp from "net-snmp";
import type { PrivProtocol, UsmUser } from "./agent-address.ts";
import { unreadable } from "./ber.ts";
import { hashOf, type Engine, type Hash } from "./usm-crypto.ts";

type Localize = (cipher: { KEY_LENGTH: number }, hash: Hash, password: string, engineId: Buffer) => Buffer;
// The published types lack these.
const { generateLocalizedKeyBlumenthal: blumenthal, generateLocalizedKeyReeder: reeder } =
  snmp.Encryption as unknown as Record<"generateLocalizedKeyBlumenthal" | "generateLocalizedKeyReeder", Localize>;

/** The two ways differ only in how they lengthen a hash that is shorter than the key. */
const keys: Record<PrivProtocol, { bytes: number; localize: Localize }> = {
  des: { bytes: 16, localize: blumenthal },
  aes: { bytes: 16, localize: blumenthal },
  aes192b: { bytes: 24, localize: blumenthal },
  aes192r: { bytes: 24, localize: reeder },
  aes256b: { bytes: 32, localize: blumenthal },
  aes256r: { bytes: 32, localize: reeder },
};
const SALT_BYTES = 8;
const DES_BLOCK_BYTES = 8;

function cipherOf(user: UsmUser, engine: Engine, salt: Buffer): [algorithm: string, key: Buffer, iv: Uint8Array] {
  const { bytes, localize } = keys[user.privProtocol ?? "aes"];
  const key = localize({ KEY_LENGTH: bytes }, hashOf(user), user.privKey ?? "", engine.id);
  if (user.privProtocol === "des") {
    const iv = key.subarray(DES_BLOCK_BYTES).map((octet, at) => octet ^ (salt[at] ?? 0));
    // Triple DES with one key three times is DES, and needs no legacy provider.
    return ["des-ede3-cbc", Buffer.alloc(3 * DES_BLOCK_BYTES, key.subarray(0, DES_BLOCK_BYTES)), iv];
  }
  const time = Buffer.alloc(8);
  time.writeUInt32BE(engine.boots, 0);
  time.writeUInt32BE(engine.time, 4);
  return [`aes-${bytes * 8}-cfb`, key, Buffer.concat([time, salt])];
}

export function encrypt(plain: Buffer, user: UsmUser, engine: Engine): { data: Buffer; salt: Buffer } {
  const salt = randomBytes(SALT_BYTES);
  const block = user.privProtocol === "des" ? DES_BLOCK_BYTES : 1;
  const padded = Buffer.concat([plain], Math.ceil(plain.length / block) * block);
  const cipher = createCipheriv(...cipherOf(user, engine, salt)).setAutoPadding(false);
  return { data: Buffer.concat([cipher.update(padded), cipher.final()]), salt };
}

export function decrypt(data: Buffer, salt: Buffer, user: UsmUser, engine: Engine): Buffer {
  try {
    const decipher = createDecipheriv(...cipherOf(user, engine, salt)).setAutoPadding(false);
    return Buffer.concat([decipher.update(data), decipher.final()]);
  } catch {
    throw unreadable("it cannot be decrypted");
  }
}
