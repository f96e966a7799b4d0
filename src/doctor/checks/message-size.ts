import { GatewayError } from "../../errors.ts";
import { getEach } from "../../snmp/get.ts";
import { learnsObjectLimit } from "../../snmp/object-count.ts";
import { HEADER_BYTES, LEAST_MESSAGE_BYTES } from "../../snmp/sizing.ts";
import { sysDescr } from "../../snmp/system-group.ts";
import { attempt } from "../device-reader.ts";
import type { Check } from "../family-doctor.ts";
import { note, ok, problem, untested } from "../report.ts";

/** What sysDescr takes in a reply, besides its text. */
const VARBIND_BYTES = 16;

const tooFew = untested(
  "The agent takes too few objects in a request to fill a reply with",
  "Nothing: the gateway finds the size as it goes",
);

/** Asks for the agent's description as many times over as fill a reply. */
export const messageSize: Check = async (reader) => {
  const { link } = reader.agent;
  const [description] = await getEach(link, [{ oid: sysDescr, bytes: 255 }]);
  if (!description || description instanceof GatewayError || description.type !== "octets") {
    return untested("The agent has no sysDescr to fill a reply with", "Nothing: the gateway finds the size as it goes");
  }
  if (link.traits.objects < Infinity || (await learnsObjectLimit(link, "get", 2))) return tooFew;
  const countFor = (bytes: number): number =>
    Math.max(1, Math.floor((bytes - HEADER_BYTES) / (VARBIND_BYTES + description.value.length)));
  const usual = link.traits.messageBytes;
  for (const bytes of [usual, 1000, LEAST_MESSAGE_BYTES]) {
    const oids = Array.from({ length: countFor(bytes) }, () => sysDescr);
    const reply = await attempt(reader, () => link.exchange({ type: "get", oids }));
    if (reply instanceof GatewayError || reply.status !== 0) continue;
    if (bytes === usual) return ok(`Replies of about ${bytes} octets arrive`);
    // The other checks need not each find this out again.
    link.traits.messageBytes = bytes;
    return note(
      `Replies of about ${bytes} octets arrive, and those of ${usual} do not`,
      "Nothing: the gateway asks for less at a time. If the network is what drops them, look at its MTU",
    );
  }
  if (await learnsObjectLimit(link, "get", countFor(LEAST_MESSAGE_BYTES))) return tooFew;
  return problem(
    `Not even a reply of ${LEAST_MESSAGE_BYTES} octets arrives, which SNMP requires of every agent`,
    "Look for a small MTU or a filter on the way, and at the agent's limit on messages",
  );
};
