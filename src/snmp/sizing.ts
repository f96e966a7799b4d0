import { hasCode } from "../errors.ts";
import type { Link, Request } from "./link.ts";
import { statusOf, type Pdu } from "./message.ts";
import { arcsOf, type Oid } from "./oid.ts";
import { sysUpTime } from "./system-group.ts";

/** What fits one Ethernet frame, with room to spare. */
export const USUAL_MESSAGE_BYTES = 1400;
/** What SNMP requires every agent to take. */
const LEAST_MESSAGE_BYTES = 484;
const HEADER_BYTES = 48;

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

/**
 * Sends a read that could be divided. Answers "divide" when it was too large for the agent, which is then remembered,
 * so that `fitting` gives less.
 */
export async function exchangeDivisible(link: Link, request: Request, bytes: number): Promise<Pdu | "divide"> {
  const { traits } = link;
  const wasAnswering = traits.answering;
  try {
    const reply = await link.exchange(request);
    if (statusOf(reply) !== "tooBig") return reply;
  } catch (error) {
    // Some agents, and some networks, drop a large message without a word.
    if (!hasCode(error, "DEVICE_UNREACHABLE") || !wasAnswering || bytes <= LEAST_MESSAGE_BYTES) throw error;
    await link.exchange({ type: "get", oids: [sysUpTime] });
    traits.messageBytes = LEAST_MESSAGE_BYTES;
    return "divide";
  }
  const half = Math.floor(bytes / 2);
  traits.messageBytes = bytes > LEAST_MESSAGE_BYTES ? Math.max(half, LEAST_MESSAGE_BYTES) : half;
  return "divide";
}
