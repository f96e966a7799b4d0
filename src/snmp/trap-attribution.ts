// Which of the devices that could have sent a trap did send it.
import type { TrapSender } from "./trap-sender.ts";

/** What a trap shows of its sender, beside its credentials. */
export interface Clues {
  /** The datagram's source. */
  address: string;
  port: number;
  /** The addresses that the trap gives as its agent's. */
  origins: readonly string[];
  context?: string;
}

/** Of some devices, a trap is from all, which are then names of one agent, or from any, or it names another. */
export type Source = "all" | "any" | "another";

export interface Attribution {
  senders: readonly TrapSender[];
  source: Source;
}

type SendersAt = (address: string) => readonly TrapSender[];

export function attribute(admitted: readonly TrapSender[], clues: Clues, sendersAt: SendersAt): Attribution {
  let senders = byOrigin(admitted, clues, sendersAt);
  if (senders.length === 0) return { senders: admitted, source: "another" };
  // Many agents send traps from another port than their own, so the port only narrows the choice. A forwarder's says
  // nothing of which machine is behind it.
  const oneMachine = new Set(senders.map(({ address }) => address)).size === 1;
  senders = narrowed(senders, ({ address, port }) => port === clues.port && (oneMachine || address === clues.address));
  const agents = new Set(senders.map(({ name, address, port }) => `${address ?? name} ${port}`));
  const { context } = clues;
  const inContext = senders.filter(({ v3 }) => (v3?.context ?? "") === context);
  // Most agents leave the context empty, whichever the trap is about. That says nothing of which agent it is.
  if (!context && agents.size > 1) return { senders, source: "any" };
  if (inContext.length > 0 && inContext.length < senders.length) return attribute(inContext, clues, sendersAt);
  const elsewhere = Boolean(context) && inContext.length === 0 && senders.length > 1;
  return { senders, source: agents.size === 1 && !elsewhere ? "all" : "any" };
}

/** Empty where a forwarder passes on the trap of another device. */
function byOrigin(senders: readonly TrapSender[], clues: Clues, sendersAt: SendersAt): readonly TrapSender[] {
  for (const origin of clues.origins) {
    const there = sendersAt(origin);
    const named = senders.filter(({ name }) => there.some((other) => other.name === name));
    if (named.length > 0) return narrowed(named, ({ address }) => address === origin);
    // An agent's idea of its own address is often wrong, so that is not held against a trap straight from it.
    if (there.length > 0) return senders.filter(({ address }) => address === clues.address);
  }
  return senders;
}

function narrowed(senders: readonly TrapSender[], fits: (sender: TrapSender) => boolean): readonly TrapSender[] {
  const fitting = senders.filter(fits);
  return fitting.length > 0 ? fitting : senders;
}
