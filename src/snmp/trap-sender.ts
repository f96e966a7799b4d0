import type { UsmUser } from "./agent-address.ts";
import type { Pdu, TrapV1 } from "./message.ts";

/** A configured device, as a source of traps. */
export interface TrapSender {
  name: string;
  /** Its agent's UDP port, which tells it from others with the same address and credentials. */
  port: number;
  /** Empty for a device that must use version 3. */
  communities: readonly string[];
  v3?: UsmUser;
}

export type Refusal = "unknownSource" | "malformed" | "wrongCredentials" | "notATrap" | "outOfTime";

/** What the check of a datagram's credentials comes to. */
export type Admission =
  | { refused: Refusal }
  /** A step of SNMPv3's handshake, which comes before an inform. */
  | { report: Buffer }
  | { senders: readonly TrapSender[]; pdu: Pdu | TrapV1; wrap(reply: Pdu): Buffer };
