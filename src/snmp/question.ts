import type { Sending } from "./link.ts";
import type { Pdu } from "./message.ts";

/** One datagram to send, and how to know its reply. */
export interface Question {
  datagram: Buffer;
  sent: Pdu;
  /**
   * The reply's PDU, or undefined for a datagram that answers something else. Throws for one that cannot be read or
   * trusted. Nothing is to be learnt from a datagram whose source is not `believed`.
   */
  read(datagram: Buffer, believed: boolean): Pdu | undefined;
}

/** Sends a question as often as `sending` allows, and waits for its reply. */
export type Ask = (question: Question, sending: Sending) => Promise<Pdu>;
