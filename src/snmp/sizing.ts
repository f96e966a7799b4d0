import type { Link } from "./link.ts";
import { arcsOf, type Oid } from "./oid.ts";

/** What fits one Ethernet frame, with room to spare. */
export const USUAL_MESSAGE_BYTES = 1400;
/** What SNMP requires every agent to take. */
export const LEAST_MESSAGE_BYTES = 484;
export const HEADER_BYTES = 48;

/** An object to ask for, and how long its value is expected to be. */
export interface Wanted {
  oid: Oid;
  bytes: number;
}

function replyBytes({ oid, bytes }: Wanted): number {
  return arcsOf(oid).reduce((sum, arc) => sum + (arc < 0x80 ? 1 : arc < 0x4000 ? 2 : 5), 5 + bytes);
}

/** As many of the first items as one reply will hold (at least one), and that reply's expected size. */
export function fitting<T extends Wanted>(link: Link, items: readonly T[]): { batch: T[]; bytes: number } {
  const batch: T[] = [];
  let bytes = HEADER_BYTES;
  for (const item of items) {
    if (batch.length === link.traits.objects) break;
    const more = replyBytes(item);
    if (batch.length > 0 && bytes + more > link.traits.messageBytes) break;
    batch.push(item);
    bytes += more;
  }
  return { batch, bytes };
}

/** How often the varbinds of a reply of `bytes` can be repeated in one message, and that message's size. */
export function repeating(link: Link, bytes: number, most: number): { repetitions: number; bytes: number } {
  const each = bytes - HEADER_BYTES;
  const repetitions = Math.max(1, Math.min(most, Math.floor((link.traits.messageBytes - HEADER_BYTES) / each)));
  return { repetitions, bytes: HEADER_BYTES + each * repetitions };
}
