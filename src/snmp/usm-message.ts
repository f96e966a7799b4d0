// The SNMPv3 message (RFC 3412) with the user-based security model (RFC 3414), around the PDUs of message.ts.
import asn1 from "asn1-ber";
import { badData } from "../errors.ts";
import type { UsmUser } from "./agent-address.ts";
import { Elements, OCTETS, SEQUENCE, unreadable } from "./ber.ts";
import { readPdu, writePdu, type Pdu } from "./message.ts";
import { decrypt, encrypt } from "./usm-cipher.ts";
import { digestBytes, isSigned, sign, type Engine } from "./usm-crypto.ts";

const VERSION = 3;
const USM = 3;
const MAX_MESSAGE_BYTES = 65507;
const MAX_ENGINE_ID_BYTES = 32;
const REPORTABLE = 4;
const EMPTY = Buffer.alloc(0);

/** The security levels, as the message's flags spell them. */
export const levels = { open: 0, signed: 1, encrypted: 3 } as const;

/** The counters by which a report says what was wrong. */
export const usmReports = {
  unsupportedLevel: "1.3.6.1.6.3.15.1.1.1.0",
  notInTimeWindow: "1.3.6.1.6.3.15.1.1.2.0",
  unknownUser: "1.3.6.1.6.3.15.1.1.3.0",
  unknownEngine: "1.3.6.1.6.3.15.1.1.4.0",
  wrongDigest: "1.3.6.1.6.3.15.1.1.5.0",
  decryptionError: "1.3.6.1.6.3.15.1.1.6.0",
} as const;

/** The user of a message that has none, as in discovery. */
export const NOBODY: UsmUser = { user: "" };

/** What can be read of a message without a key. None of it is proved until `unseal` has passed. */
export interface Envelope {
  datagram: Buffer;
  id: number;
  level: number;
  engine: Engine;
  user: string;
  digest: Buffer;
  salt: Buffer;
  data: Buffer;
}

export interface ScopedPdu {
  contextEngine: Buffer;
  context: string;
  pdu: Pdu;
}

export function levelOf({ authKey, privKey }: UsmUser): number {
  if (!authKey) return levels.open;
  return privKey ? levels.encrypted : levels.signed;
}

export function isVersion3(datagram: Buffer): boolean {
  return new Elements(datagram).sequence().integer() === VERSION;
}

export function readEnvelope(datagram: Buffer): Envelope {
  const fields = new Elements(datagram).sequence();
  if (fields.integer() !== VERSION) throw unreadable("its version is not 3");
  const header = fields.sequence();
  const [id] = [header.integer(), header.integer()];
  const level = (header.bytes()[0] ?? 0) & levels.encrypted;
  if (header.integer() !== USM || level === 2) throw unreadable("its kind of security is unknown");

  const security = new Elements(fields.bytes()).sequence();
  const engine = { id: security.bytes(), boots: security.integer(), time: security.integer() };
  if (engine.id.length > MAX_ENGINE_ID_BYTES || [engine.boots, engine.time].some((n) => n < 0 || n >= 2 ** 31)) {
    throw unreadable("its engine's id or time is out of range");
  }
  const [user, digest, salt] = [security.bytes().toString(), security.bytes(), security.bytes()];
  const data = fields.bytes(level === levels.encrypted ? OCTETS : SEQUENCE);
  return { datagram, id, level, engine, user, digest, salt, data };
}

/** Checks and decrypts a message at the level that it claims. Whether that level is enough is for the caller to say. */
export function unseal({ datagram, level, engine, digest, salt, data }: Envelope, user: UsmUser): ScopedPdu {
  if (level !== levels.open && (level > levelOf(user) || !isSigned(datagram, digest, user, engine))) {
    throw badData("The reply has a wrong digest, and is not believed");
  }
  const fields =
    level === levels.encrypted ? new Elements(decrypt(data, salt, user, engine)).sequence() : new Elements(data);
  const [contextEngine, context, pdu] = [fields.bytes(), fields.bytes().toString(), readPdu(fields)];
  if (pdu.type === "trapV1") throw unreadable("it has a version 1 trap in a version 3 message");
  return { contextEngine, context, pdu };
}

/** Writes a message at the user's level. */
export function seal(id: number, engine: Engine, user: UsmUser, scoped: ScopedPdu): Buffer {
  const level = levelOf(user);
  const plain = writeScoped(scoped);
  const secret = level === levels.encrypted ? encrypt(plain, user, engine) : undefined;
  const reportable = !["response", "report", "trap"].includes(scoped.pdu.type);

  const writer = new asn1.BerWriter();
  writer.startSequence(SEQUENCE);
  writer.writeInt(VERSION);
  writer.startSequence(SEQUENCE);
  writer.writeInt(id);
  writer.writeInt(MAX_MESSAGE_BYTES);
  writer.writeBuffer(Buffer.from([level | (reportable ? REPORTABLE : 0)]), OCTETS);
  writer.writeInt(USM);
  writer.endSequence();

  writer.startSequence(OCTETS);
  writer.startSequence(SEQUENCE);
  writer.writeBuffer(engine.id, OCTETS);
  writer.writeInt(engine.boots);
  writer.writeInt(engine.time);
  writer.writeBuffer(Buffer.from(user.user), OCTETS);
  writer.writeBuffer(level === levels.open ? EMPTY : Buffer.alloc(digestBytes(user)), OCTETS);
  writer.writeBuffer(secret?.salt ?? EMPTY, OCTETS);
  writer.endSequence();
  writer.endSequence();

  if (secret) writer.writeBuffer(secret.data, OCTETS);
  else writer.writeBuffer(plain);
  writer.endSequence();

  const datagram = writer.buffer;
  if (level !== levels.open) sign(datagram, readEnvelope(datagram).digest, user, engine);
  return datagram;
}

function writeScoped({ contextEngine, context, pdu }: ScopedPdu): Buffer {
  const writer = new asn1.BerWriter();
  writer.startSequence(SEQUENCE);
  writer.writeBuffer(contextEngine, OCTETS);
  writer.writeBuffer(Buffer.from(context), OCTETS);
  writePdu(writer, pdu);
  writer.endSequence();
  return writer.buffer;
}
