// From a datagram to a trap of known devices, delivered once.
import type { RemoteInfo } from "node:dgram";
import { LRUCache } from "lru-cache";
import type { Clock } from "../clock.ts";
import { GatewayError, orError } from "../errors.ts";
import { decodeMessage, encodeMessage } from "./message.ts";
import { canonicalAddress } from "./socket.ts";
import { attribute, type Source } from "./trap-attribution.ts";
import type { Admission, Refusal, TrapSender } from "./trap-sender.ts";
import { originsOf, trapOf, type Trap } from "./trap.ts";
import { UsmListener } from "./usm-listener.ts";
import { isVersion3 } from "./usm-message.ts";

/** Long enough for the retries of an inform whose acknowledgement was lost. */
const DUPLICATE_WINDOW_MS = 30_000;
/** Longer than SNMPv3 takes one message for timely. */
const REPLAY_WINDOW_MS = 300_000;
const MAX_REMEMBERED = 20_000;

export interface TrapInboxOptions {
  clock: Clock;
  /** The configured devices at an address, which is spelt as `canonicalAddress` spells it. */
  senders(address: string): readonly TrapSender[];
  /** A trap that is not from all of `devices` is also refused, as ambiguous. */
  onTrap(trap: Trap, devices: string[], source: Source): void;
  /** `detail` holds nothing of a datagram's credentials or values. */
  onRefused(reason: Refusal, address: string, detail?: string): void;
}

export class TrapInbox {
  private readonly usm: UsmListener;
  private readonly knownUntil = new LRUCache<string, number>({ max: MAX_REMEMBERED });

  constructor(
    engineId: Buffer,
    private readonly options: TrapInboxOptions,
  ) {
    this.usm = new UsmListener(engineId, options.clock);
  }

  /** Gives the datagram to send back, if any. */
  receive(datagram: Buffer, from: RemoteInfo): Buffer | undefined {
    const address = canonicalAddress(from.address);
    const refuse = (reason: Refusal, detail?: string): undefined =>
      void this.options.onRefused(reason, address, detail);
    const candidates = this.options.senders(address);
    if (candidates.length === 0) return refuse("unknownSource");

    const admission = orError(() =>
      isVersion3(datagram) ? this.usm.admit(datagram, candidates) : admitByCommunity(datagram, candidates),
    );
    if (admission instanceof GatewayError) return refuse("malformed", admission.message);
    if ("refused" in admission) return refuse(admission.refused);
    if ("report" in admission) return admission.report;

    const { pdu, context, signature } = admission;
    if (pdu.type !== "trapV1" && pdu.type !== "trap" && pdu.type !== "inform") return refuse("notATrap");
    const trap = orError(() => trapOf(pdu));
    if (trap instanceof GatewayError) return refuse("malformed", trap.message);

    const clues = { address, port: from.port, origins: originsOf(pdu), context };
    const { senders, source } = attribute(admission.senders, clues, (origin) => this.options.senders(origin));
    const devices = senders.map(({ name }) => name);
    const replayed = signature !== undefined && !this.isNew(signature, REPLAY_WINDOW_MS);
    if (!replayed && this.isNew(JSON.stringify([trap.digest, devices, source]), DUPLICATE_WINDOW_MS)) {
      if (source !== "all") refuse("ambiguous", `The sender has the address and credentials of ${devices.join(", ")}`);
      this.options.onTrap(trap, devices, source);
    }
    return pdu.type === "inform" ? admission.wrap({ ...pdu, type: "response", status: 0, index: 0 }) : undefined;
  }

  private isNew(key: string, windowMs: number): boolean {
    const now = this.options.clock.now();
    const { knownUntil } = this;
    if (now < (knownUntil.get(key) ?? -Infinity)) return false;
    while ((knownUntil.rvalues().next().value ?? Infinity) <= now) knownUntil.pop();
    knownUntil.set(key, now + windowMs);
    return true;
  }
}

function admitByCommunity(datagram: Buffer, candidates: readonly TrapSender[]): Admission {
  const message = decodeMessage(datagram);
  // Some agents send a C string's terminator too.
  const community = message.community.replace(/\0$/, "");
  const senders = candidates.filter(({ communities }) => communities.includes(community));
  if (senders.length === 0) return { refused: "wrongCredentials" };
  return { senders, pdu: message.pdu, wrap: (pdu) => encodeMessage({ ...message, pdu }) };
}
