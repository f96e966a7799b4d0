import { createHash } from "node:crypto";
import { unreadable } from "./ber.ts";
import { addressIn, countIn, oidIn } from "./loose-values.ts";
import { encodeMessage, ENTERPRISE_SPECIFIC, type Pdu, type TrapV1 } from "./message.ts";
import type { Oid } from "./oid.ts";
import { sysUpTime } from "./system-group.ts";
import type { Value, Varbind } from "./value.ts";

export const snmpTrapOid = "1.3.6.1.6.3.1.1.4.1.0";
/** A forwarder says in it whose trap this is (RFC 3584). */
export const snmpTrapAddress = "1.3.6.1.6.3.18.1.3.0";
/** coldStart is 1, and so on to egpNeighborLoss, 6. */
export const standardTraps = "1.3.6.1.6.3.1.1.5";

/** A trap or an inform of any version. */
export interface Trap {
  /** A version 1 trap of a vendor's is `<enterprise>.0.<number>` (RFC 3584). */
  oid: Oid;
  /** The agent's, in hundredths of a second. 0 where it gave none. */
  uptime: number;
  /** Without sysUpTime and snmpTrapOID. */
  varbinds: Varbind[];
  /** Of the three fields above, so the same wherever a copy arrives. It says nothing of which device sent it. */
  digest: string;
}

export function trapOf(pdu: Pdu | TrapV1): Trap {
  const { oid, uptime } = pdu.type === "trapV1" ? headOfV1(pdu) : headOfV2(pdu);
  const varbinds = pdu.varbinds.filter((varbind) => !names(varbind, sysUpTime) && !names(varbind, snmpTrapOid));
  // With no time, a link that goes down again would pass for a copy of the first trap.
  const occasion = uptime || pdu.type === "trapV1" ? uptime : `#${pdu.id}`;
  const content = encodeMessage({
    version: "2c",
    community: `${oid} ${occasion}`,
    pdu: { type: "trap", id: 0, status: 0, index: 0, varbinds },
  });
  return { oid, uptime, varbinds, digest: createHash("sha256").update(content).digest("hex").slice(0, 32) };
}

/** The addresses that a trap gives as its agent's, the more telling first. */
export function originsOf(pdu: Pdu | TrapV1): string[] {
  const forwarded = valuesOf(pdu, snmpTrapAddress).flatMap((value) => addressIn(value) ?? []);
  return pdu.type === "trapV1" ? [...forwarded, pdu.agentAddress] : forwarded;
}

/** Some agents leave a scalar's instance off. */
function names({ oid }: Varbind, instance: Oid): boolean {
  return oid === instance || `${oid}.0` === instance;
}

function valuesOf({ varbinds }: Pdu | TrapV1, instance: Oid): Value[] {
  return varbinds.filter((varbind) => names(varbind, instance)).map(({ value }) => value);
}

function headOfV1({ enterprise, generic, specific, uptime }: TrapV1): Pick<Trap, "oid" | "uptime"> {
  if (generic < 0 || generic > ENTERPRISE_SPECIFIC) throw unreadable(`it has the unknown generic trap ${generic}`);
  if (generic < ENTERPRISE_SPECIFIC) return { oid: `${standardTraps}.${generic + 1}`, uptime };
  return { oid: `${enterprise}.0.${specific >>> 0}`, uptime };
}

function headOfV2(pdu: Pdu): Pick<Trap, "oid" | "uptime"> {
  const [oid, ...others] = valuesOf(pdu, snmpTrapOid).map(oidIn);
  if (!oid) throw unreadable("a trap lacks its name, snmpTrapOID");
  // The second varbind is the name by definition. Of two names elsewhere, either could be meant.
  const inPlace = pdu.varbinds.findIndex((varbind) => names(varbind, snmpTrapOid)) === 1;
  if (!inPlace && others.some((other) => other !== oid)) throw unreadable("a trap has two names");
  const [uptime = 0] = valuesOf(pdu, sysUpTime).map(countIn);
  return { oid, uptime };
}
