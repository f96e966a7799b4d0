// net-snmp's reader drops the error index, misreads some integers, and loses a whole reply to one odd value.
// So every datagram that arrives is read here. The simulator and the trap receiver write with the same code.
import asn1, { type BerWriter } from "asn1-ber";
import { Elements, OCTETS, OID, oidOctets, SEQUENCE, unreadable } from "./ber.ts";
import type { Oid } from "./oid.ts";
import { numberOf, readValue, writeValue, type Varbind } from "./value.ts";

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
  if (tag === TRAP_V1) {
    return {
      type: "trapV1",
      enterprise: fields.oid(),
      agentAddress: fields.any().bytes.join("."),
      generic: fields.integer(),
      specific: fields.integer(),
      uptime: numberOf(readValue(fields.any())),
      varbinds: readVarbinds(fields.sequence()),
    };
  }
  const type = pduTypes.get(tag);
  if (!type) throw unreadable(`it has the unknown PDU type ${tag}`);
  const [id, status, index] = [fields.integer(), fields.integer(), fields.integer()];
  return { type, id, status, index, varbinds: readVarbinds(fields.sequence()) };
}

function readVarbinds(list: Elements): Varbind[] {
  const varbinds: Varbind[] = [];
  while (!list.done) {
    const pair = list.sequence();
    varbinds.push({ oid: pair.oid(), value: readValue(pair.any()) });
  }
  return varbinds;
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
