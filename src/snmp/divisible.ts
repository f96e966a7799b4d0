// Reads that could be divided, and what their failures teach about the agent.
import { asValue, GatewayError, hasCode } from "../errors.ts";
import { PingedSilence, Silence, unlessSilent, type Link, type Read, type Sending } from "./link.ts";
import { statusOf, type Pdu, type Status } from "./message.ts";
import { hasTaken, learnsObjectLimit, noteTaken, wasRefusedForCount } from "./object-count.ts";
import { LEAST_MESSAGE_BYTES } from "./sizing.ts";
import { sysDescr, sysUpTime } from "./system-group.ts";

const PING: Read = { type: "get", oids: [sysUpTime] };
const ONCE: Sending = { once: true };
/** As many uptimes as fit the least message. */
const MOST_PROBED = 24;

/**
 * Answers "divide" when the read was too much for the agent, which is then noted in the link's traits, so that the
 * next request asks for less.
 */
export async function exchangeDivisible(link: Link, request: Read, bytes: number): Promise<Pdu | "divide"> {
  const large = bytes > LEAST_MESSAGE_BYTES;
  // Some agents, and some networks, drop a GETBULK or a large message without a word.
  const droppable = request.type === "getBulk" || (large && link.traits.answering);
  let reply: Pdu | GatewayError | "divide" = await link.exchange(request).catch(asValue);
  if (reply instanceof GatewayError) {
    const dropped = droppable && hasCode(reply, "DEVICE_UNREACHABLE");
    reply = await (dropped ? explainSilence(link, request, large) : blameCount(link, request, large, reply));
  }
  if (reply === "divide") return reply;

  noteTaken(link, request, reply);
  const status = statusOf(reply);
  if (await wasRefusedForCount(link, request.type, countAfterRefusal(request, status))) return "divide";
  if (status !== "tooBig") return reply;
  link.traits.messageBytes = Math.max(Math.floor(bytes / 2), large ? LEAST_MESSAGE_BYTES : 0);
  return "divide";
}

/** For how many objects the agent is to be tested after a reply with this status. */
function countAfterRefusal({ type, oids }: Read, status: Status): number {
  // A GET's missing names are common, so `getEach` first waits to see whether the other objects come together.
  if (status === "noError" || (type === "get" && status === "noSuchName")) return 0;
  return status === "tooBig" ? Math.min(oids.length, 2) : oids.length;
}

/** A large request is likelier to be dropped for its size, so only the lowest limit is tested for. */
function countAfterSilence({ oids }: Read, large: boolean): number {
  return Math.min(oids.length, large ? 2 : MOST_PROBED);
}

/** Throws the failure, unless the agent is there and the request proves to be too much for it. */
async function blameCount(link: Link, request: Read, large: boolean, failure: GatewayError): Promise<Pdu | "divide"> {
  const count = countAfterSilence(request, large);
  const silent = failure instanceof Silence;
  if (!(silent || failure.code === "BAD_DEVICE_DATA") || hasTaken(link, request.type, count)) throw failure;
  const pinged = await link.exchange(PING, ONCE).catch(asValue);
  if (silent && pinged instanceof Silence) throw new PingedSilence(failure.code, failure.message);
  if (pinged instanceof GatewayError) throw failure;
  if (await learnsObjectLimit(link, request.type, count, ONCE)) return "divide";
  if (silent && large) return explainSilence(link, request, large);
  throw failure;
}

/** Silence may be plain loss. The request is blamed only if it is dropped again just after a small one was answered. */
async function explainSilence(link: Link, request: Read, large: boolean): Promise<Pdu | "divide"> {
  const tryOnce = (request: Read): Promise<Pdu | null> => unlessSilent(link.exchange(request, ONCE));
  await link.exchange(PING);
  const understood =
    request.type !== "getBulk" || (await tryOnce({ type: "getBulk", oids: [sysDescr], repetitions: 1 })) !== null;
  if (understood && (await learnsObjectLimit(link, request.type, countAfterSilence(request, large), ONCE)))
    return "divide";
  const reply = understood ? await tryOnce(request) : null;
  if (reply) return reply;
  if (understood && large) link.traits.messageBytes = LEAST_MESSAGE_BYTES;
  else link.traits.bulk = false;
  return "divide";
}
