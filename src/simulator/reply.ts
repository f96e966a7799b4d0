// What SNMPv1 and SNMPv2c say that the answer to a request is.
import { GatewayError } from "../errors.ts";
import { encodeMessage, statuses, type Message, type Pdu, type Status } from "../snmp/message.ts";
import type { Oid } from "../snmp/oid.ts";
import { isAbsent, type Varbind } from "../snmp/value.ts";
import { forEachVarbind, Refusal, type ObjectTree } from "./object-tree.ts";

export type RequestMessage = Message & { pdu: Pdu };

/** RFC 3584's translation. The statuses that SNMPv1 has stay as they are. */
const inVersion1: Partial<Record<Status, Status>> = {
  noAccess: "noSuchName",
  notWritable: "noSuchName",
  noCreation: "noSuchName",
  wrongType: "badValue",
  wrongLength: "badValue",
  wrongValue: "badValue",
  inconsistentValue: "badValue",
};

/** The datagram that answers a request, or nothing if the tree keeps silent. */
export function replyTo(request: RequestMessage, tree: ObjectTree, maxBytes: number): Buffer | undefined {
  const { version, pdu } = request;
  try {
    if (pdu.type === "getBulk") return bulk(request, tree, maxBytes);
    // A SET's reply is as long as the request, and one that cannot be sent must change nothing.
    const varbinds =
      pdu.type === "set" ? pdu.varbinds : forEachVarbind(pdu.varbinds, ({ oid }) => read(request, tree, oid));
    const reply = response(request, varbinds);
    if (reply.length > maxBytes) return response(request, version === "1" ? pdu.varbinds : [], "tooBig");
    if (pdu.type === "set") tree.set(pdu.varbinds);
    return reply;
  } catch (error) {
    // A value that its own description cannot encode.
    if (error instanceof GatewayError) return refusalOf(request, "genErr", 1);
    if (!(error instanceof Refusal)) throw error;
    return error.status === "silence" ? undefined : refusalOf(request, error.status, error.index);
  }
}

export function refusalOf(request: RequestMessage, status: Status, index: number): Buffer {
  const translated = request.version === "1" ? (inVersion1[status] ?? status) : status;
  return response(request, request.pdu.varbinds, translated, index);
}

function response(request: RequestMessage, varbinds: Varbind[], status: Status = "noError", index = 0): Buffer {
  const pdu: Pdu = { type: "response", id: request.pdu.id, status: statuses.indexOf(status), index, varbinds };
  return encodeMessage({ ...request, pdu });
}

function read({ version, pdu }: RequestMessage, tree: ObjectTree, oid: Oid): Varbind {
  let varbind = pdu.type === "get" ? { oid, value: tree.get(oid) } : next(tree, oid);
  if (version !== "1") return varbind;
  while (pdu.type === "getNext" && varbind.value.type === "counter64") varbind = next(tree, varbind.oid);
  const { value } = varbind;
  if (value.type === "counter64" || (isAbsent(value) && value.type !== "null")) throw new Refusal("noSuchName");
  return varbind;
}

function next(tree: ObjectTree, oid: Oid): Varbind {
  const varbind = tree.next(oid);
  return !varbind || varbind.value.type === "endOfMibView" ? { oid, value: { type: "endOfMibView" } } : varbind;
}

/** Stops at the size limit, so that it steps on no more objects than it must. */
function bulk(request: RequestMessage, tree: ObjectTree, maxBytes: number): Buffer {
  const { status: nonRepeaters, index: repetitions, varbinds: asked } = request.pdu;
  const empty = response(request, []).length;
  // The lengths of the message, the PDU and the list may each grow by two octets.
  let room = maxBytes - empty - 6;
  const found: Varbind[] = [];
  const step = (varbinds: Varbind[]): Varbind[] =>
    forEachVarbind(varbinds, ({ oid }) => {
      const varbind = next(tree, oid);
      room -= response(request, [varbind]).length - empty;
      if (room >= 0) found.push(varbind);
      return varbind;
    });

  const single = Math.max(nonRepeaters, 0);
  step(asked.slice(0, single));
  let row = asked.slice(single);
  for (let count = 0; count < repetitions && room > 0; count++) {
    row = step(row);
    if (row.every(({ value }) => value.type === "endOfMibView")) break;
  }
  return response(request, found);
}
