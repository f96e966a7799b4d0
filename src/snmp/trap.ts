import { createHash } from "node:crypto";
import { unreadable } from "./ber.ts";
import { encodeMessage, type Pdu, type TrapV1 } from "./message.ts";
import type { Oid } from "./oid.ts";
import { sysUpTime } from "./system-group.ts";
import { numberOf, type Varbind } from "./value.ts";

export const snmpTrapOid = "1.3.6.1.6.3.1.1.4.1.0";
/** coldStart is 1, and so on to egpNeighborLoss, 6. */
export const standardTraps = "1.3.6.1.6.3.1.1.5";
const ENTERPRISE_SPECIFIC = 6;

/** A trap or an inform of any version. */
export interface Trap {
  /** A version 1 trap of a vendor's is `<enterprise>.0.<number>` (RFC 3584). */
  oid: Oid;
  /** The agent's, in hundredths of a second. */
  uptime: number;
  /** Without sysUpTime and snmpTrapOID. */
  varbinds: Varbind[];
  /** Of the three fields above, so the same wherever a copy arrives. It says nothing of which device sent it. */
  digest: string;
}

export function trapOf(pdu: Pdu | TrapV1): Trap {
  const { oid, uptime } = pdu.type === "trapV1" ? headOfV1(pdu) : headOfV2(pdu);
  const varbinds = pdu.varbinds.filter(({ oid }) => oid !== sysUpTime && oid !== snmpTrapOid);
  const content = encodeMessage({
    version: "2c",
    community: `${oid} ${uptime}`,
    pdu: { type: "trap", id: 0, status: 0, index: 0, varbinds },
  });
  return { oid, uptime, varbinds, digest: createHash("sha256").update(content).digest("hex").slice(0, 32) };
}

function headOfV1({ enterprise, generic, specific, uptime }: TrapV1): Pick<Trap, "oid" | "uptime"> {
  if (generic === ENTERPRISE_SPECIFIC) return { oid: `${enterprise}.0.${specific >>> 0}`, uptime };
  if (generic < 0 || generic > ENTERPRISE_SPECIFIC) throw unreadable(`it has the unknown generic trap ${generic}`);
  return { oid: `${standardTraps}.${generic + 1}`, uptime };
}

function headOfV2({ varbinds }: Pdu): Pick<Trap, "oid" | "uptime"> {
  const [uptime, name] = [sysUpTime, snmpTrapOid].map((wanted) => varbinds.find(({ oid }) => oid === wanted)?.value);
  if (!uptime || name?.type !== "oid") throw unreadable("a trap lacks its time or its name");
  return { oid: name.value, uptime: numberOf(uptime) };
}
