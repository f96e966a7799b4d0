import type { UsmUser } from "./agent-address.ts";
import type { Pdu, TrapV1 } from "./message.ts";

/** A configured device, as a source of traps. */
export interface TrapSender {
  name: string;
  /** Its agent's own address, where that is known. */
  address?: string;
  /** Its agent's UDP port, which tells it from others with the same address and credentials. */
  port: number;
  /** Empty for a device whose traps must use version 3. */
  communities: readonly string[];
  v3?: UsmUser;
}

export type Refusal = "unknownSource" | "malformed" | "wrongCredentials" | "notATrap" | "outOfTime" | "ambiguous";

/** What the check of a datagram's credentials comes to. */
export type Admission =
  | { refused: Refusal }
  /** A step of SNMPv3's handshake, which comes before an inform. */
  | { report: Buffer }
  | {
      senders: readonly TrapSender[];
      pdu: Pdu | TrapV1;
      /** In version 3. */
      context?: string;
      /** Of a signed message, which no other has. */
      signature?: string;
      wrap(reply: Pdu): Buffer;
    };
