// net-snmp's reader drops the error index, misreads some integers, and loses a whole reply to one odd value.
// So every datagram that arrives is read here. The simulator and the trap receiver write with the same code.
import asn1, { type BerWriter } from "asn1-ber";
import { Elements, OCTETS, OID, oidOctets, SEQUENCE, unreadable } from "./ber.ts";
import { addressIn, countIn, oidIn } from "./loose-values.ts";
import type { Oid } from "./oid.ts";
import { numberOf, readValue, writeValue, type Varbind } from "./value.ts";
import { readVarbinds } from "./varbinds.ts";

const pduTags = {
  get: 0xa0,
  getNext: 0xa1,
  response: 0xa2,
  set: 0xa3,
  getBulk: 0xa5,
  inform: 0xa6,
  trap: 0xa7,
  report: 0xa8,
} as const;
const TRAP_V1 = 0xa4;
export const ENTERPRISE_SPECIFIC = 6;
const UNKNOWN_ENTERPRISE = "0.0";
const UNKNOWN_ADDRESS = "0.0.0.0";
const pduTypes = new Map(Object.entries(pduTags).map(([type, tag]) => [tag as number, type as Pdu["type"]]));

/** In the order of their numbers on the wire. */
// prettier-ignore
export const statuses = [
  "noError", "tooBig", "noSuchName", "badValue", "readOnly", "genErr", "noAccess", "wrongType", "wrongLength",
  "wrongEncoding", "wrongValue", "noCreation", "inconsistentValue", "resourceUnavailable", "commitFailed",
  "undoFailed", "authorizationError", "notWritable", "inconsistentName",
] as const;
export type Status = (typeof statuses)[number];

export interface Pdu {
  type: keyof typeof pduTags;
  id: number;
  /** The error status; in a GETBULK, the number of non-repeaters. */
  status: number;
  /** The varbind at fault, from 1; in a GETBULK, the repetitions. */
  index: number;
  varbinds: Varbind[];
}

export interface TrapV1 {
  type: "trapV1";
  enterprise: Oid;
  agentAddress: string;
  generic: number;
  specific: number;
  /** 0 where it could not be read. */
  uptime: number;
  varbinds: Varbind[];
}

export interface Message {
  version: "1" | "2c";
  community: string;
  pdu: Pdu | TrapV1;
}

/** A status that SNMP does not define counts as a general error. */
export function statusOf(pdu: Pdu): Status {
  return statuses[pdu.status] ?? "genErr";
}

export function decodeMessage(datagram: Buffer): Message {
  const fields = new Elements(datagram).sequence();
  const version = (["1", "2c"] as const)[fields.integer()];
  if (!version) throw unreadable("its version is neither 1 nor 2c");
  return { version, community: fields.bytes().toString(), pdu: readPdu(fields) };
}

export function readPdu(elements: Elements): Pdu | TrapV1 {
  const { tag, bytes } = elements.any();
  const fields = new Elements(bytes);
  if (tag === TRAP_V1) return readTrapV1(fields);
  const type = pduTypes.get(tag);
  if (!type) throw unreadable(`it has the unknown PDU type ${tag}`);
  // Nothing in a trap depends on these three.
  const number = (): number => (type === "trap" ? (countIn(readValue(fields.any())) ?? 0) | 0 : fields.integer());
  const [id, status, index] = [number(), number(), number()];
  return { type, id, status, index, varbinds: readVarbinds(fields.bytes(SEQUENCE)) };
}

/** Agents mix up the types of these fields, and leave out what they have no use for. */
function readTrapV1(fields: Elements): TrapV1 {
  const named = oidIn(readValue(fields.any()));
  const agentAddress = addressIn(readValue(fields.any())) ?? UNKNOWN_ADDRESS;
  const [generic, specific] = [numberOf(readValue(fields.any())), numberOf(readValue(fields.any()))];
  if (!named && generic === ENTERPRISE_SPECIFIC) throw unreadable("a vendor's trap lacks its enterprise");
  const enterprise = named ?? UNKNOWN_ENTERPRISE;
  const uptime = fields.done || fields.nextTag === SEQUENCE ? 0 : (countIn(readValue(fields.any())) ?? 0);
  const varbinds = fields.done ? [] : readVarbinds(fields.bytes(SEQUENCE));
  return { type: "trapV1", enterprise, agentAddress, generic, specific, uptime, varbinds };
}

export function encodeMessage({ version, community, pdu }: Message): Buffer {
  const writer = new asn1.BerWriter();
  writer.startSequence(SEQUENCE);
  writer.writeInt(version === "1" ? 0 : 1);
  writer.writeBuffer(Buffer.from(community), OCTETS);
  writePdu(writer, pdu);
  writer.endSequence();
  return writer.buffer;
}

export function writePdu(writer: BerWriter, pdu: Pdu | TrapV1): void {
  if (pdu.type === "trapV1") {
    writer.startSequence(TRAP_V1);
    writer.writeBuffer(oidOctets(pdu.enterprise), OID);
    writeValue(writer, { type: "ipAddress", value: pdu.agentAddress });
    writer.writeInt(pdu.generic);
    writer.writeInt(pdu.specific);
    writeValue(writer, { type: "timeTicks", value: pdu.uptime });
  } else {
    writer.startSequence(pduTags[pdu.type]);
    for (const number of [pdu.id, pdu.status, pdu.index]) writer.writeInt(number);
  }
  writer.startSequence(SEQUENCE);
  for (const { oid, value } of pdu.varbinds) {
    writer.startSequence(SEQUENCE);
    writer.writeBuffer(oidOctets(oid), OID);
    writeValue(writer, value);
    writer.endSequence();
  }
  writer.endSequence();
  writer.endSequence();
}
