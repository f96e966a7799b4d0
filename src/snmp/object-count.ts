// Some agents drop or refuse a request for the number of objects in it, however small they are.
import { hasCode } from "../errors.ts";
import type { Link, Read, Sending } from "./link.ts";
import { statusOf, type Pdu } from "./message.ts";
import { sysUpTime } from "./system-group.ts";

const BEFORE_UPTIME = sysUpTime.replace(/\.0$/, "");

/** Whether the agent has answered a request of this type for so many objects. */
export function hasTaken(link: Link, type: Read["type"], count: number): boolean {
  return count <= (link.traits.taken[type] ?? 1);
}

export function noteTaken({ traits }: Link, { type, oids }: Read, reply: Pdu): void {
  if (reply.status !== 0) return;
  traits.taken[type] = Math.max(traits.taken[type] ?? 1, Math.min(oids.length, reply.varbinds.length));
}

/** As `learnsObjectLimit`, after an error status. An object is the likelier cause, and one probe shows that. */
export async function wasRefusedForCount(link: Link, type: Read["type"], count: number): Promise<boolean> {
  if (!hasTaken(link, type, Math.ceil(count / 2))) {
    const reply = await probe(link, type, count, { once: true });
    // The agent has got as far as making a reply, so it has no objection to the number.
    if (reply && statusOf(reply) === "tooBig") link.traits.taken[type] = count;
  }
  return learnsObjectLimit(link, type, count);
}

/**
 * After a request for `count` objects has failed, finds out whether their number was at fault, and notes the limit if
 * so. The objects themselves may be the cause, so it asks for the uptime, more and more times over.
 */
export async function learnsObjectLimit(
  link: Link,
  type: Read["type"],
  count: number,
  sending: Sending = {},
): Promise<boolean> {
  while (!hasTaken(link, type, count)) {
    const taken = link.traits.taken[type] ?? 1;
    if ((await probe(link, type, Math.min(taken * 2, count), sending))?.status === 0) continue;
    // An agent that fails on fewer too is in some other trouble. One with no uptime cannot be tested, and is spared.
    const fewer = await probe(link, type, taken, sending);
    if (!fewer || !(fewer.status === 0 || (type === "get" && statusOf(fewer) === "noSuchName"))) return false;
    link.traits.objects = taken;
    return true;
  }
  return false;
}

/** Null where no usable reply came. */
async function probe(link: Link, type: Read["type"], count: number, sending: Sending): Promise<Pdu | null> {
  const oids = Array.from({ length: count }, () => (type === "get" ? sysUpTime : BEFORE_UPTIME));
  const request: Read = type === "getBulk" ? { type, oids, repetitions: 1 } : { type, oids };
  try {
    const reply = await link.exchange(request, sending);
    noteTaken(link, request, reply);
    return reply.status === 0 && reply.varbinds.length < count ? null : reply;
  } catch (error) {
    if (hasCode(error, "DEVICE_UNREACHABLE", "BAD_DEVICE_DATA")) return null;
    throw error;
  }
}
