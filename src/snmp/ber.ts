import asn1, { type BerReader } from "asn1-ber";
import { badData, GatewayError } from "../errors.ts";
import { arcsOf, type Oid } from "./oid.ts";

const INTEGER = 0x02;
export const OCTETS = 0x04;
export const OID = 0x06;
export const SEQUENCE = 0x30;

export function unreadable(what: string): GatewayError {
  return badData(`The datagram is not valid SNMP: ${what}`);
}

/** Reads the elements of one BER value in order. Where asn1-ber answers null for a cut-off element, this throws. */
export class Elements {
  private readonly reader: BerReader;

  constructor(bytes: Buffer) {
    this.reader = new asn1.BerReader(bytes);
  }

  get done(): boolean {
    return this.reader.remain === 0;
  }

  get nextTag(): number | null {
    return this.reader.peek();
  }

  any(): { tag: number; bytes: Buffer } {
    const tag = this.reader.peek();
    let bytes: Buffer | null;
    try {
      bytes = tag === null ? null : this.reader.readString(tag, true);
    } catch {
      throw unreadable("an element has no proper tag or length");
    }
    if (tag === null || bytes === null) throw unreadable("it is cut off");
    return { tag, bytes };
  }

  bytes(expected: number = OCTETS): Buffer {
    const { tag, bytes } = this.any();
    if (tag !== expected) throw unreadable(`it has tag ${tag} where ${expected} belongs`);
    return bytes;
  }

  sequence(): Elements {
    return new Elements(this.bytes(SEQUENCE));
  }

  integer(): number {
    const bytes = this.bytes(INTEGER);
    if (bytes.length < 1 || bytes.length > 6) throw unreadable(`an integer has ${bytes.length} octets`);
    return bytes.readIntBE(0, bytes.length);
  }

  oid(): Oid {
    const oid = oidFrom(this.bytes(OID));
    if (oid === null) throw unreadable("an object's name is malformed");
    return oid;
  }
}

/** Null when malformed. asn1-ber's own reader wraps large numbers and drops a cut-off one without a word. */
export function oidFrom(bytes: Buffer): Oid | null {
  // Joined once: a text that grows arc by arc is kept as a chain of pieces, several times its size.
  const arcs: number[] = [];
  let arc = 0;
  for (const octet of bytes) {
    arc = arc * 128 + (octet & 0x7f);
    if (arc > 0xffffffff) return null;
    if (octet & 0x80) continue;
    const top = Math.min(Math.floor(arc / 40), 2);
    if (arcs.length === 0) arcs.push(top, arc - top * 40);
    else arcs.push(arc);
    arc = 0;
  }
  return (bytes.at(-1) ?? 0x80) & 0x80 ? null : arcs.join(".");
}

/** asn1-ber's own writer wraps large numbers, and mangles an OID that starts with 2.48 or more. */
export function oidOctets(oid: Oid): Buffer {
  const [top = 0, second = 0, ...others] = arcsOf(oid);
  const arcs = [top * 40 + second, ...others];
  if (!/^[012](\.\d+)+$/.test(oid) || (top < 2 && second >= 40) || arcs.some((arc) => arc > 0xffffffff)) {
    throw new GatewayError("BAD_USER_INPUT", "An object identifier is malformed, or has a number above 4294967295");
  }
  const octets: number[] = [];
  for (const arc of arcs) {
    for (let shift = 28; shift > 0; shift -= 7) if (arc >>> shift) octets.push(((arc >>> shift) & 0x7f) | 0x80);
    octets.push(arc & 0x7f);
  }
  return Buffer.from(octets);
}
