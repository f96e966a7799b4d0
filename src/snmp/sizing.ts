import { unlessSilent, type Link, type Request } from "./link.ts";
import { statusOf, type Pdu } from "./message.ts";
import { arcsOf, type Oid } from "./oid.ts";
import { sysDescr, sysUpTime } from "./system-group.ts";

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
 * Sends a read that could be divided. Answers "divide" when it was too much for the agent, which is then noted in the
 * link's traits, so that the next request asks for less.
 */
export async function exchangeDivisible(link: Link, request: Request, bytes: number): Promise<Pdu | "divide"> {
  const large = bytes > LEAST_MESSAGE_BYTES;
  // Some agents, and some networks, drop a GETBULK or a large message without a word.
  const droppable = request.type === "getBulk" || (large && link.traits.answering);
  const asked = link.exchange(request);
  const reply = droppable ? ((await unlessSilent(asked)) ?? (await explainSilence(link, request, large))) : await asked;
  if (reply === "divide" || statusOf(reply) !== "tooBig") return reply;
  link.traits.messageBytes = Math.max(Math.floor(bytes / 2), large ? LEAST_MESSAGE_BYTES : 0);
  return "divide";
}

/** Silence may be plain loss. The request is blamed only if it is dropped again just after a small one was answered. */
async function explainSilence(link: Link, request: Request, large: boolean): Promise<Pdu | "divide"> {
  const tryOnce = (request: Request): Promise<Pdu | null> => unlessSilent(link.exchange(request, { once: true }));
  await link.exchange({ type: "get", oids: [sysUpTime] });
  const understood =
    request.type !== "getBulk" || (await tryOnce({ type: "getBulk", oids: [sysDescr], repetitions: 1 })) !== null;
  const reply = understood ? await tryOnce(request) : null;
  if (reply) return reply;
  if (understood && large) link.traits.messageBytes = LEAST_MESSAGE_BYTES;
  else link.traits.bulk = false;
  return "divide";
}
